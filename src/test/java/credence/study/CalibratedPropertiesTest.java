package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.SolverChoice;
import credence.scenario.Timeline;
import credence.trust.TrustRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibratedPropertiesTest {
    private static final int REGIONS = 3;
    private static final int SOURCES = 4;
    private static final int EVENTS = 25;
    private static final Levels LEVELS = Levels.of(0.1, 0.5, 0.8);

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    static Stream<Scenario> simulations() {
        return Stream.concat(Samples.NAMES.stream().map(Samples::load), Stream.of(Cases.scenario("drift")))
                .filter(scenario -> !scenario.isRecorded());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanDependsOnItsOwnOutcomeOrALaterOne(int seed) {
        int delay = seed % 3;
        int changed = 5 + seed;
        Scenario scenario = untidy(seed, 1).with(Input.DELAY, delay);
        List<Event> other = new ArrayList<>(scenario.records());
        for (int event = changed; event < EVENTS; event++) {
            other.set(event, other.get(event).withActuals(region -> 700 + region));
        }
        List<Step> before = Study.run(scenario).steps();
        List<Step> after = Study.run(scenario.withRecords(other)).steps();

        for (int event = 0; event <= changed + delay; event++) {
            assertThat(after.get(event).plan().amounts())
                    .isEqualTo(before.get(event).plan().amounts());
        }
        assertThat(after.get(EVENTS - 1).plan().amounts())
                .isNotEqualTo(before.get(EVENTS - 1).plan().amounts());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void beliefsAreFiniteAndNeverFallWithTheLevel(int seed) {
        Random random = new Random(seed);
        double[] sizes = {0, 0, 1e-300, 1e-9, 1, 100, 1e15};
        Scenario extreme = changed(
                untidy(seed, 1),
                event -> event.withActuals(region -> sizes[random.nextInt(sizes.length)])
                        .withForecasts((region, source) -> random.nextInt(4) == 0
                                ? null
                                : new Normal(
                                        sizes[random.nextInt(sizes.length)] * (random.nextInt(9) == 0 ? -1 : 1),
                                        sizes[random.nextInt(sizes.length)])));
        for (Scenario scenario : List.of(untidy(seed, 1), extreme)) {
            Result result = Study.run(scenario);
            for (int event = 0; event < EVENTS; event++) {
                for (Briefing.Line line : result.briefing(event).lines()) {
                    double[] values = IntStream.rangeClosed(-16, 16)
                            .mapToDouble(quarter -> line.belief().at(quarter / 4.0))
                            .toArray();
                    assertThat(values)
                            .isSorted()
                            .doesNotContain(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
                    assertThat(line.amount()).isFinite();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfRegionsAndSourcesChangesNothing(int seed) {
        int[] regions = {2, 0, 1};
        int[] sources = {3, 1, 0, 2};
        Scenario scenario = untidy(seed, 1).with(Input.BUDGET, 350);
        Result plain = Study.run(scenario);
        Result reordered = Study.run(changed(scenario, event -> event.select(regions, sources)));

        for (int region = 0; region < REGIONS; region++) {
            for (int event = 0; event < EVENTS; event++) {
                assertThat(reordered.steps().get(event).plan().amount(region))
                        .isCloseTo(plain.steps().get(event).plan().amount(regions[region]), within(1e-6));
            }
            for (int source = 0; source < SOURCES; source++) {
                assertThat(reordered.learned().in(region, source))
                        .isCloseTo(plain.learned().in(regions[region], sources[source]), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theUnitOfDemandChangesNothing(int seed) {
        double unit = seed % 2 == 0 ? 1e-15 : 3e6;
        List<Step> plain = Study.run(untidy(seed, 1)).steps();
        List<Step> scaled = Study.run(untidy(seed, unit)).steps();

        for (int event = 0; event < EVENTS; event++) {
            for (int region = 0; region < REGIONS; region++) {
                assertThat(scaled.get(event).plan().amount(region) / unit)
                        .isCloseTo(plain.get(event).plan().amount(region), within(1e-6));
                assertThat(scaled.get(event).trust().row(region))
                        .containsExactly(plain.get(event).trust().row(region), within(1e-9));
            }
        }
    }

    @Test
    void storedTrustGivesTheSamePlanAgainWithEitherSolverAndOrder() {
        Scenario scenario =
                untidy(1, 1).with(Input.BUDGET, 350).with(Input.DELAY, 2).with(Input.SAMPLES, 8);
        for (Scenario variant : List.of(
                scenario.with(Input.ORDER, 2).with(Input.RADIUS, 5),
                scenario.with(Input.WHOLE_UNITS, 1),
                scenario.with(Input.EVENTS, 6).with(Input.SOLVER, SolverChoice.LP.ordinal()))) {
            List<Step> steps = Study.run(variant).steps();
            for (int event = 0; event < steps.size(); event++) {
                assertThat(new Timeline(variant)
                                .round(event)
                                .plan(steps.get(event).trust())
                                .amounts())
                        .containsExactly(steps.get(event).plan().amounts(), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flood", "noisy-sources"})
    void oneForecastAThousandTimesTooHighCostsLittle(String sample) {
        Random random = new Random(7);
        double[] ratios = new double[40];
        for (int trial = 0; trial < ratios.length; trial++) {
            Scenario simulation = Samples.load(sample).with(Input.SEED, trial);
            List<Event> events = new ArrayList<>(IntStream.range(0, 50)
                    .mapToObj(new Timeline(simulation)::event)
                    .toList());
            double sound = loss(Study.run(simulation.withRecords(events)));
            int place = random.nextInt(events.size());
            Event event = events.get(place);
            int region = random.nextInt(event.regions());
            int source = random.nextInt(event.sources());
            Forecast given = event.forecast(region, source);
            events.set(
                    place,
                    event.withForecast(region, source, new Normal(1000 * given.median(), 1000 * given.spread())));
            ratios[trial] = loss(Study.run(simulation.withRecords(events))) / sound;
        }
        Arrays.sort(ratios);

        assertThat(ratios[ratios.length / 2]).isLessThan(1.02);
        assertThat(ratios[ratios.length - 1]).isLessThan(2);
    }

    @ParameterizedTest
    @MethodSource("simulations")
    void learningNeverCostsMuchMoreThanEqualTrust(Scenario scenario) {
        double equal = overSeeds(
                scenario,
                TrustRule.CALIBRATED,
                result -> result.best(Approach.Kind.EQUAL).orElseThrow().loss().mean());

        assertThat(overSeeds(scenario, TrustRule.CALIBRATED, CalibratedPropertiesTest::loss) / equal)
                .isLessThanOrEqualTo(1.15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all-running-low", "degrading-source", "flood"})
    void itBeatsTheAdaptiveRuleOnBiasedSources(String sample) {
        Scenario scenario = Samples.load(sample);

        assertThat(overSeeds(scenario, TrustRule.CALIBRATED, CalibratedPropertiesTest::loss)
                        / overSeeds(scenario, TrustRule.ADAPTIVE, CalibratedPropertiesTest::loss))
                .isLessThanOrEqualTo(0.85);
    }

    private static double overSeeds(Scenario scenario, TrustRule rule, ToDoubleFunction<Result> loss) {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(seed ->
                        Study.run(scenario.with(Input.RULE, rule.ordinal()).with(Input.SEED, seed)))
                .mapToDouble(loss)
                .sum();
    }

    private static double loss(Result result) {
        return result.own().loss().mean();
    }

    private static Scenario changed(Scenario scenario, UnaryOperator<Event> change) {
        return scenario.withRecords(scenario.records().stream().map(change).toList());
    }

    /** Records with biased sources, gaps, wild values, and forecasts of all three forms. The first source never fails. */
    static Scenario untidy(int seed, double unit) {
        Random random = new Random(seed);
        List<Event> events = new ArrayList<>();
        for (int event = 0; event < EVENTS; event++) {
            double[] demand = random.doubles(REGIONS, 50 * unit, 200 * unit).toArray();
            events.add(new Event("E" + event, demand, SOURCES, (region, source) -> {
                        double mean = demand[region] * (0.7 + 0.2 * source) * Math.exp(0.15 * random.nextGaussian());
                        return switch (source == 0 ? random.nextInt(3) : random.nextInt(6)) {
                            case 0 -> Normal.point(mean);
                            case 1 -> Quantiles.of(LEVELS, 0.8 * mean, mean, 1.3 * mean);
                            case 2, 3 -> new Normal(mean * (random.nextInt(15) == 0 ? 100 : 1), 0.1 * mean);
                            default -> null;
                        };
                    })
                    .withActuals(region -> random.nextInt(8) == 0 ? Double.NaN : demand[region]));
        }
        return new Records(List.of("A", "B", "C"), List.of("P", "Q", "R", "S"), events).toScenario("Untidy");
    }
}
