package credence.study.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.allocation.AmbiguityKind;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Approach;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.study.robustness.Robustness.Performance;
import org.junit.jupiter.api.Test;

class RobustnessTest {
    private static final Scenario FEW_SAMPLES = Samples.load("costly-shortfall");

    @Test
    void itAgreesWithTheRunsThatItStandsFor() {
        Robustness study = study(FEW_SAMPLES);
        Result run = Study.run(FEW_SAMPLES);
        assertThat(study.learned().loss()).isCloseTo(run.own().loss().mean(), within(1e-3));
        assertThat(study.sampleAverage().loss())
                .isCloseTo(
                        run.best(Approach.Kind.NO_RADIUS).orElseThrow().loss().mean(), within(1e-3));
        Result box = Study.run(FEW_SAMPLES.with(Input.AMBIGUITY, AmbiguityKind.BOX.ordinal()));
        assertThat(study.otherSets().get(3).loss()).isCloseTo(box.own().loss().mean(), within(1e-3));
    }

    @Test
    void aFewSamplesNeedARadiusAndManyHardlyDo() {
        Robustness few = study(FEW_SAMPLES);
        assertThat(few.winners())
                .extracting(Performance::radius)
                .contains(few.learned().radius());
        assertThat(few.learned().loss()).isLessThan(0.85 * few.sampleAverage().loss());
        assertThat(few.sampleAverage().covered()).isLessThan(0.5);
        Robustness many = study(FEW_SAMPLES.with(Input.SAMPLES, 200));
        assertThat(many.best().loss()).isGreaterThan(0.95 * many.sampleAverage().loss());
    }

    @Test
    void theWorstCaseGrowsWithTheRadiusUntilItCoversEveryEvent() {
        for (Scenario scenario :
                new Scenario[] {FEW_SAMPLES, Cases.scenario("coast").with(Input.SAMPLES, 10)}) {
            Robustness study = study(scenario);
            assertThat(study.byRadius().stream().map(Performance::worstCase).toList())
                    .isSorted();
            assertThat(study.byRadius().get(study.byRadius().size() - 1).covered())
                    .isOne();
        }
    }

    @Test
    void aSetThatTheScenarioRulesOutIsLeftOutAndItsOwnIsMarked() {
        Scenario capped = FEW_SAMPLES
                .with(Input.MAX_DEMAND, 900)
                .with(Input.AMBIGUITY, AmbiguityKind.CVAR.ordinal())
                .with(Input.RADIUS, 3);
        assertThat(study(capped).otherSets())
                .extracting(Performance::name)
                .containsExactly("Kullback–Leibler, radius 0.1", "CVaR, radius 3 (as set)", "Box");
    }

    @Test
    void theHeadlineTakesNoEndOfTheRangeTriedForALimitAndDoesNotRepeatItself() {
        Robustness study = study(FEW_SAMPLES);
        assertThat(study.finding()).contains("at every radius tried up to").containsOnlyOnce(study.gap(study.best()));
        assertThat(study.winsThroughout()).isFalse();
        assertThat(study.caveat()).isEmpty();
    }

    private static Robustness study(Scenario scenario) {
        return RobustnessStudy.run(scenario, Runnable::run, Progress.NONE, soFar -> {});
    }
}
