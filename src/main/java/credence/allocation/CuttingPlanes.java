package credence.allocation;

import java.util.List;

/**
 * Plans under a {@link RegionalSet} by Kelley's method: solve on each region's tangents, add the tangents at the answer,
 * and repeat. Tangents lie below the cost, so a plan at which they meet it is optimal.
 */
final class CuttingPlanes {
    /** How far a plan's cost may lie above the optimum, as a share. */
    private static final double PRECISION = 1e-9;

    /** A smooth cost takes about 20 rounds, since each one quarters the gap. */
    private static final int MOST_ROUNDS = 500;

    private CuttingPlanes() {}

    static Allocation allocate(Problem problem, RegionalSet set) {
        List<TangentCurve> curves = problem.needs().stream()
                .map(need -> new TangentCurve(set, need))
                .toList();
        CurveSolver solver = CurveSolver.of(problem);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Allocation plan = problem.wholeUnits() ? solver.whole(curves) : solver.fractional(curves);
            boolean changed = false;
            for (int region = 0; region < curves.size(); region++) {
                changed |= curves.get(region).refineAt(plan.amount(region), PRECISION);
                // The shadow price is what the next whole unit saves.
                changed |= problem.wholeUnits() && curves.get(region).refineAt(plan.amount(region) + 1, PRECISION);
            }
            if (!changed) {
                return plan;
            }
        }
        throw new IllegalStateException("The cutting planes do not settle");
    }
}
