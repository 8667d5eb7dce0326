package credence.study.paper;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Estimate;
import credence.study.paper.PaperTable.Row;
import credence.study.paper.Value.Kind;
import credence.trust.Settled;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays the trials out as the paper's tables. */
record PaperTables(Scenario scenario, List<SeedResults> trials) {
    private static final String LOSS = "Loss ($k)";
    private static final String TIME = "Time (s)";
    private static final List<String> TRUST_MEASURES = List.of("Lowest", "Highest", "t*");

    List<PaperTable> all() {
        return List.of(baseline(), ample(), tight(), byEvents(), byRegions());
    }

    /** The trust of a source in a region, event by event. */
    List<Value> path(int region, int source) {
        return IntStream.range(0, scenario.learningEvents())
                .mapToObj(event -> value(
                        Kind.TRUST,
                        Double.NaN,
                        trial -> trial.baseline().path().get(event).in(region, source)))
                .toList();
    }

    /** The settled interval's ends, and t*, in the baseline. */
    List<Value> settled(int region, int source) {
        PublishedFigures.Intervals published = PublishedFigures.INTERVALS.stream()
                .filter(row -> row.events() == PublishedFigures.BASELINE_EVENTS)
                .findFirst()
                .orElseThrow();
        return settled(published, SeedResults::baseline, region, source);
    }

    private PaperTable baseline() {
        List<Row> rows = new ArrayList<>();
        List<String> ends = List.of("lowest trust", "highest trust", "t*");
        for (Row cell : cells("", this::settled)) {
            for (int end = 0; end < ends.size(); end++) {
                rows.add(new Row(
                        cell.label() + ": " + ends.get(end),
                        List.of(cell.values().get(end))));
            }
        }
        rows.add(new Row(
                "Loss while settled ($k)",
                List.of(value(
                        Kind.LOSS,
                        PublishedFigures.SETTLED_LOSS,
                        trial -> trial.baseline().settledLoss()))));
        rows.add(new Row(
                TIME,
                List.of(value(
                        Kind.SECONDS,
                        PublishedFigures.BASELINE_SECONDS,
                        trial -> trial.baseline().seconds()))));
        return new PaperTable(
                "I",
                "Trust over 50 events",
                "The paper gives neither the perturbation nor the unit of loss in its update. We calibrated them to this table: "
                        + Numbers.exact(scenario.method().perturbation()) + ", and thousands.",
                List.of(PaperTable.VALUE),
                rows);
    }

    private PaperTable ample() {
        return new PaperTable(
                "II",
                "Loss on 100 fresh events, budget 1,000",
                "With order 1 and no cap on demand the radius does not move the plan, so a source's DRO and SP lose the same.",
                List.of(LOSS, TIME),
                methods(PublishedFigures.AMPLE, SeedResults::ample));
    }

    private PaperTable tight() {
        List<Row> rows = methods(PublishedFigures.TIGHT, SeedResults::tight);
        rows.add(
                2,
                score(
                        "MR-DRO, t* relearned",
                        PublishedFigures.TIGHT,
                        0,
                        trial -> trial.tight().relearned()));
        return new PaperTable(
                "III",
                "Loss on 100 fresh events, budget 400",
                "Our t* is that of Table I; the relearned one is learned under this budget. The paper's DRO and SP rows differ,"
                        + " though the two models have the same optimal plans; a solver's way of breaking ties can do that.",
                List.of(LOSS, TIME),
                rows);
    }

    private List<Row> methods(PublishedFigures.Comparison published, Function<SeedResults, SeedResults.Test> test) {
        List<String> names = Stream.concat(
                        Stream.of("MR-DRO, paper's t*"),
                        Stream.of("-DRO", "-SP")
                                .flatMap(
                                        model -> scenario.sourceNames().stream().map(name -> name + model)))
                .toList();
        List<Row> rows = IntStream.range(0, names.size())
                .mapToObj(method -> score(
                        names.get(method),
                        published,
                        method,
                        test.andThen(each -> each.methods().get(method))))
                .collect(Collectors.toCollection(ArrayList::new));
        rows.add(1, score("MR-DRO, our t*", published, 0, test.andThen(SeedResults.Test::own)));
        return rows;
    }

    private Row score(
            String label,
            PublishedFigures.Comparison published,
            int method,
            Function<SeedResults, SeedResults.Score> score) {
        return new Row(
                label,
                List.of(
                        value(
                                Kind.LOSS,
                                published.loss().get(method),
                                trial -> score.apply(trial).loss()),
                        value(
                                Kind.SECONDS,
                                published.seconds().get(method),
                                trial -> score.apply(trial).seconds())),
                method == 0 ? "MR-DRO" : label);
    }

    private PaperTable byEvents() {
        List<Row> rows = IntStream.range(0, PublishedFigures.INTERVALS.size())
                .boxed()
                .flatMap(place -> cells(
                        "M = " + PublishedFigures.INTERVALS.get(place).events() + ", ",
                        (region, source) -> settled(
                                PublishedFigures.INTERVALS.get(place),
                                trial -> trial.byEvents().get(place),
                                region,
                                source))
                        .stream())
                .toList();
        return new PaperTable(
                "IV",
                "Settled trust by the number of events M",
                "A dash means that trust has not settled. Our test for settling looks ten events ahead, so it cannot pass with M = 10.",
                TRUST_MEASURES,
                rows);
    }

    private PaperTable byRegions() {
        List<Row> rows = IntStream.range(0, PublishedFigures.SCALING.size())
                .mapToObj(place -> new Row(
                        "K = " + PublishedFigures.SCALING.get(place).regions(),
                        List.of(value(
                                Kind.SECONDS,
                                PublishedFigures.SCALING.get(place).seconds(),
                                trial -> trial.secondsByRegions().get(place)))))
                .toList();
        List<String> errors = scenario.sources().stream()
                .map(source -> source.name() + " "
                        + source.relativeError().stream()
                                .map(Numbers::exact)
                                .collect(Collectors.joining(", ", "(", ", …)")))
                .toList();
        return new PaperTable(
                "V",
                "Time to learn from 200 events, by the number of regions K",
                "The paper gives no relative errors for K = 5 and K = 10. Ours repeat the three regions in turn, "
                        + Words.list(errors) + ", with a budget of 1,000 for every three regions.",
                List.of(TIME),
                rows);
    }

    private List<Row> cells(String prefix, BiFunction<Integer, Integer, List<Value>> values) {
        List<Row> rows = new ArrayList<>();
        for (int source = 0; source < scenario.sources().size(); source++) {
            for (int region = 0; region < scenario.regions().size(); region++) {
                rows.add(new Row(
                        prefix + scenario.sourceNames().get(source) + " in "
                                + scenario.regionNames().get(region),
                        values.apply(region, source)));
            }
        }
        return rows;
    }

    private List<Value> settled(
            PublishedFigures.Intervals published, Function<SeedResults, PaperRuleRun> run, int region, int source) {
        ToDoubleFunction<List<Double>> share = drone -> published.low().isEmpty()
                ? Double.NaN
                : source == 0 ? drone.get(region) : Math.rint(100 * (1 - drone.get(region))) / 100;
        BiFunction<List<Double>, Function<Settled, List<Double>>, Value> figure = (drone, ours) -> value(
                Kind.TRUST,
                share.applyAsDouble(drone),
                trial -> run.apply(trial).read(ours, region, source));
        return List.of(
                figure.apply(source == 0 ? published.low() : published.high(), Settled::low),
                figure.apply(source == 0 ? published.high() : published.low(), Settled::high),
                figure.apply(PublishedFigures.LEARNED_TRUST, Settled::mean));
    }

    private Value value(Kind kind, double published, ToDoubleFunction<SeedResults> ours) {
        return new Value(kind, published, Estimate.of(trials.stream().mapToDouble(ours)));
    }
}
