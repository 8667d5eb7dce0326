package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.forecast.Event;
import credence.scenario.Labels;
import credence.scenario.Scenario;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import credence.study.SettingsWords;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a solved draft into figures and sentences: each item's plan and, with several, that of the need which they share. */
final class DraftStatement {
    private final PlanBasis basis;
    private final Scenario scenario;
    private final Draft draft;
    private final Draft.Choice chosen;
    private final DraftSolution solution;
    private final Problem need;
    private final List<StatedPlan.Row> blank;
    private final Optional<PlanColumn> pastRisk;
    private final Event forecasts;
    private final StatedPlan.Kind kind;

    /** @param pastRisk the column that says how often regions have run short, if there is one */
    DraftStatement(PlanBasis basis, DraftSolution solution, List<StatedPlan.Row> blank, Optional<PlanColumn> pastRisk) {
        this.basis = basis;
        this.scenario = basis.scenario();
        this.solution = solution;
        this.draft = solution.draft();
        this.chosen = solution.chosen();
        this.need = draft.round().problem(draft.trust());
        this.blank = blank;
        this.pastRisk = pastRisk;
        this.forecasts = draft.round().event().withActuals(region -> Double.NaN);
        this.kind = scenario.isRecorded() ? StatedPlan.Kind.TO_SEND : StatedPlan.Kind.TRIAL;
    }

    /** One item's rows. */
    List<StatedPlan.Row> rows(int place) {
        ItemDraft item = draft.items().get(place);
        int[] regions = draft.round().plannedRegions();
        PlanRows figures = new PlanRows(
                item.view(),
                item.perNeed(),
                draft.round(),
                draft.trust(),
                (region, amount) -> draft.round()
                        .chanceShort(
                                region,
                                draft.trust(),
                                item.needCovered(
                                        need.needs().get(Arrays.binarySearch(regions, region)), region, amount)));
        Allocation amounts = chosen.amounts().get(place);
        List<StatedPlan.Row> rows = figures.of(
                blank,
                item.supply(),
                amounts,
                item.supply().isStock() ? PlanColumn.ENDS_WITH : PlanColumn.SEND,
                item.fixed());
        return figures.withOutlook(rows, need, chosen.problems().get(place), amounts);
    }

    /** @param rows each item's */
    StatedPlan of(List<List<StatedPlan.Row>> rows, List<String> outlook, List<String> notes, List<String> warnings) {
        if (!scenario.supplies().hasItems()) {
            Supply supply = draft.items().get(0).supply();
            String headline = Wording.send(
                    scenario.labels(),
                    supply,
                    chosen.problems().get(0),
                    chosen.amounts().get(0),
                    solution.oneMore());
            return item(
                    0,
                    rows.get(0),
                    new StatedPlan.Sentences(
                            OutlookWords.lead(scenario.labels(), rows.get(0)),
                            headline,
                            outlook,
                            notes,
                            warnings,
                            basis.warnings(),
                            SettingsWords.of(scenario, supply)));
        }
        List<StatedPlan> items = IntStream.range(0, rows.size())
                .mapToObj(place -> {
                    ItemDraft item = draft.items().get(place);
                    Labels labels = item.view().labels();
                    String headline = Wording.sendItem(
                            labels, item.supply(), chosen.amounts().get(place));
                    return item(
                            place,
                            rows.get(place),
                            new StatedPlan.Sentences(
                                    OutlookWords.lead(labels, rows.get(place)),
                                    headline,
                                    List.of(),
                                    List.of(),
                                    List.of(),
                                    List.of(),
                                    ""));
                })
                .toList();
        List<StatedPlan.Row> shared = IntStream.range(0, blank.size())
                .mapToObj(region -> shared(region, items))
                .toList();
        return new StatedPlan(
                scenario.settings(),
                forecasts,
                kind,
                new Supply.Unlimited(),
                List.of(PlanColumn.FORECAST, PlanColumn.COVERS, PlanColumn.RISK, PlanColumn.MET),
                shared,
                List.of(),
                items,
                chosen.loads(),
                new StatedPlan.Sentences(
                        OutlookWords.lead(scenario.labels(), shared, items),
                        Wording.sendItems(scenario, items, chosen),
                        outlook,
                        notes,
                        warnings,
                        basis.warnings(),
                        SettingsWords.of(scenario, new Supply.Unlimited())));
    }

    private StatedPlan item(int place, List<StatedPlan.Row> rows, StatedPlan.Sentences sentences) {
        ItemDraft item = draft.items().get(place);
        List<PlanColumn> columns =
                Statements.columns(item.supply(), PlanColumn.SEND, item.name().isEmpty() ? pastRisk : Optional.empty());
        if (OutlookWords.isShort(rows)) {
            columns.addAll(List.of(PlanColumn.MISSING, PlanColumn.MET));
        }
        return new StatedPlan(
                item.view().settings(),
                forecasts,
                kind,
                item.supply(),
                columns,
                rows,
                Statements.ordered(chosen.amounts().get(place).moves()),
                List.of(),
                List.of(),
                sentences);
    }

    /** A region's need is as well served as its scarcest item allows. */
    private StatedPlan.Row shared(int region, List<StatedPlan> items) {
        Function<PlanColumn, DoubleStream> each = column -> IntStream.range(0, items.size())
                .mapToDouble(place -> items.get(place)
                                .rows()
                                .get(region)
                                .value(
                                        column == PlanColumn.COVERS
                                                ? items.get(place).key()
                                                : column)
                        / (column.isChance()
                                ? 1
                                : scenario.supplies()
                                        .perNeed(draft.items().get(place).name())))
                .filter(Double::isFinite);
        Map<PlanColumn, Double> values = new EnumMap<>(PlanColumn.class);
        Stream.of(PlanColumn.COVERS, PlanColumn.MET)
                .forEach(column -> values.put(column, each.apply(column).min().orElse(Double.NaN)));
        Stream.of(PlanColumn.FORECAST, PlanColumn.EXPECTED, PlanColumn.MISSING, PlanColumn.RISK)
                .forEach(column -> values.put(column, each.apply(column).max().orElse(Double.NaN)));
        StatedPlan.Row row = blank.get(region);
        return new StatedPlan.Row(
                row.name(),
                items.stream().anyMatch(item -> item.rows().get(region).isFixed()),
                values,
                row.trust(),
                row.wild());
    }
}
