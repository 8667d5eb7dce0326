package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.chart.Mark;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetLessonTest {
    private static final List<String> REGIONS = List.of("North", "Central", "South");

    private final Lesson lesson = new BudgetLesson();

    private static Dials at(double budget, double south) {
        return Dials.START.with(BudgetLesson.BUDGET, budget).with(BudgetLesson.SOUTH, south);
    }

    @ParameterizedTest
    @CsvSource({"450,5000", "350,8000", "300,2000", "420,1000", "100,5000", "600,5000"})
    void savingsFallAndEveryRegionThatIsServedEndsAtTheShadowPrice(double budget, double south) {
        Shown shown = Shown.of(lesson, at(budget, south));
        double price = shown.marks(0, Mark.Level.class).get(0).y();
        for (String region : REGIONS) {
            double[] savings = shown.ys(0, region);
            for (int point = 1; point < savings.length; point++) {
                assertThat(savings[point]).isLessThanOrEqualTo(savings[point - 1] + 1e-6);
            }
            // One step of 200 samples is worth up to 45.
            assertThat(shown.y(0, "Sent to " + region))
                    .isBetween(shown.x(0, "Sent to " + region) > 0 ? price - 45 : 0, price + 45);
        }
        Problem problem = BudgetLesson.problem(at(budget, south));
        double saved = Solver.exact().solve(problem).objective()
                - Solver.exact().solve(problem.withBudget(budget + 0.001)).objective();
        assertThat(saved / 0.001).isCloseTo(price, within(45.0));
    }

    @Test
    void aSlightlyHigherCostWinsAllOfATightBudget() {
        assertThat(Shown.answer(lesson)).isEqualTo("All of it");
        assertThat(lesson.draw(lesson.question().proof()).reading())
                .startsWith("Send North 0, Central 0 and South 150.")
                .doesNotContain("tie");
    }

    @Test
    void tiesAreSharedInProportionThoughStarvingARegionCostsNoMore() {
        Problem problem = BudgetLesson.problem(at(150, 5000));
        Shown shown = Shown.of(lesson, at(150, 5000));
        assertThat(shown.reading()).contains("North, Central and South tie");
        double lowest =
                problem.needs().stream().mapToDouble(need -> need.sample(0)).sum();
        for (int region = 0; region < REGIONS.size(); region++) {
            assertThat(shown.x(0, "Sent to " + REGIONS.get(region)))
                    .isCloseTo(150 * problem.needs().get(region).sample(0) / lowest, within(1e-9));
        }
        assertThat(problem.worstCaseCost(0, 10, 140))
                .isCloseTo(Solver.exact().solve(problem).objective(), within(1e-6));
    }

    @Test
    void anAmpleBudgetIsNotAllSpent() {
        assertThat(lesson.draw(at(600, 5000)).reading()).contains("The other 92 units would save nothing");
    }
}
