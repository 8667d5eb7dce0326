package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.lesson.Dials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PromiseLessonTest {
    /** The lesson draws on seed 1; its claims must not depend on that. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void plainSpPromisesTooLittleAndMoreSamplesOnlyShrinkTheError(long seed) {
        Promises few = Promises.of(Promises.samples(10, seed), 0, 2);
        Promises many = Promises.of(Promises.samples(100, seed), 0, 2);
        assertThat(Shown.answer(new PromiseLesson())).isEqualTo("Less than half the time");
        assertThat(many.kept()).isBetween(0.2, 0.5);
        assertThat(many.realised() - many.promised()).isPositive().isLessThan((few.realised() - few.promised()) / 2);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void withMoreSamplesASmallerRadiusIsAsSafe(long seed) {
        assertThat(Promises.of(Promises.samples(100, seed), 3, 2).kept())
                .isGreaterThan(0.9)
                .isGreaterThan(Promises.of(Promises.samples(10, seed), 9, 2).kept());
    }

    @ParameterizedTest
    @CsvSource({"1,5", "1,10", "1,100", "2,5", "2,10", "2,100"})
    void aRadiusMakesThePromiseSaferAndWithOrderTwoTooMuchWastesSupplies(int order, int samples) {
        Shown shown = Shown.of(
                new PromiseLesson(),
                Dials.START.with(PromiseLesson.ORDER, order - 1).with(PromiseLesson.SAMPLES, samples));
        double[] kept = shown.xs(1, "Every radius");
        double[] cost = shown.ys(1, "Every radius");
        assertThat(kept).isSorted();
        assertThat(kept[0]).isLessThan(0.5);
        assertThat(kept[kept.length - 1]).isGreaterThan(0.95);
        assertThat(cost[cost.length - 1] / cost[0]).isBetween(order == 1 ? 1.0 : 1.2, order == 1 ? 1.0 : 2);
    }
}
