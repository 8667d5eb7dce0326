package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.chart.BarFigure;
import credence.chart.Mark;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AmbiguityLessonTest {
    private static final int SCARF = 0;
    private static final int KL = 1;
    private static final int CVAR = 2;
    private static final int BOX = 3;
    private static final int WASSERSTEIN = 4;

    private final Lesson lesson = new AmbiguityLesson();

    @Test
    void onlyScarfsAndWassersteinsWorstCasesPassTheLargestSample() {
        assertThat(Shown.answer(lesson)).isEqualTo("Only Scarf's and Wasserstein's");
        assertThat(highest(shown(SCARF, 0))).isGreaterThan(195);
        assertThat(highest(shown(BOX, 0))).isIn(112.0, 195.0);
        for (double radius : List.of(1.0, 6.0, 20.0)) {
            assertThat(highest(shown(WASSERSTEIN, radius))).isBetween(195.1, 245.0);
        }
        for (double radius : Shown.values(AmbiguityLesson.WEIGHTS)) {
            for (int set : List.of(KL, CVAR)) {
                Shown shown = shown(set, radius);
                assertThat(AmbiguityLesson.NEED.samples()).contains(shown.xs(0, "Worst case"));
                assertThat(shown.reading()).contains("puts none");
            }
        }
    }

    @Test
    void eachWorstCaseKeepsToItsSet() {
        Shown scarf = shown(SCARF, 0);
        double[] at = scarf.xs(0, "Worst case");
        double[] mass = scarf.ys(0, "Worst case");
        assertThat(mass[0] * at[0] + mass[1] * at[1]).isCloseTo(151, within(1e-6));
        assertThat(Math.sqrt(mass[0] * mass[1]) * (at[1] - at[0]))
                .isCloseTo(Classroom.deviation(AmbiguityLesson.NEED), within(1e-6));
        assertThat(Arrays.stream(shown(KL, 0.5).ys(0, "Worst case"))
                        .map(weight -> weight * Math.log(10 * weight))
                        .sum())
                .isCloseTo(0.5, within(1e-6));
        assertThat(Arrays.stream(shown(CVAR, 1.5).ys(0, "Worst case")).max().orElseThrow())
                .isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aRadiusRunsFromSpToTheBoxAndScarfsSetHasNone() {
        for (int set : List.of(KL, CVAR, WASSERSTEIN)) {
            assertThat(cost(set, 0)).isCloseTo(plain(), withinPercentage(0.01));
        }
        // The box's plan loses the same at both ends: 5/6 of the way from 112 to 195.
        for (int set : List.of(KL, CVAR, BOX)) {
            assertThat(cost(set, 9)).isCloseTo(1000 * 83 * 5.0 / 6, withinPercentage(0.01));
            assertThat(shown(set, 9).reading()).startsWith("The plan of 181.2 ");
        }
        assertThat(cost(SCARF, 0)).isEqualTo(cost(SCARF, 9));
    }

    @Test
    void theDualsThatAreShownGiveTheCostsThatAreShown() {
        double deviation = Classroom.deviation(AmbiguityLesson.NEED);
        assertThat(cost(SCARF, 0)).isCloseTo(deviation * Math.sqrt(5e6), withinPercentage(0.01));
        assertThat(plan(shown(SCARF, 0))).isCloseTo(151 + deviation * 2 / Math.sqrt(5), within(0.05));
        double[] tilted = losses(shown(KL, 0.5));
        assertThat(least(price -> 0.5 * price
                        + price
                                * Math.log(Arrays.stream(tilted)
                                                .map(loss -> Math.exp(loss / price))
                                                .sum()
                                        / 10)))
                .isCloseTo(cost(KL, 0.5), withinPercentage(0.05));
        double[] tail = losses(shown(CVAR, 0.5));
        assertThat(least(level -> level
                        + 0.15
                                * Arrays.stream(tail)
                                        .map(loss -> Math.max(0, loss - level))
                                        .sum()))
                .isCloseTo(cost(CVAR, 0.5), withinPercentage(0.05));
    }

    private static double least(DoubleUnaryOperator bound) {
        return IntStream.rangeClosed(10, 1000)
                .mapToDouble(step -> bound.applyAsDouble(100 * step))
                .min()
                .orElseThrow();
    }

    private static double[] losses(Shown shown) {
        return Arrays.stream(AmbiguityLesson.NEED.samples())
                .map(demand -> Classroom.STANDARD_TERMS.loss(plan(shown), demand))
                .toArray();
    }

    private static double plan(Shown shown) {
        return shown.marks(0, Mark.Moment.class).get(0).x();
    }

    private static double highest(Shown shown) {
        return Arrays.stream(shown.xs(0, "Worst case")).max().orElseThrow();
    }

    private static double plain() {
        return Classroom.expectedLoss(AmbiguityLesson.NEED, 178);
    }

    private double cost(int set, double radius) {
        return ((BarFigure) shown(set, radius).picture().figures().get(1))
                .bars()
                .get(1 + set)
                .to();
    }

    private Shown shown(int set, double radius) {
        return Shown.of(
                lesson,
                Dials.START
                        .with(AmbiguityLesson.SET, set)
                        .with(set == WASSERSTEIN ? AmbiguityLesson.RADIUS : AmbiguityLesson.WEIGHTS, radius));
    }
}
