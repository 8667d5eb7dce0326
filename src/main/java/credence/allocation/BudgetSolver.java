package credence.allocation;

/** Shares a budget greedily, which is optimal since every region's cost is convex. It holds no state. */
final class BudgetSolver implements FixedPriceSolver {
    @Override
    public double transport(Dual dual) {
        double shadowPrice = BudgetFill.at(dual).shadowPrice();
        return dual.transportAgainstBestPlan(region -> shadowPrice);
    }

    @Override
    public Allocation fractional(Dual dual) {
        return BudgetFill.at(dual);
    }

    @Override
    public Allocation whole(Dual dual) {
        return WholeUnitFill.round(dual, BudgetFill.at(dual));
    }
}
