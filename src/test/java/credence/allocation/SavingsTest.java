package credence.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SavingsTest {
    private static Problem random(SplittableRandom random, int order, double radius, boolean capped, boolean whole) {
        List<Need> needs = IntStream.range(0, random.nextInt(1, 5))
                .mapToObj(region -> Need.of(
                        new Terms(
                                "R" + region,
                                random.nextInt(1, 10),
                                random.nextInt(0, 6),
                                0,
                                capped ? 45 : Double.POSITIVE_INFINITY),
                        random.doubles(random.nextInt(1, 25), 0, 40).toArray()))
                .toList();
        return new Problem(needs, random.nextBoolean() ? 1e9 : random.nextDouble(80), radius, order, whole);
    }

    private static double solved(Problem problem, double budget) {
        return Solver.exact()
                .solve(problem.withBudget(Math.min(budget, problem.budget())))
                .objective();
    }

    @Test
    void withNoRadiusTheCurveIsTheSolversCostAtEveryBudget() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            Problem problem = random(random, 1, 0, trial % 3 == 0, trial % 2 == 0);
            Savings savings = Savings.of(problem);
            for (int budget = 0; budget < 130; budget += 3) {
                assertThat(savings.cost(budget)).isCloseTo(solved(problem, budget), within(1e-8));
            }
        }
    }

    @Test
    void whereThePriceMovesWithTheBudgetTheCurveIsACloseUpperBound() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            Problem problem = random(random, 1 + trial % 2, random.nextDouble(20), trial % 4 < 2, false);
            Savings savings = Savings.of(problem);
            double scale = solved(problem, 0);
            for (int budget = 0; budget < 130; budget += 3) {
                assertThat(savings.cost(budget) - solved(problem, budget)).isBetween(-1e-8 * scale, 0.01 * scale);
            }
        }
    }

    @Test
    void eachUnitSpentSavesMoreThanThePriceAndTheNextDoesNot() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            Problem problem = random(random, 1, 0, false, true);
            double price = random.nextDouble(8);
            double spent = Savings.of(problem).spentAbove(price);
            assertThat(spent).isEqualTo(Math.rint(spent)).isLessThanOrEqualTo(problem.budget());
            assertThat(solved(problem, spent) - solved(problem, spent + 1)).isLessThan(price);
            if (spent > 0) {
                assertThat(solved(problem, spent - 1) - solved(problem, spent)).isGreaterThan(price);
            }
        }
    }
}
