package credence.allocation;

import static credence.allocation.RandomProblems.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeUnitsTest {
    @Test
    void theBestPlanNeedNotBeThatOfTheFractionalPrice() {
        List<Need> needs =
                List.of(Need.of(new Terms("A", 2, 6, 0, 6), 2, 2), Need.of(new Terms("B", 1, 5, 0, 3), 1, 3));
        for (Solver solver : List.of(Solver.exact(), Solver.lp())) {
            Solution solution = solver.solve(new Problem(needs, 3, 0.5, 1, true));
            assertThat(solution.allocation().amounts()).containsExactly(2, 1);
            assertThat(solution.objective()).isCloseTo(4, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false, 1000", "2, false, 1000", "1, true, 300", "2, true, 300"})
    void matchesBruteForceAtAnyRadius(int order, boolean withStock, int trials) {
        RandomProblems random = new RandomProblems(31 + order);
        int solved = 0;
        int missed = 0;
        while (solved < trials) {
            List<Need> needs = random.needs(3, 5, solved % 4 == 0);
            double radius = random.pick(0, 0.01, 0.1, 0.3, 0.5, 1, 2, 5, 40);
            Problem problem = withStock
                    ? new Problem(needs, NONE, radius, order, true, random.stock(needs, 2))
                    : new Problem(needs, random.pick(1, 2, 3, 5, 7.5, 10), radius, order, true);
            if (problem.obstacle().isEmpty()) {
                solved++;
                double found = Solver.exact().solve(problem).objective();
                double least = bruteForce(problem, new double[needs.size()], 0);
                assertThat(found).isGreaterThanOrEqualTo(least - 1e-7);
                missed += found > least + 1e-7 ? 1 : 0;
            }
        }
        assertThat(missed).isLessThanOrEqualTo(trials / 100);
    }

    private static double bruteForce(Problem problem, double[] plan, int region) {
        Inventory stock = problem.inventory();
        if (region == plan.length) {
            if (stock == null) {
                return problem.worstCaseCost(plan);
            }
            List<Terms> fixed = IntStream.range(0, plan.length)
                    .mapToObj(each -> problem.terms().get(each).withBounds(plan[each], plan[each]))
                    .toList();
            return stock.obstacle(fixed, true).isPresent()
                    ? NONE
                    : problem.worstCaseCost(plan)
                            + stock.movesTo(fixed, plan).stream()
                                    .mapToDouble(Move::cost)
                                    .sum();
        }
        Terms terms = problem.needs().get(region).terms();
        double left = (stock == null ? problem.budget() : stock.total())
                - Arrays.stream(plan, 0, region).sum();
        double least = NONE;
        for (int amount = (int) terms.atLeast(); amount <= Math.min(left, terms.atMost()); amount++) {
            plan[region] = amount;
            least = Math.min(least, bruteForce(problem, plan, region + 1));
        }
        return least;
    }
}
