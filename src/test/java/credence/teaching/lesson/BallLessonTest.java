package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.allocation.Need;
import credence.allocation.Problem;
import credence.chart.Mark;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BallLessonTest {
    private final Lesson lesson = new BallLesson();
    private final Shown curves = Shown.of(lesson, lesson.question().proof());

    private Shown moves(int ball, double radius) {
        return Shown.of(lesson, Dials.START.with(BallLesson.BALL, ball).with(BallLesson.RADIUS, radius));
    }

    @Test
    void withOrderOneAndNoCapThePlanStaysAndEachUnitOfRadiusCostsTheUnmetCost() {
        assertThat(Shown.answer(lesson)).isEqualTo("It stays where it is");
        assertThat(Arrays.stream(curves.ys(0, "Order 1")).distinct()).hasSize(1);
        double[] radii = curves.xs(1, "Order 1");
        double[] costs = curves.ys(1, "Order 1");
        for (int point = 0; point < radii.length; point++) {
            assertThat(costs[point]).isCloseTo(costs[0] + 5000 * radii[point], within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 120, 170, 400})
    void everyPlanGetsTheSameSurcharge(double plan) {
        Problem problem =
                Classroom.alone(Need.of(Classroom.STANDARD_TERMS, moves(0, 0).xs(0, "Samples, 10% each")), 0, 1);
        assertThat(problem.withRadius(7).worstCaseCost(plan) - problem.worstCaseCost(plan))
                .isCloseTo(35_000, within(1e-6));
    }

    @Test
    void withACapThePlanJumpsOnceAndWithOrderTwoItRisesSteadily() {
        assertThat(Arrays.stream(curves.ys(0, "Order 1, cap"))
                        .map(plan -> Math.rint(plan * 1e6))
                        .distinct())
                .hasSize(2);
        double[] smooth = curves.ys(0, "Order 2");
        for (int point = 1; point < smooth.length; point++) {
            assertThat(smooth[point] - smooth[point - 1]).isBetween(0.01, 0.2);
        }
        for (String limited : List.of("Order 1, cap", "Order 2")) {
            assertThat(Arrays.stream(curves.ys(1, limited)).max().orElseThrow()).isLessThan(curves.y(1, "Now"));
        }
    }

    @Test
    void theDrawnWorstCaseIsAWholeDistributionAsFarAwayAsTheRadiusAllows() {
        Shown shown = moves(0, 4);
        assertThat(Arrays.stream(shown.ys(0, "Worst case")).sum()).isCloseTo(1, within(1e-9));
        assertThat(shown.marks(0, Mark.Arrow.class).stream()
                        .mapToDouble(arrow -> 0.1 * (arrow.toX() - arrow.fromX()))
                        .sum())
                .isCloseTo(4, within(1e-9));
        assertThat(moves(0, 0).marks(0, Mark.Arrow.class)).isEmpty();
    }

    @Test
    void bothCostsInTheReadingAreThoseOfThePlanOnShow() {
        for (int ball = 0; ball < 3; ball++) {
            for (double radius : Shown.values(BallLesson.RADIUS)) {
                Shown shown = moves(ball, radius);
                double plan = shown.marks(0, Mark.Moment.class).get(0).x();
                double[] at = shown.xs(0, "Worst case");
                double[] mass = shown.ys(0, "Worst case");
                double plain = Arrays.stream(shown.xs(0, "Samples, 10% each"))
                                .map(demand -> Classroom.STANDARD_TERMS.loss(plan, demand))
                                .sum()
                        / 10;
                double worst = IntStream.range(0, at.length)
                        .mapToDouble(stem -> mass[stem] * Classroom.STANDARD_TERMS.loss(plan, at[stem]))
                        .sum();
                assertThat(shown.reading())
                        .contains(Classroom.money(plain) + " on the samples, and " + Classroom.money(worst));
            }
        }
        assertThat(moves(1, 10).reading()).contains("$40.2k on the samples");
    }

    @Test
    void theReadingGivesTheRightReasonAtEveryRadius() {
        for (double radius : Shown.values(BallLesson.RADIUS)) {
            assertThat(moves(0, radius).reading()).contains("as on the samples alone");
            Shown capped = moves(1, radius);
            double[] stems = capped.xs(0, "Worst case");
            assertThat(capped.reading()).contains(radius < 3.7 ? "as on the samples alone" : "has jumped");
            if (radius >= 3.7) {
                assertThat(stems[stems.length - 1]).isEqualTo(200);
                assertThat(stems[stems.length - 2]).isLessThan(171);
            }
            if (radius > 0) {
                Shown squared = moves(2, radius);
                DoubleSummaryStatistics lengths = squared.marks(0, Mark.Arrow.class).stream()
                        .mapToDouble(arrow -> arrow.toX() - arrow.fromX())
                        .summaryStatistics();
                assertThat(squared.reading()).contains("moves 100%", "Every sample moves");
                assertThat(lengths.getMax()).isCloseTo(-5 * lengths.getMin(), within(1e-6));
            }
        }
    }
}
