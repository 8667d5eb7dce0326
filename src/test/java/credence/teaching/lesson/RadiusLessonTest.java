package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.allocation.Solver;
import credence.allocation.Wasserstein;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadiusLessonTest {
    private final Lesson lesson = new RadiusLesson();

    /** The lesson draws on seed 1; its claims must not depend on that. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void droBeatsTheSampleAverageWhereShortageIsDearAndSamplesAreFew(long seed) {
        RadiusChoices dear = RadiusChoices.of(50_000, 10, seed);
        assertThat(Shown.answer(lesson)).isEqualTo("It saves over 20%");
        assertThat(saving(dear)).isGreaterThan(0.2);
        assertThat(saving(RadiusChoices.of(5000, 10, seed))).isLessThan(0.01);
        assertThat(saving(RadiusChoices.of(50_000, 100, seed))).isLessThan(0.01);
        for (int rule = 0; rule < 3; rule++) {
            double[] radii = RadiusLesson.radii(dear, rule);
            assertThat(dear.realCost(event -> radii[event])).as("rule %d", rule).isLessThan(dear.realCost(event -> 0));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void spSendsItsLargestSampleWhichIsPassedOneTimeInEleven(long seed) {
        RadiusChoices run = RadiusChoices.of(50_000, 10, seed);
        assertThat(run.plainPlans())
                .isEqualTo(run.events().stream().map(need -> need.sample(9)).toList());
        assertThat(run.plainPlans().stream()
                        .mapToDouble(Promises.DEMAND::chanceAbove)
                        .average()
                        .orElseThrow())
                .isCloseTo(1.0 / 11, within(0.012));
        assertThat(1 - run.terms().serviceLevel()).isCloseTo(1.0 / 51, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"5000,5", "20000,35", "50000,100"})
    void theShortCutsAgreeWithTheSolverAndWithASearchOfEveryRadius(double cost, int samples) {
        RadiusChoices run = RadiusChoices.of(cost, samples, 1);
        for (int event = 0; event < 20; event++) {
            double plan = Solver.exact()
                    .allocate(Classroom.alone(run.events().get(event), event, 2))
                    .amount(0);
            assertThat(run.plan(event, event)).isCloseTo(plan, within(1e-3));
            assertThat(run.realCost(plan))
                    .isCloseTo(
                            Classroom.expectedLoss(Classroom.whole(run.terms(), Promises.DEMAND), plan),
                            withinPercentage(1));
        }
        assertThat(run.bestFixed())
                .isEqualTo(Collections.min(
                        RadiusChoices.RADII, Comparator.comparingDouble(radius -> run.realCost(event -> radius))));
    }

    /** With five samples each fold is one of them, whatever the shuffle. */
    @Test
    void aHeldOutSampleIsMetByAPlanMadeWithoutIt() {
        RadiusChoices run = RadiusChoices.of(50_000, 5, 1);
        double[] samples = run.events().get(0).samples();
        double gap = samples[4] - samples[3];
        double over =
                Arrays.stream(samples, 0, 4).map(sample -> samples[4] - sample).sum();
        assertThat(run.heldOutLosses(0)[0]).isCloseTo((50_000 * gap + 1000 * over) / 5, within(1e-6));
        assertThat(run.heldOut(0)).isCloseTo(gap / Wasserstein.rise(run.terms()), within(0.25));
    }

    @Test
    void theShrinkingRadiusFallsWithTheSamplesAndTheLearnedOneStartsAtZero() {
        Dials shrinking = Dials.START.with(RadiusLesson.RULE, 1);
        assertThat(Shown.of(lesson, shrinking).ys(1, "s/√N"))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .isEqualTo(Shown.of(lesson, shrinking.with(RadiusLesson.UNMET, 50_000))
                        .ys(1, "s/√N"));
        assertThat(Shown.of(lesson, lesson.question().proof()).y(1, "Learned")).isZero();
    }

    @Test
    void theReadingSaysThatARuleSavesOnlyWhereItsLineIsUnderThatOfSp() {
        for (int samples : List.of(5, 20, 100)) {
            for (int cost : List.of(5000, 20_000, 50_000)) {
                Shown shown = Shown.of(
                        lesson, Dials.START.with(RadiusLesson.SAMPLES, samples).with(RadiusLesson.UNMET, cost));
                double ratio = shown.y(0, "Holding out") / shown.y(0, "SP");
                assertThat(shown.reading())
                        .contains(
                                Math.abs(ratio - 1) < 5e-4
                                        ? "and costs the same"
                                        : ratio < 1 ? "and saves" : "% more.");
            }
        }
    }

    private static double saving(RadiusChoices run) {
        double best = run.bestFixed();
        return 1 - run.realCost(event -> best) / run.realCost(event -> 0);
    }
}
