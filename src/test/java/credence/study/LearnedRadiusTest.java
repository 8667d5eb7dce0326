package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.allocation.AmbiguityKind;
import credence.forecast.Event;
import credence.forecast.Sampling;
import credence.io.Samples;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Timeline;
import credence.trust.TrustRule;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LearnedRadiusTest {
    private static final Scenario FEW_SAMPLES = Samples.load("costly-shortfall");

    @ParameterizedTest
    @EnumSource
    void itPaysUnderEveryRuleStartsAtZeroAndIsFrozenForTheTests(TrustRule rule) {
        Result result = Study.run(FEW_SAMPLES.with(Input.RULE, rule.ordinal()));
        assertThat(result.steps().get(0).trust().radius()).isZero();
        assertThat(result.tests())
                .allMatch(step -> step.trust().radius() == result.latest().radius());
        assertThat(result.own().loss().mean())
                .isLessThan(result.best(Approach.Kind.NO_RADIUS)
                        .orElseThrow()
                        .loss()
                        .mean());
        assertThat(result.reliability().overall().stated())
                .isCloseTo(result.reliability().overall().observed(), within(0.04));
    }

    @Test
    void theRowWithNoRadiusIsTheRunAtRadiusZeroAndIsThereOnlyWhereThatDiffers() {
        for (Scenario scenario : List.of(FEW_SAMPLES, Cases.scenario("coast").with(Input.RADIUS, Domain.LEARNED))) {
            Result plain = Study.run(scenario.with(Input.RADIUS, 0));
            assertThat(Study.run(scenario)
                            .best(Approach.Kind.NO_RADIUS)
                            .orElseThrow()
                            .loss())
                    .isEqualTo(plain.own().loss());
            assertThat(plain.best(Approach.Kind.NO_RADIUS)).isEmpty();
        }
        assertThat(RadiusFindings.movesPlans(Samples.baseline())).isFalse();
        assertThat(RadiusFindings.movesPlans(Samples.baseline().with(Input.ORDER, 2)))
                .isTrue();
    }

    @Test
    void neitherTheRadiusNorTheRiskSeesAnOutcomeThatIsNotKnownYet() {
        Timeline world = new Timeline(FEW_SAMPLES);
        List<Event> events = IntStream.range(0, 30).mapToObj(world::event).toList();
        Scenario delayed = FEW_SAMPLES.with(Input.DELAY, 2);
        Result before = Study.run(delayed.withRecords(events));
        Result after = Study.run(delayed.withRecords(IntStream.range(0, 30)
                .mapToObj(place -> place == 20 ? events.get(place).withActuals(region -> 5000) : events.get(place))
                .toList()));
        for (int step = 0; step <= 23; step++) {
            boolean same =
                    before.briefing(step).objective() == after.briefing(step).objective()
                            && risks(before.briefing(step)).equals(risks(after.briefing(step)));
            assertThat(same).as("step %d", step).isEqualTo(step < 23);
        }
    }

    @Test
    void aCacheOfTrustDoesNotKeepTheRadiusOfOtherCosts() {
        LearningCache cache = new LearningCache();
        Study.runOn(Runnable::run, cache, FEW_SAMPLES, Progress.NONE, soFar -> {});
        Scenario cheaper = FEW_SAMPLES.with(Input.UNMET_COST, 1000);
        Result cached = Study.runOn(Runnable::run, cache, cheaper, Progress.NONE, soFar -> {});
        assertThat(cached.learned().radius()).isZero();
        assertThat(cached.comparison()).isEqualTo(Study.run(cheaper).comparison());
    }

    @ParameterizedTest
    @EnumSource
    void everySetPlansWholeUnitsFromStock(AmbiguityKind kind) {
        Scenario scenario = Samples.load("wildfire-district")
                .with(Input.EVENTS, 6)
                .with(Input.TEST_EVENTS, 0)
                .with(Input.SAMPLES, 12)
                .with(Input.RADIUS, Domain.LEARNED)
                .with(Input.AMBIGUITY, kind.ordinal());
        assertThat(Study.run(scenario).briefings()).isNotEmpty().allSatisfy(briefing -> {
            assertThat(briefing.problem().ambiguity().kind()).isEqualTo(kind);
            assertThat(briefing.lines()).allMatch(line -> line.amount() == Math.rint(line.amount()));
            assertThat(briefing.plan().total())
                    .isLessThanOrEqualTo(scenario.inventory().total());
        });
    }

    @Test
    void theReasonsTellSamplingFromTheRadius() {
        Scenario fixed = FEW_SAMPLES.with(Input.RADIUS, 0.01).with(Input.ORDER, 2);
        assertThat(constraints(fixed)).containsOnly("planning on 5 samples");
        assertThat(constraints(fixed.with(Input.SAMPLING, Sampling.STRATIFIED.ordinal())
                        .with(Input.SAMPLES, 200)
                        .with(Input.RADIUS, 20)))
                .containsOnly("the robustness radius");
    }

    @Test
    void aWarningSaysWhereThePapersRuleClimbsAway() {
        Scenario high = new Setting(Input.INITIAL_TRUST, Setting.ALL, 0).write(Samples.baseline(), 0.9);
        assertThat(Study.run(high).warnings())
                .anyMatch(warning -> warning.startsWith("Trust moved away from the ideal in North and South."));
        assertThat(Study.run(Samples.baseline()).warnings()).noneMatch(warning -> warning.contains("moved away"));
    }

    private static List<String> constraints(Scenario scenario) {
        return Study.run(scenario.with(Input.EVENTS, 10))
                .briefings()
                .flatMap(briefing -> briefing.lines().stream()
                        .flatMap(line -> Reasons.of(scenario, briefing, line).constraint().stream()))
                .toList();
    }

    private static List<Double> risks(Briefing briefing) {
        return briefing.lines().stream().map(Briefing.Line::chanceShort).toList();
    }
}
