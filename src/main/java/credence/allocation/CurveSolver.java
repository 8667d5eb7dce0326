package credence.allocation;

import java.util.List;

/** Finds one problem's best plans for given cost curves, one a region. Only the budget or the stock ties the regions. */
interface CurveSolver {
    static CurveSolver of(Problem problem) {
        Inventory stock = problem.inventory();
        return stock == null ? new BudgetSolver(problem) : new StockSolver(problem, stock);
    }

    /** What the adversary buys against the best fractional plan at a transport price. */
    double transport(Dual dual);

    Allocation fractional(List<? extends CostCurve> curves);

    Allocation whole(List<? extends CostCurve> curves);
}
