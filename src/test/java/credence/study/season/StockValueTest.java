package credence.study.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Savings;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.study.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The dynamic programme against trying every way to spend the stock, with costs taken from the solver. */
class StockValueTest {
    private static final int EVENTS = 3;
    private static final int SAMPLES = 3;
    private static final int STOCK = 11;

    private final Problem[][] problems = new Problem[EVENTS][SAMPLES];

    @Test
    void aTinySeasonMatchesBruteForce() {
        for (int seed = 0; seed < 12; seed++) {
            invent(new SplittableRandom(seed));
            StockValue value = StockValue.solve(
                    StockValue.StockSteps.covering(STOCK, EVENTS, true),
                    0,
                    EVENTS,
                    SAMPLES,
                    (position, sample) -> Savings.of(problems[position][sample]),
                    Runnable::run,
                    Progress.NONE);
            for (int position = 0; position < EVENTS; position++) {
                for (int stock = 1; stock <= STOCK; stock++) {
                    assertThat(value.worth(stock, EVENTS - position))
                            .isCloseTo(expected(position, stock - 1) - expected(position, stock), within(1e-9));
                    Problem problem = problems[position][0];
                    double spent = value.spend(Savings.of(problem), stock, EVENTS - position - 1);
                    assertThat(spent)
                            .isEqualTo(Math.rint(spent))
                            .isLessThanOrEqualTo(Math.min(stock, problem.budget()));
                    assertThat(cost(problem, (int) spent) + expected(position + 1, stock - (int) spent))
                            .isCloseTo(best(problem, position, stock), within(1e-9));
                }
            }
        }
    }

    private void invent(SplittableRandom random) {
        int budget = random.nextInt(3, 9);
        List<Terms> regions = Stream.of("A", "B")
                .map(name -> new Terms(name, random.nextInt(2, 10), random.nextInt(0, 3), 0, Double.POSITIVE_INFINITY))
                .toList();
        for (Problem[] position : problems) {
            Arrays.setAll(
                    position,
                    sample -> new Problem(
                            regions.stream()
                                    .map(terms -> Need.of(
                                            terms, random.doubles(4, 0, 6).toArray()))
                                    .toList(),
                            budget,
                            0.5,
                            1,
                            true));
        }
    }

    private double expected(int position, int stock) {
        return position == EVENTS
                ? 0
                : Arrays.stream(problems[position])
                        .mapToDouble(problem -> best(problem, position, stock))
                        .average()
                        .orElseThrow();
    }

    private double best(Problem problem, int position, int stock) {
        return IntStream.rangeClosed(0, (int) Math.min(stock, problem.budget()))
                .mapToDouble(spent -> cost(problem, spent) + expected(position + 1, stock - spent))
                .min()
                .orElseThrow();
    }

    private static double cost(Problem problem, int budget) {
        return Solver.exact().solve(problem.withBudget(budget)).objective();
    }
}
