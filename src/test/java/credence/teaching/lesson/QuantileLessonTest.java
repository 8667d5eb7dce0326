package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantileLessonTest {
    private final Lesson lesson = new QuantileLesson();

    @ParameterizedTest
    @CsvSource({"1000,1000", "7000,7000", "5000,1000", "1000,1500", "10000,500", "500,10000"})
    void theBestPlanIsTheQuantileOfTheCostsAndTheMeanOnlyWhenTheyAreEqual(double unmet, double surplus) {
        Shown shown =
                Shown.of(lesson, Dials.START.with(QuantileLesson.UNMET, unmet).with(QuantileLesson.SURPLUS, surplus));
        double best = shown.x(1, "Best plan");
        assertThat(best).isCloseTo(QuantileLesson.DEMAND.quantile(unmet / (unmet + surplus)), within(0.15));
        assertThat(Math.abs(best - 150) < 0.15).isEqualTo(unmet == surplus);
        assertThat(Arrays.stream(shown.ys(1, "Total"))).allMatch(loss -> loss >= shown.y(1, "Best plan") - 1e-6);
    }

    @Test
    void oneMoreUnitPaysWhileTheWeightedChanceOfNeedingItIsTheGreater() {
        Shown shown = Shown.of(lesson, lesson.question().proof());
        double[] plans = shown.xs(1, "Total");
        double[] total = shown.ys(1, "Total");
        double[] over = shown.ys(1, "Over");
        double[] under = shown.ys(1, "Short");
        for (int point = 1; point < plans.length; point++) {
            double needed = QuantileLesson.DEMAND.chanceAbove((plans[point] + plans[point - 1]) / 2);
            assertThat((total[point - 1] - total[point]) / (plans[point] - plans[point - 1]))
                    .isCloseTo(5000 * needed - 1000 * (1 - needed), within(5.0));
            assertThat(over[point] + under[point]).isCloseTo(total[point], within(1e-6));
        }
    }

    @Test
    void atFiveToOneTheBestPlanRunsShortOneTimeInSix() {
        Shown shown = Shown.of(lesson, lesson.question().proof());
        assertThat(Shown.answer(lesson)).isEqualTo("One time in six");
        assertThat(QuantileLesson.DEMAND.chanceAbove(shown.x(1, "Best plan"))).isCloseTo(1.0 / 6, within(0.001));
        // The Normal newsvendor's loss is (cu + co)·σ·φ(z): 6,000 × 25 × φ(0.967) = 37,478.
        assertThat(shown.reading())
                .contains(
                        "174 runs short 17% of the time and loses $37.5k", "It is the best", "The mean runs short 50%");
        assertThat(lesson.draw(Dials.START).reading()).contains("The best, 150, runs short 50%");
    }
}
