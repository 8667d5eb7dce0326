package credence.study.paper;

import credence.scenario.Input;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Source;
import credence.scenario.Timeline;
import credence.study.Progress;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The paper's whole study on one seed. Each list is in the order of its counterpart in {@link PublishedFigures}. */
record SeedResults(
        List<PaperRuleRun> byEvents, PaperRuleRun baseline, Test ample, Test tight, List<Double> secondsByRegions) {
    /** A method's mean loss, in thousands, over the test events, and the time that their plans took. */
    record Score(double loss, double seconds) {}

    /**
     * @param methods the paper's five, with MR-DRO at the paper's t*
     * @param own MR-DRO at the t* that this seed learns in the baseline
     * @param relearned likewise, learning under this test's budget
     */
    record Test(List<Score> methods, Score own, Score relearned) {}

    static SeedResults of(Scenario scenario, Progress progress) {
        List<PaperRuleRun> byEvents = PublishedFigures.INTERVALS.stream()
                .map(row -> PaperRuleRun.of(scenario.with(Input.EVENTS, row.events()), progress))
                .toList();
        PaperRuleRun baseline = PaperRuleRun.of(scenario, progress);
        Scenario tight = scenario.with(Input.BUDGET, PublishedFigures.TIGHT.budget());
        return new SeedResults(
                byEvents,
                baseline,
                test(scenario, baseline.learned(), baseline.learned()),
                test(tight, baseline.learned(), PaperRuleRun.of(tight, progress).learned()),
                PublishedFigures.SCALING.stream()
                        .map(row -> PaperRuleRun.of(widened(scenario, row.regions()), progress)
                                .seconds())
                        .toList());
    }

    /** The paper does not describe its larger cases. Ours repeat the regions in turn, with the same budget for each. */
    static Scenario widened(Scenario scenario, int regions) {
        int given = scenario.regions().size();
        UnaryOperator<List<Double>> repeated = values -> IntStream.range(0, regions)
                .mapToObj(region -> values.get(region % given))
                .toList();
        return new Scenario(
                        scenario.labels(),
                        scenario.budget() * regions / given,
                        IntStream.range(0, regions)
                                .mapToObj(region -> Region.of(
                                        "Region " + (region + 1),
                                        scenario.regions().get(region % given)::get))
                                .toList(),
                        scenario.sources().stream()
                                .map(source -> new Source(
                                        source.name(),
                                        repeated.apply(source.relativeError()),
                                        repeated.apply(source.initialTrust()),
                                        source.spread(),
                                        source.noise(),
                                        List.of()))
                                .toList(),
                        scenario.world(),
                        scenario.method(),
                        null,
                        List.of())
                .with(Input.EVENTS, PublishedFigures.SCALING_EVENTS);
    }

    private static Test test(Scenario scenario, Trust own, Trust relearned) {
        long start = System.nanoTime();
        List<Round> rounds = IntStream.range(
                        scenario.learningEvents(), scenario.learningEvents() + scenario.testEvents())
                .mapToObj(new Timeline(scenario)::round)
                .toList();
        // The methods share their draws, and each is charged the time that drawing took.
        long drawing = System.nanoTime() - start;
        BiFunction<Trust, Double, Score> score = (trust, ball) -> score(rounds, trust, ball, drawing);
        double radius = scenario.method().radius();
        Trust drone = droneAt(List.of(1.0, 1.0, 1.0));
        Trust satellite = droneAt(List.of(0.0, 0.0, 0.0));
        return new Test(
                List.of(
                        score.apply(droneAt(PublishedFigures.LEARNED_TRUST), radius),
                        score.apply(drone, radius),
                        score.apply(satellite, radius),
                        score.apply(drone, 0.0),
                        score.apply(satellite, 0.0)),
                score.apply(own, radius),
                score.apply(relearned, radius));
    }

    private static Score score(List<Round> rounds, Trust trust, double radius, long drawing) {
        long start = System.nanoTime() - drawing;
        double loss = 0;
        for (Round round : rounds) {
            loss += round.outcome(round.plan(round.problem(trust).withRadius(radius)))
                    .loss();
        }
        return new Score(loss / rounds.size() / 1000, (System.nanoTime() - start) / 1e9);
    }

    private static Trust droneAt(List<Double> trust) {
        return Trust.of(
                trust.stream().map(share -> new double[] {share, 1 - share}).toArray(double[][]::new));
    }
}
