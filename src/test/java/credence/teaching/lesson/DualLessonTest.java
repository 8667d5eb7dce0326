package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import credence.allocation.Solver;
import credence.chart.Mark;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DualLessonTest {
    private static final double[] PRICES = Shown.values(DualLesson.PRICE);

    private final Lesson lesson = new DualLesson();

    @Test
    void everyBoundIsAboveTheWorstCaseAndTheLeastIsExact() {
        for (double plan = 150; plan <= 200; plan += 5) {
            for (double radius : Shown.values(DualLesson.RADIUS)) {
                double worst = Classroom.alone(DualLesson.NEED, radius, 1).worstCaseCost(plan);
                double sent = plan;
                double least = IntStream.rangeClosed(0, 6000)
                        .mapToDouble(price -> new PricedMoves(DualLesson.NEED, sent, price).bound(radius))
                        .min()
                        .orElseThrow();
                assertThat(least - worst).isBetween(-1e-6, radius);
            }
        }
    }

    @Test
    void theBestPriceFallsAsTheRadiusGrowsAndIsWhatTheLastMoveEarns() {
        assertThat(Shown.answer(lesson)).isEqualTo("It falls");
        assertThat(lesson.draw(lesson.question().proof()).reading()).contains("this price is best");
        // From 160 and from 140 to the cap: (150k − 10k) / 40 and (150k − 30k) / 60.
        assertThat(List.of(bestPrice(170, 8), bestPrice(170, 28))).containsExactly(3500.0, 2000.0);
        assertThat(Arrays.stream(Shown.values(DualLesson.RADIUS))
                        .map(radius -> -bestPrice(170, radius))
                        .toArray())
                .isSorted();
    }

    @Test
    void theAdviceLeadsToALowerBoundAndOnlySteepArrowsAreDrawn() {
        for (double plan : List.of(150.0, 170.0, 185.0, 200.0)) {
            for (double price = 0; price <= 6000; price += 350) {
                Shown shown =
                        Shown.of(lesson, Dials.START.with(DualLesson.PLAN, plan).with(DualLesson.PRICE, price));
                if (!shown.reading().contains("is best")) {
                    double step = shown.reading().contains("raise") ? 1 : -1;
                    assertThat(new PricedMoves(DualLesson.NEED, plan, price + step).bound(8))
                            .isLessThan(shown.y(1, "Now"));
                }
                for (Mark.Arrow arrow : shown.marks(0, Mark.Arrow.class)) {
                    assertThat((arrow.toY() - arrow.fromY()) / Math.abs(arrow.toX() - arrow.fromX()))
                            .isGreaterThan(price);
                }
            }
        }
    }

    @Test
    void noPlanAndPriceBeatTheLpAndTheBestOnTheDialsComeNear() {
        for (double radius : Shown.values(DualLesson.RADIUS)) {
            double least = Arrays.stream(Shown.values(DualLesson.PLAN))
                    .map(plan -> new PricedMoves(DualLesson.NEED, plan, bestPrice(plan, radius)).bound(radius))
                    .min()
                    .orElseThrow();
            assertThat(Solver.lp()
                            .solve(Classroom.alone(DualLesson.NEED, radius, 1))
                            .objective())
                    .as("radius %s", radius)
                    .isBetween(0.985 * least, least + 0.1);
        }
    }

    private static double bestPrice(double plan, double radius) {
        return Arrays.stream(PRICES)
                .boxed()
                .min(Comparator.comparingDouble(price -> new PricedMoves(DualLesson.NEED, plan, price).bound(radius)))
                .orElseThrow();
    }
}
