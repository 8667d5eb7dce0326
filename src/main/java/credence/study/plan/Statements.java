package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.allocation.Problem;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Timeline;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.PlanChecker;
import credence.study.PlanChecks;
import credence.study.RadiusFindings;
import credence.study.Reliability;
import credence.study.SettingsWords;
import credence.study.Step;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts one event's plans into figures and sentences. */
final class Statements {
    private static final double SAME = 1e-9;

    private final PlanBasis basis;
    private final Scenario scenario;
    private final int step;
    private final Reliability reliability;
    private final List<Actual> items;

    /**
     * What really became of one item.
     *
     * @param view the plan as if it were the only one
     * @param sent null where that is not recorded
     * @param accounts gives its stock through an event
     */
    record Actual(
            String name, Scenario view, @Nullable Allocation sent, IntFunction<List<StockBook.Account>> accounts) {}

    Statements(PlanBasis basis, int step, Reliability reliability, List<Actual> items) {
        this.items = items;
        this.basis = basis;
        this.scenario = basis.scenario();
        this.step = step;
        this.reliability = reliability;
    }

    static Supply.Stock stockOf(Inventory inventory) {
        return new Supply.Stock(
                inventory.network().names().stream().collect(Collectors.toMap(place -> place, inventory::onHand)));
    }

    private static Supply.Stock stockOf(List<StockBook.Account> accounts) {
        return new Supply.Stock(
                accounts.stream().collect(Collectors.toMap(StockBook.Account::place, StockBook.Account::onHand)));
    }

    EventPlan ofDraft(DraftSolution solution) {
        return ofDraft(solution, TotalNeed.of(basis, step, solution.draft().round()));
    }

    private EventPlan ofDraft(DraftSolution solution, TotalNeed total) {
        EventRecord record = basis.record(step);
        Draft draft = solution.draft();
        PlanChecks found = new PlanChecker(scenario, basis.steps()).check(draft.round(), draft.trust());
        DraftStatement statement = new DraftStatement(
                basis,
                solution,
                PlanRows.blank(scenario, draft.round(), draft.trust(), found, reliability),
                pastRisk());
        List<List<StatedPlan.Row>> rows =
                IntStream.range(0, items.size()).mapToObj(statement::rows).toList();
        Set<String> notes = new LinkedHashSet<>(scenario.isRecorded() ? List.of() : List.of(Wording.TRIAL));
        Set<String> cautions = new LinkedHashSet<>();
        List<String> uneven = new ArrayList<>();
        if (scenario.isRecorded() && scenario.supplies().leadTime() > 0) {
            (step < basis.firstToPlan() ? cautions : notes).add(Wording.leadTime(scenario, step));
        }
        for (int place = 0; place < items.size(); place++) {
            Actual item = items.get(place);
            StockWords stock = StockWords.of(item.view(), step, item.accounts());
            notes.addAll(stock.notes());
            cautions.addAll(stock.warnings());
            Wording.cutOff(item.view(), rows.get(place)).ifPresent(cautions::add);
            cautions.addAll(
                    Wording.warnings(item.view(), solution.chosen().amounts().get(place)));
            OutlookWords.uneven(item.name(), rows.get(place)).ifPresent(uneven::add);
        }
        notes.addAll(solution.notes());
        Optional.ofNullable(draft.season()).ifPresent(season -> cautions.addAll(season.warnings()));
        PlanChecks checks = found.withCautions(List.copyOf(cautions));
        Briefing briefing = briefing(solution, rows);
        if (scenario.supplies().equals(Supplies.NONE)) {
            notes.add(RadiusFindings.worstCase(briefing, scenario));
        }
        StatedPlan own = statement.of(
                rows,
                total.sentences(scenario.labels()),
                List.copyOf(notes),
                Stream.concat(uneven.stream(), checks.warnings().stream()).toList());
        List<Edition> editions = editions(record, draft, own);
        Allocation amounts = scenario.supplies().hasItems()
                ? briefing.plan()
                : solution.chosen().amounts().get(0);
        return new EventPlan(
                scenario,
                record,
                briefing,
                amounts,
                solution.chosen().bound(),
                own,
                checks,
                uneven,
                () -> total,
                editions);
    }

    /** The issued revisions and, where it differs, the draft. The one to show comes first. */
    private List<Edition> editions(EventRecord record, Draft draft, StatedPlan own) {
        List<Edition> editions = issued(record, draft.round(), draft.trust(), null, List.of());
        if (editions.isEmpty()
                || (step >= basis.firstToPlan()
                        && !sameOrders(own, editions.get(0).printed()))) {
            StatedPlan shown =
                    withOutcome(own, record, draft.round(), draft.trust(), null, Wording.entered(scenario, record));
            Edition unissued =
                    new Edition(shown, shown, null, scenario.isRecorded() ? Wording.draft(editions.size()) : "");
            if (editions.isEmpty()
                    || isEditedSince(Objects.requireNonNull(editions.get(0).issued()), own)) {
                editions.add(0, unissued);
            } else {
                editions.set(
                        0,
                        editions.get(0)
                                .withNote(
                                        "What has been recorded since would give another plan, which is under Draft."));
                editions.add(unissued);
            }
        }
        return editions;
    }

    /** Whether the planner has changed this event or the settings, and so is at work on a revision. */
    private boolean isEditedSince(IssuedPlan issued, StatedPlan draft) {
        Function<StatedPlan, List<Double>> fixes = plan -> plan.eachItem().stream()
                .flatMap(item -> item.rows().stream().map(row -> row.isFixed() ? row.value(item.key()) : Double.NaN))
                .toList();
        return !draft.settings().equals(issued.plan().settings())
                || !draft.event().equals(issued.plan().event())
                || !fixes.apply(draft).equals(fixes.apply(issued.plan()))
                || scenario.ledger().history().stream()
                        .dropWhile(item -> !item.equals(issued))
                        .skip(1)
                        .anyMatch(item -> item.event().equals(issued.event()));
    }

    /** A draft that is not the one to send, and so stands beside nothing that was issued. */
    EventPlan ofWhatIf(DraftSolution solution, TotalNeed total, String stamp) {
        EventPlan plan = ofDraft(solution, total);
        return new EventPlan(
                scenario,
                plan.record(),
                plan.briefing(),
                plan.amounts(),
                plan.bound(),
                plan.own(),
                plan.checks(),
                plan.uneven(),
                plan.totalNeed(),
                List.of(new Edition(plan.own(), plan.own(), null, stamp)));
    }

    /** With items its amounts are the need that all of them cover. */
    private Briefing briefing(DraftSolution solution, List<List<StatedPlan.Row>> rows) {
        Draft draft = solution.draft();
        Allocation plan = solution.chosen().amounts().get(0);
        if (scenario.supplies().hasItems()) {
            double[] covered = IntStream.range(0, scenario.regions().size())
                    .mapToDouble(region -> IntStream.range(0, items.size())
                            .mapToDouble(item ->
                                    solution.chosen().amounts().get(item).amount(region)
                                            / scenario.supplies()
                                                    .perNeed(items.get(item).name()))
                            .min()
                            .orElseThrow())
                    .toArray();
            plan = new Allocation(covered, Double.NaN);
        }
        Briefing read = Briefing.of(draft.round(), draft.trust(), plan);
        List<Briefing.Line> lines = read.lines().stream()
                .map(line -> new Briefing.Line(
                        line.region(),
                        line.fused(),
                        line.belief(),
                        line.amount(),
                        rows.stream()
                                .mapToDouble(item -> item.get(line.region()).value(PlanColumn.RISK))
                                .max()
                                .orElseThrow()))
                .toList();
        Problem problem = scenario.supplies().hasItems()
                ? read.problem()
                : solution.chosen().problems().get(0);
        double cost = scenario.supplies().hasItems()
                ? solution.chosen().cost()
                : problem.worstCaseCost(
                        lines.stream().mapToDouble(Briefing.Line::amount).toArray());
        return new Briefing(read.event(), read.trust(), problem, plan, lines, cost);
    }

    EventPlan ofPast() {
        Step made = basis.steps().get(step);
        Round round = made.diagnostics().supplied(new Timeline(scenario).round(step));
        Briefing briefing = Briefing.of(round, made.trust(), made.plan());
        boolean real = scenario.isRecorded();
        boolean hasItems = scenario.supplies().hasItems();
        EventRecord record = real ? basis.record(step) : EventRecord.of(round.event());
        Allocation sent = hasItems ? null : items.get(0).sent();
        List<StockBook.Account> accounts =
                sent == null ? List.of() : items.get(0).accounts().apply(step);
        Inventory start = round.planner().inventory();
        Supply replayedOn = start == null ? scenario.supplyAt(step) : stockOf(start);
        Supply supply = accounts.isEmpty() ? replayedOn : stockOf(accounts);
        Allocation amounts = sent == null ? made.plan() : sent;
        PlanColumn key = real && sent == null
                ? PlanColumn.REPLAY
                : supply.isStock() ? PlanColumn.ENDS_WITH : real ? PlanColumn.SENT : PlanColumn.SEND;
        PlanChecks checks =
                new PlanChecks(scenario, made.name(), made.diagnostics().heldBack(), List.of(), List.of());
        PlanRows rows = new PlanRows(scenario, 1, round, made.trust());
        List<StatedPlan.Row> figures = rows.of(
                PlanRows.blank(scenario, round, made.trust(), checks, reliability), supply, amounts, key, Amounts.NONE);
        List<String> notes = List.of((real ? Wording.replay(scenario, record, replayedOn, made.plan()) + " " : "")
                + RadiusFindings.worstCase(briefing, scenario));
        String headline = real ? Wording.lookBack(scenario, record) : Wording.simulated(scenario, briefing, made);
        StatedPlan own = rows.withOutcome(
                new StatedPlan(
                        scenario.settings(),
                        record.event(),
                        real ? StatedPlan.Kind.REPLAY : StatedPlan.Kind.SIMULATED,
                        supply,
                        columns(supply, key, pastRisk()),
                        rows.withOutlook(figures, briefing.problem(), briefing.problem(), amounts),
                        ordered(amounts.moves()),
                        List.of(),
                        List.of(),
                        new StatedPlan.Sentences(
                                "",
                                headline,
                                List.of(),
                                List.of(),
                                checks.warnings(),
                                basis.warnings(),
                                SettingsWords.of(scenario, supply))),
                record,
                null,
                sent == null ? null : made.plan(),
                notes);
        List<Edition> editions =
                issued(record, round, made.trust(), hasItems ? null : made.plan(), hasItems ? List.of() : notes);
        if (editions.isEmpty()) {
            editions.add(new Edition(own, own, null, ""));
        }
        return new EventPlan(
                scenario,
                record,
                briefing,
                made.plan(),
                Double.NaN,
                own,
                checks,
                List.of(),
                () -> TotalNeed.of(basis, step, round),
                editions);
    }

    /** Newest first. Only the one in force has had anything happen to it. */
    private List<Edition> issued(
            EventRecord record, Round round, Trust trust, @Nullable Allocation replay, List<String> notes) {
        List<Edition> editions = new ArrayList<>();
        List<IssuedPlan> all = scenario.ledger().issued(record);
        for (IssuedPlan issued : all) {
            StatedPlan shown = issued.revision() == all.size()
                    ? withOutcome(issued.plan(), record, round, trust, replay, notes)
                    : issued.plan();
            editions.add(
                    0,
                    new Edition(shown, issued.plan(), issued, scenario.ledger().stamp(issued)));
        }
        return editions;
    }

    /** An item that has been renamed is still in its place, and one that is gone has no outcome. */
    private StatedPlan withOutcome(
            StatedPlan plan,
            EventRecord record,
            Round round,
            Trust trust,
            @Nullable Allocation replay,
            List<String> notes) {
        List<String> names = plan.settings().supplies().names();
        List<StatedPlan> parts = new ArrayList<>(plan.eachItem());
        for (int place = 0; place < parts.size(); place++) {
            int now = scenario.supplies().names().indexOf(names.get(place));
            now = now < 0 && (names.size() == items.size() || plan.items().isEmpty()) ? place : now;
            if (now >= 0) {
                Actual item = items.get(now);
                double perNeed = scenario.supplies().perNeed(item.name());
                parts.set(
                        place,
                        new PlanRows(item.view(), perNeed, round, trust)
                                .withOutcome(
                                        parts.get(place),
                                        record.forItem(item.name(), perNeed),
                                        item.sent(),
                                        replay,
                                        plan.items().isEmpty() ? notes : List.of()));
            }
        }
        return plan.items().isEmpty()
                ? parts.get(0)
                : new PlanRows(scenario, 1, round, trust)
                        .withOutcome(
                                plan.withItems(parts),
                                record,
                                null,
                                null,
                                record.event().hasOutcome() ? List.of(OutlookWords.outcome(parts)) : notes);
    }

    static List<PlanColumn> columns(Supply supply, PlanColumn key, Optional<PlanColumn> pastRisk) {
        List<PlanColumn> columns = new ArrayList<>(List.of(PlanColumn.FORECAST));
        columns.addAll(
                supply.isStock()
                        ? List.of(
                                PlanColumn.ON_HAND,
                                PlanColumn.RECEIVED,
                                PlanColumn.GAVE,
                                key == PlanColumn.REPLAY ? key : PlanColumn.ENDS_WITH)
                        : List.of(key));
        columns.add(PlanColumn.RISK);
        pastRisk.ifPresent(columns::add);
        return columns;
    }

    private Optional<PlanColumn> pastRisk() {
        boolean allReplayed = scenario.isRecorded()
                && scenario.ledger().records().stream()
                        .noneMatch(each -> each.item().hasSent() && each.status() == Status.CLOSED);
        return Optional.of(allReplayed ? PlanColumn.REPLAY_SHORT : PlanColumn.RAN_SHORT)
                .filter(column -> reliability.overall().plans() > 0);
    }

    static List<Move> ordered(List<Move> moves) {
        Map<String, Integer> origins = new HashMap<>();
        moves.forEach(move -> origins.putIfAbsent(move.from(), origins.size()));
        return moves.stream()
                .sorted(Comparator.comparingInt((Move move) -> origins.getOrDefault(move.from(), 0))
                        .thenComparingDouble(move -> -move.amount()))
                .toList();
    }

    /** Whether those who carry the two out would do the same, and the regions end with the same. */
    static boolean sameOrders(StatedPlan one, StatedPlan other) {
        Map<List<String>, Double> first = orders(one);
        Map<List<String>, Double> second = orders(other);
        return first.keySet().equals(second.keySet())
                && first.entrySet().stream()
                        .allMatch(order -> Math.abs(order.getValue() - second.getOrDefault(order.getKey(), 0.0))
                                <= SAME * order.getValue());
    }

    private static Map<List<String>, Double> orders(StatedPlan plan) {
        Map<List<String>, Double> orders = new HashMap<>();
        plan.loads().forEach(load -> orders.put(List.of("", load.from(), load.to()), (double) load.vehicles()));
        for (StatedPlan item : plan.eachItem()) {
            String unit = plan.items().isEmpty() ? "" : item.settings().labels().unit();
            item.moves().forEach(move -> orders.put(List.of(unit, "", move.from(), move.to()), move.amount()));
            item.served().forEach(row -> orders.put(List.of(unit, row.name()), row.value(item.key())));
        }
        return orders;
    }
}
