package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.allocation.Need;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.forecast.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiskLessonTest {
    private final Lesson lesson = new RiskLesson();

    /** The promise holds if three or more of 20 samples are in the true top tenth: a binomial chance of 0.323. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void spKeepsItsPromiseOneTimeInThreeAndTheBallBuysSafetyWithUnits(long seed) {
        List<Need> samples = Promises.samples(20, seed);
        assertThat(Shown.answer(lesson)).isEqualTo("One time in three");
        assertThat(RiskLesson.kept(samples, 0, 0.1)).isCloseTo(0.323, within(0.08));
        assertThat(samples).allMatch(need -> new ChanceConstraint(need, 0).leastPlan(0.1) == need.sample(17));
        assertThat(samples.stream()
                        .mapToDouble(need -> Promises.DEMAND.chanceAbove(need.sample(17)))
                        .average()
                        .orElseThrow())
                .isCloseTo(3.0 / 21, within(0.015));
        assertThat(RiskLesson.kept(samples, 1, 0.1)).isGreaterThan(0.9);
        assertThat(RiskLesson.meanPlan(samples, 1, 0.1)).isGreaterThan(RiskLesson.meanPlan(samples, 0, 0.1) + 10);
        assertThat(RiskLesson.meanPlan(samples, 1, 0.05) - RiskLesson.meanPlan(samples, 1, 0.1))
                .as("ε/α alone grows by 10")
                .isGreaterThan(10);
    }

    @Test
    void thePlanIsTheLeastThatKeepsThePromiseAndItsRiskIsTheDualThatIsShown() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            Need need = Need.drawn(
                    Classroom.STANDARD_TERMS, Promises.DEMAND, Draws.random(5 * random.nextInt(2, 21), random));
            double risk = random.nextInt(2, 31) / 100.0;
            double radius = random.nextInt(41) / 20.0;
            ChanceConstraint ball = new ChanceConstraint(need, radius);
            double plan = ball.leastPlan(risk);

            assertThat(ball.worstRisk(plan)).isLessThanOrEqualTo(risk + 1e-9);
            assertThat(ball.worstRisk(plan - 1e-3)).isGreaterThan(risk);
            if (radius > 0) {
                // The dual is piecewise linear in λ, with a corner where a sample's move just pays.
                assertThat(Arrays.stream(need.samples())
                                .filter(sample -> sample < plan)
                                .map(sample -> 1 / (plan - sample))
                                .map(price -> price * radius
                                        + Arrays.stream(need.samples())
                                                .map(sample -> Math.max(0, 1 - price * Math.max(0, plan - sample)))
                                                .average()
                                                .orElseThrow())
                                .min()
                                .orElseThrow())
                        .isCloseTo(risk, within(1e-9));
            }
        }
    }

    @Test
    void aLargerRadiusKeepsThePromiseMoreOftenAndTheOpeningDoesNotSayHowOften() {
        assertThat(Shown.of(lesson, lesson.question().proof()).ys(1, "Every radius"))
                .isSorted();
        assertThat(lesson.draw(Dials.START).figures()).hasSize(1);
    }
}
