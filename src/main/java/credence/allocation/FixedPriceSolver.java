package credence.allocation;

/**
 * Finds one problem's best plans at fixed transport prices, for the searches over that price. At a fixed price each
 * region's cost is convex and piecewise linear, and the regions are tied only by the budget or the stock.
 */
interface FixedPriceSolver {
    static FixedPriceSolver of(Problem problem) {
        Inventory stock = problem.inventory();
        return stock == null ? new BudgetSolver() : new StockSolver(problem, stock);
    }

    /** What the adversary buys against the best fractional plan. */
    double transport(Dual dual);

    Allocation fractional(Dual dual);

    /** The best plan in whole units at this price, which need not be the best price for that plan. */
    Allocation whole(Dual dual);
}
