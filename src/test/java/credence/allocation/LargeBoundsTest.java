package credence.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A budget, a cap or demands near 1e9 must not make the LP infeasible, or cost it its precision. */
class LargeBoundsTest {
    private static final double HUGE = 0.999e9;

    /** Which part of a problem is huge, beside others of ordinary size. */
    enum Huge {
        BUDGET,
        CAPS,
        CAPS_OVER_SMALL_DEMANDS,
        DEMANDS,
        ONE_REGION,
        COSTS
    }

    @ParameterizedTest
    @EnumSource(Huge.class)
    void theLpReachesTheExactObjective(Huge huge) {
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 60; round++) {
            Problem problem = problem(huge, random);
            double expected = Solver.exact().solve(problem).objective();

            Solution found = Solver.lp().solve(problem);

            assertThat(found.objective()).as("round %d", round).isCloseTo(expected, withinPercentage(1e-4));
            assertThat(found.allocation().total()).isLessThanOrEqualTo(problem.budget());
        }
    }

    static Problem problem(Huge huge, SplittableRandom random) {
        List<Need> needs = new ArrayList<>();
        double demand = 0;
        for (int region = 0; region < 3; region++) {
            double size = huge == Huge.DEMANDS || (huge == Huge.ONE_REGION && region == 0)
                    ? HUGE
                    : huge == Huge.CAPS_OVER_SMALL_DEMANDS ? 0.1 : 200;
            double cost = huge == Huge.COSTS ? HUGE : 5000;
            double cap = huge == Huge.CAPS || huge == Huge.CAPS_OVER_SMALL_DEMANDS
                    ? HUGE
                    : random.nextBoolean() ? size : Double.POSITIVE_INFINITY;
            Terms terms = new Terms(
                    "R" + region, cost * random.nextDouble(0.2, 1), cost * random.nextDouble(0.05, 1), 0, cap);
            needs.add(Need.of(terms, random.doubles(8, size / 2, size).toArray()));
            demand += size;
        }
        double budget = huge == Huge.BUDGET || random.nextBoolean() ? HUGE : demand * random.nextDouble(0.3, 1);
        return new Problem(needs, budget, random.nextBoolean() ? 0.01 : random.nextDouble(50), 1, false);
    }
}
