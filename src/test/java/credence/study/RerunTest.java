package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.Cases;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Json;
import credence.io.ResultJson;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.trust.Calibrations;
import credence.trust.TrustRule;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What makes a run faster changes none of its numbers. */
class RerunTest {
    private static final ExecutorService THREADS = Executors.newFixedThreadPool(3);

    private static final Map<Input, Double> SOLVING = new TreeMap<>(Map.of(
            Input.BUDGET, 170.0,
            Input.UNMET_COST, 12_000.0,
            Input.SURPLUS_COST, 7_000.0,
            Input.MAX_DEMAND, 900.0,
            Input.AT_LEAST, 5.0,
            Input.RADIUS, 4.0,
            Input.ORDER, 2.0,
            Input.WHOLE_UNITS, 1.0,
            Input.SAMPLES, 37.0));

    private static final Map<Input, Double> LEARNING = new TreeMap<>(Map.of(
            Input.DEMAND_FROM, 3.0,
            Input.DEMAND_TO, 700.0,
            Input.RELATIVE_ERROR, 1.7,
            Input.SPREAD, 0.3,
            Input.NOISE, 0.2,
            Input.EVENTS, 31.0,
            Input.SEVERITY, 0.4,
            Input.SEED, 77.0,
            Input.DELAY, 3.0,
            Input.RULE, (double) TrustRule.ADAPTIVE.ordinal()));

    @AfterAll
    static void endThreads() {
        THREADS.shutdownNow();
    }

    static Stream<Scenario> calibrated() {
        return Stream.of(
                simulation(TrustRule.CALIBRATED),
                CalibratedPropertiesTest.untidy(1, 1),
                CalibratedPropertiesTest.untidy(2, 1).with(Input.DELAY, 2));
    }

    @ParameterizedTest
    @MethodSource("calibrated")
    void aChangeToThePlansAloneLearnsNothingAgainAndGivesTheFreshResult(Scenario scenario) {
        LearningCache cache = new LearningCache();
        Result first = run(cache, scenario);

        SOLVING.forEach((input, value) -> {
            Scenario changed = scenario.with(input, value);
            Result again = run(cache, changed);
            assertThat(Calibrations.of(again.latest())).as("%s", input).isSameAs(Calibrations.of(first.latest()));
            assertThat(numbers(again)).as("%s", input).isEqualTo(numbers(Study.run(changed)));
        });
    }

    @Test
    void aChangeToWhatIsLearnedFromLearnsAgain() {
        Scenario scenario = simulation(TrustRule.CALIBRATED);
        LEARNING.forEach((input, value) -> assertLearnsAgain(scenario, scenario.with(input, value)));
        assertLearnsAgain(
                scenario, scenario.withInitialTrust(Study.run(scenario).learned()));
    }

    @Test
    void aRevisedRecordLearnsAgain() {
        Scenario scenario = CalibratedPropertiesTest.untidy(3, 1);
        List<Event> revised = new ArrayList<>(scenario.records());
        revised.set(4, revised.get(4).withActuals(region -> 700));

        assertLearnsAgain(scenario, scenario.withRecords(revised));
    }

    @Test
    void aCancelledRunLeavesNothingHalfLearned() {
        Scenario scenario = simulation(TrustRule.CALIBRATED).with(Input.EVENTS, 300);
        LearningCache cache = new LearningCache();
        Progress stopping = (done, total) -> {
            throw new CancellationException();
        };

        assertThatThrownBy(() -> Study.runOn(Runnable::run, cache, scenario, stopping, partial -> {}))
                .isInstanceOf(CancellationException.class);
        assertThat(numbers(run(cache, scenario))).isEqualTo(numbers(Study.run(scenario)));
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void theRulesThatLearnFromCostsAreNeverRecalled(TrustRule rule) {
        LearningCache cache = new LearningCache();
        run(cache, simulation(rule));
        Scenario dearer = simulation(rule).with(Input.UNMET_COST, 20_000);

        assertThat(numbers(run(cache, dearer))).isEqualTo(numbers(Study.run(dearer)));
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void threadsChangeNothing(TrustRule rule) {
        for (String name : Samples.NAMES) {
            Scenario scenario = Samples.load(name).with(Input.RULE, rule.ordinal());

            assertThat(numbers(Study.runOn(THREADS, scenario, Progress.NONE)))
                    .as(name)
                    .isEqualTo(numbers(Study.run(scenario)));
        }
    }

    @Test
    void manyRegionsAreReadInPartsToTheSameBeliefs() {
        Random random = new Random(5);
        List<String> regions =
                IntStream.range(0, 700).mapToObj(region -> "R" + region).toList();
        List<Event> events = IntStream.range(0, 4)
                .mapToObj(event -> new Event(
                        "E" + event,
                        random.doubles(regions.size(), 50, 150).toArray(),
                        8,
                        (region, source) -> region % 97 == event ? null : new Normal(random.nextDouble(50, 150), 9)))
                .toList();
        Scenario scenario =
                new Records(regions, List.of("A", "B", "C", "D", "E", "F", "G", "H"), events).toScenario("Many");

        Result result = Study.runOn(THREADS, scenario, Progress.NONE);

        for (int event = 0; event < events.size(); event++) {
            Step step = result.steps().get(event);
            assertThat(step.plan().amounts())
                    .isEqualTo(new Timeline(scenario)
                            .round(event)
                            .plan(step.trust())
                            .amounts());
        }
    }

    @ParameterizedTest
    @MethodSource("calibrated")
    void aSourcesPlainPlanIsItsRobustOneAtNoRadius(Scenario scenario) {
        SOLVING.forEach((input, value) -> {
            Scenario robust = scenario.with(Input.RADIUS, 6).with(input, value);

            assertThat(losses(robust, Approach.Kind.SOURCE_SP))
                    .as("%s", input)
                    .isEqualTo(losses(robust.with(Input.RADIUS, 0), Approach.Kind.SOURCE_DRO));
        });
    }

    private static void assertLearnsAgain(Scenario before, Scenario after) {
        LearningCache cache = new LearningCache();
        String old = numbers(run(cache, before));

        assertThat(numbers(run(cache, after)))
                .isEqualTo(numbers(Study.run(after)))
                .isNotEqualTo(old);
    }

    private static Scenario simulation(TrustRule rule) {
        return Cases.scenario("baseline")
                .with(Input.RULE, rule.ordinal())
                .with(Input.EVENTS, 80)
                .with(Input.TEST_EVENTS, 40);
    }

    private static Result run(LearningCache cache, Scenario scenario) {
        return Study.runOn(THREADS, cache, scenario, Progress.NONE, partial -> {});
    }

    private static List<Double> losses(Scenario scenario, Approach.Kind kind) {
        return Study.run(scenario).comparison().stream()
                .filter(standing -> standing.approach().kind() == kind)
                .map(standing -> standing.loss().mean())
                .toList();
    }

    private static String numbers(Result result) {
        StringWriter text = new StringWriter();
        Json.write(text, json -> ResultJson.write(result, result.warnings(), json));
        IntStream.range(0, result.steps().size())
                .forEach(step -> text.append(result.steps().get(step).outcomes().toString()));
        return text + " " + result.trackRecord() + result.reliability();
    }
}
