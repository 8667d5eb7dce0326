package credence.io;

import credence.allocation.Allocation;
import credence.scenario.Change;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Source;
import credence.study.Accuracy;
import credence.study.Findings;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Step;
import credence.trust.Settled;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A run as tables. Columns are named like the keys of the JSON, and scripts read them: add, but never rename. */
public final class ResultTables {
    private ResultTables() {}

    /** Every table of the run, then the inputs that made it. */
    public static List<Table> all(Result result) {
        List<Table> tables = new ArrayList<>(List.of(comparison(result), events(result)));
        if (!result.tests().isEmpty()) {
            tables.add(steps(
                    "Test events",
                    result.tests(),
                    step -> result.tests().get(step).plan(),
                    result.scenario()));
        }
        tables.addAll(List.of(trust(result), inputs(result.scenario())));
        return List.copyOf(tables);
    }

    /** A row for each learning event and region, with the trust that its plan used. An open event has its plan to send. */
    public static Table events(Result result) {

        List<Allocation> amounts = IntStream.range(0, result.steps().size())
                .mapToObj(step -> result.plans().amountsAt(step, Progress.untilInterrupted()))
                .toList();
        return steps("Events", result.steps(), amounts::get, result.scenario());
    }

    public static Table comparison(Result result) {
        return new Table(
                "Comparison",
                List.of(
                        "method",
                        "meanLoss",
                        "standardError",
                        "unmet",
                        "surplus",
                        "difference",
                        "differenceLow",
                        "differenceHigh",
                        "events"),
                result.comparison().stream()
                        .map(standing -> List.<Object>of(
                                standing.approach().name(),
                                standing.loss().mean(),
                                standing.loss().standardError(),
                                standing.unmet(),
                                standing.surplus(),
                                standing.difference().mean(),
                                standing.difference().low(),
                                standing.difference().high(),
                                standing.loss().count()))
                        .toList());
    }

    private static Table steps(String name, List<Step> steps, IntFunction<Allocation> plans, Scenario scenario) {
        int regions = scenario.regions().size();
        List<String> columns = new ArrayList<>(
                List.of("event", "region", "allocation", "actual", "unmet", "surplus", "loss", "margin"));
        scenario.sourceNames().forEach(source -> columns.add("trust " + source));
        boolean anySent = scenario.ledger().records().stream()
                .anyMatch(record -> record.item().hasSent());
        if (anySent) {
            columns.add("sent");
        }
        return Table.of(name, columns, Math.multiplyExact(steps.size(), regions), index -> {
            Step step = steps.get(index / regions);
            int place = index % regions;
            Region region = scenario.regions().get(place);
            double planned = plans.apply(index / regions).amount(place);
            double actual = step.actual().in(place);
            double unmet = Math.max(0, actual - planned);
            double surplus = Math.max(0, planned - actual);
            List<Object> row = new ArrayList<>(List.of(
                    step.name(),
                    region.name(),
                    planned,
                    actual,
                    unmet,
                    surplus,
                    unmet * region.unmetCost() + surplus * region.surplusCost(),
                    step.trust().margin(place)));
            Arrays.stream(step.trust().row(place)).forEach(row::add);
            if (anySent) {
                row.add(step.diagnostics()
                        .sent()
                        .map(sent -> sent.amount(place))
                        .orElse(Double.NaN));
            }
            return row;
        });
    }

    private static Table trust(Result result) {
        Scenario scenario = result.scenario();
        int sources = scenario.sources().size();
        return Table.of(
                "Trust",
                List.of(
                        "region",
                        "source",
                        "learnedTrust",
                        "learnedMargin",
                        "settledFrom",
                        "settledLow",
                        "settledHigh",
                        "bias",
                        "error",
                        "coverage",
                        "hitRate"),
                scenario.regions().size() * sources,
                index -> {
                    int region = index / sources;
                    int source = index % sources;
                    Optional<Settled> settled = result.settled().get(region);
                    Accuracy accuracy =
                            result.trackRecord().byRegion().get(region).get(source);
                    return List.of(
                            scenario.regions().get(region).name(),
                            scenario.sources().get(source).name(),
                            result.learned().in(region, source),
                            result.learned().margin(region),
                            settled.map(stretch -> (double) stretch.from()).orElse(Double.NaN),
                            settled.map(stretch -> stretch.low().get(source)).orElse(Double.NaN),
                            settled.map(stretch -> stretch.high().get(source)).orElse(Double.NaN),
                            accuracy.bias(),
                            accuracy.error(),
                            accuracy.coverage(),
                            accuracy.hitRate());
                });
    }

    private static Table inputs(Scenario scenario) {
        List<List<Object>> facts = List.of(
                fact("Credence version", Version.number()),
                fact("Scenario", scenario.labels().name()),
                fact("Notes", scenario.labels().notes()),
                fact("Size", Findings.size(scenario)));
        List<Setting> settings = Setting.all(scenario);
        List<List<Object>> changes = changes(scenario);
        return Table.of(
                "Inputs",
                List.of("input", "region", "source", "value", "unit"),
                facts.size() + settings.size() + changes.size(),
                index -> {
                    int place = index - facts.size();
                    if (place < 0) {
                        return facts.get(index);
                    }
                    return place < settings.size()
                            ? row(settings.get(place), scenario)
                            : changes.get(place - settings.size());
                });
    }

    private static List<Object> fact(String name, String value) {
        return List.of(name, "", "", value, "");
    }

    private static List<Object> row(Setting setting, Scenario scenario) {
        Input input = setting.input();
        double value = setting.read(scenario);
        return List.of(
                input.label(),
                setting.region() == Setting.ALL
                        ? ""
                        : scenario.regions().get(setting.region()).name(),
                setting.source() == Setting.ALL
                        ? ""
                        : scenario.sources().get(setting.source()).name(),
                Double.isFinite(value) && input.domain().choices().isEmpty()
                        ? (Object) value
                        : input.domain().show(value),
                setting.unit(scenario));
    }

    private static List<List<Object>> changes(Scenario scenario) {
        List<List<Object>> rows = new ArrayList<>();
        for (Source source : scenario.isRecorded() ? List.<Source>of() : scenario.sources()) {
            for (Change change : source.changes()) {
                for (int region = 0; region < scenario.regions().size(); region++) {
                    rows.add(List.of(
                            Input.RELATIVE_ERROR.label() + " from event " + change.event() + ", over "
                                    + Numbers.count(change.over(), "event"),
                            scenario.regions().get(region).name(),
                            source.name(),
                            change.relativeError().get(region),
                            Input.RELATIVE_ERROR.unit(scenario.labels())));
                }
            }
        }
        return rows;
    }
}
