package credence.allocation;

import java.util.List;

/** Shares a budget greedily, which is optimal since every region's cost is convex. */
record BudgetSolver(Problem problem) implements CurveSolver {
    @Override
    public double transport(Dual dual) {
        double shadowPrice = fractional(dual.curves()).shadowPrice();
        return dual.transportAgainstBestPlan(region -> shadowPrice);
    }

    @Override
    public Allocation fractional(List<? extends CostCurve> curves) {
        return BudgetFill.of(problem, curves);
    }

    @Override
    public Allocation whole(List<? extends CostCurve> curves) {
        return WholeUnitFill.round(problem, curves, fractional(curves));
    }
}
