package credence.study.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Sampling;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Timeline;
import credence.study.Band;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Study;
import credence.trust.TrustRule;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    private static final Scenario TIGHT = Samples.load("tight-budget")
            .with(Input.RULE, TrustRule.ADAPTIVE.ordinal())
            .with(Input.SAMPLING, Sampling.STRATIFIED.ordinal())
            .with(Input.NOISE, 0.1)
            .with(Input.SAMPLES, 20)
            .with(Input.EVENTS, 20)
            .with(Input.TEST_EVENTS, 20);
    private static final Scenario RECORDS = TIGHT.withRecords(
            IntStream.range(0, 25).mapToObj(new Timeline(TIGHT)::event).toList());
    private static final Setting BUDGET = Setting.of(Input.BUDGET);

    private static Sweep sweep(Scenario scenario, Setting setting, List<Double> values, int repeats) {
        return Sweep.run(scenario, setting, values, repeats, Parallel.everyCore(), Progress.NONE, soFar -> {});
    }

    private static double loss(Scenario scenario) {
        return Study.run(scenario).own().loss().mean();
    }

    @Test
    void aPointWithOneRepeatEqualsTheRunForEveryInputOffered() {
        for (Scenario scenario : List.of(TIGHT, RECORDS, TIGHT.with(Input.RULE, TrustRule.PAPER.ordinal()))) {
            for (Input input : Sweepable.inputs(scenario)) {
                Setting setting = new Setting(
                        input,
                        Sweepable.hasRegion(input) ? 1 : Setting.ALL,
                        Sweepable.hasSource(input) ? 1 : Setting.ALL);
                List<Double> values = Sweepable.suggest(scenario, setting);
                assertThat(values).as(input.name()).hasSizeGreaterThan(1);
                assertThat(sweep(scenario, setting, values.subList(0, 2), 1)
                                .points()
                                .get(1)
                                .trial()
                                .comparison())
                        .isEqualTo(Study.run(setting.write(scenario, values.get(1)))
                                .comparison());
            }
        }
    }

    @Test
    void repeatsBeginWithTheOwnSeedAndGiveTheErrorOfTheirMeans() {
        Trial trial = sweep(TIGHT, BUDGET, List.of(400.0), 2).points().get(0).trial();
        double first = loss(TIGHT);
        double second = trial.runs().get(1).get(0).loss().mean();
        assertThat(second).isNotEqualTo(first);
        assertThat(trial.comparison().get(0).loss().mean()).isCloseTo((first + second) / 2, within(1e-6));
        assertThat(trial.comparison().get(0).loss().standardError())
                .isCloseTo(Math.abs(first - second) / 2, within(1e-6));
    }

    @Test
    void theNumbersAreTheSameOnOneThreadAsOnMany() {
        List<Function<Executor, Object>> studies = List.of(
                executor -> Sweep.run(TIGHT, BUDGET, List.of(300.0, 500.0), 9, executor, Progress.NONE, soFar -> {}),
                executor -> BudgetCurve.run(TIGHT, 2, executor, Progress.NONE, soFar -> {}),
                executor -> Tornado.run(TIGHT, 2, executor, Progress.NONE, soFar -> {}),
                executor -> Repeats.run(TIGHT, 9, executor, Progress.NONE, soFar -> {})
                        .trust(0, 0));
        ExecutorService pool = Executors.newFixedThreadPool(6);
        try {
            studies.forEach(study -> assertThat(study.apply(pool)).isEqualTo(study.apply(Runnable::run)));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aSweepStreamsEveryValueBeforeAnyRepeatAndStopsWhenCancelled() {
        List<List<Integer>> seen = new CopyOnWriteArrayList<>();
        Progress afterThree = new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return seen.size() == 3;
            }
        };
        assertThatThrownBy(() -> Sweep.run(
                        TIGHT,
                        BUDGET,
                        List.of(300.0, 500.0),
                        5000,
                        Parallel.everyCore(),
                        afterThree,
                        soFar -> seen.add(soFar.points().stream()
                                .map(point -> point.trial().runs().size())
                                .toList())))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).containsExactly(List.of(1, 0), List.of(1, 1), List.of(2, 1));
    }

    @Test
    void repeatsThatCannotDifferAreNotPassedOffAsABand() {
        Sweep sweep = sweep(RECORDS, BUDGET, List.of(400.0), 30);
        assertThat(sweep.points().get(0).trial().comparison())
                .isEqualTo(Study.run(RECORDS).comparison());
        assertThat(sweep.basis()).startsWith("One run");
        Repeats repeats = Repeats.run(RECORDS, 30, Runnable::run, Progress.NONE, soFar -> {});
        assertThat(repeats.count()).isOne();
        assertThat(repeats.finding()).contains("of 25 events", "counted by event");
        assertThat(Sweepable.inputs(RECORDS))
                .contains(Input.BUDGET, Input.INITIAL_TRUST)
                .noneMatch(Input::isSimulatedOnly);
    }

    @Test
    void winsAreSharesOfRepeatsAndTiesAreSplit() {
        Repeats repeats = Repeats.run(TIGHT.with(Input.BUDGET, 1000), 12, Runnable::run, Progress.NONE, soFar -> {});
        assertThat(repeats.wins().get(0).approach().name()).isEqualTo("MR-DRO");
        assertThat(repeats.wins().stream().mapToDouble(Repeats.Wins::share).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(repeats.trust(0, 0).get(0)).isEqualTo(new Band(0.5, 0.5, 0.5));
        assertThat(repeats.trust(0, 0).get(19).high())
                .isGreaterThan(repeats.trust(0, 0).get(19).low());
        assertThat(Repeats.run(TIGHT.with(Input.BUDGET, 0), 3, Runnable::run, Progress.NONE, soFar -> {})
                        .wins())
                .hasSize(5)
                .allSatisfy(wins -> assertThat(wins.share()).isCloseTo(0.2, within(1e-9)));
    }

    @Test
    void theBudgetSentenceAgreesWithPlainRuns() {
        BudgetCurve curve = BudgetCurve.run(TIGHT, 1, Runnable::run, Progress.NONE, soFar -> {});
        double saving = loss(TIGHT) - loss(TIGHT.with(Input.BUDGET, 410));
        double unlimited = loss(TIGHT.with(Input.BUDGET, Double.POSITIVE_INFINITY));
        assertThat(curve.finding())
                .contains(
                        "ten more would save " + TIGHT.labels().money(saving),
                        "Past about " + Numbers.amount(curve.enough()));
        assertThat(0.99 * loss(TIGHT.with(Input.BUDGET, curve.enough()))).isLessThan(unlimited);
        assertThat(0.99 * loss(TIGHT.with(Input.BUDGET, 0.9 * curve.enough()))).isGreaterThan(unlimited);
        assertThat(BudgetCurve.run(TIGHT.with(Input.BUDGET, 1e9), 1, Runnable::run, Progress.NONE, soFar -> {})
                        .finding())
                .contains("save nothing");
    }

    @Test
    void theTornadoMovesEachInputByAFifth() {
        Tornado tornado = Tornado.run(TIGHT, 1, Runnable::run, Progress.NONE, soFar -> {});
        Tornado.Swing budget = tornado.swings().stream()
                .filter(swing -> swing.input().equals("Budget"))
                .findFirst()
                .orElseThrow();
        assertThat(budget.lower().mean()).isCloseTo(loss(TIGHT.with(Input.BUDGET, 320)) - loss(TIGHT), within(1e-6));
        assertThat(budget.higher().mean()).isCloseTo(loss(TIGHT.with(Input.BUDGET, 480)) - loss(TIGHT), within(1e-6));
        assertThat(tornado.swings().subList(0, 2))
                .extracting(Tornado.Swing::input)
                .containsExactlyInAnyOrder("Budget", "Demand");
        assertThat(Tornado.run(RECORDS, 1, Runnable::run, Progress.NONE, soFar -> {})
                        .swings())
                .extracting(Tornado.Swing::input)
                .contains("Budget")
                .noneMatch(input -> input.matches("Demand|Noise.*|Relative.*|Events.*"));
    }

    @Test
    void namesReachOneRegionOrSourceWhateverTheyHold() {
        Scenario odd = TIGHT.withSources(
                List.of(TIGHT.sources().get(0), TIGHT.sources().get(1).withName("Drone: Mk 2")));
        assertThat(Sweepable.parse(odd, "unmetCost:south")).isEqualTo(new Setting(Input.UNMET_COST, 2, Setting.ALL));
        assertThat(Sweepable.parse(odd, "noise:Drone: Mk 2")).isEqualTo(new Setting(Input.NOISE, Setting.ALL, 1));
        assertThat(Sweepable.parse(odd, "relative-error:Drone:Central"))
                .isEqualTo(new Setting(Input.RELATIVE_ERROR, 1, 0));
        assertThat(Sweepable.parse(odd, "relative-error:Drone: Mk 2:North"))
                .isEqualTo(new Setting(Input.RELATIVE_ERROR, 0, 1));
        assertThatThrownBy(() -> Sweepable.parse(RECORDS, "noise")).hasMessageContaining("means nothing for records");
    }
}
