package credence.allocation;

/** Searches for the transport price, and fills the budget greedily at it. */
final class ExactSolver implements Solver {
    @Override
    public Solution solve(Problem problem) {
        PriceSearch.Bracket price = priceOf(problem);
        Allocation plan = planAt(problem, price);
        double[] amounts = plan.amounts();
        // Rounding moves the plan, so the adversary gets to answer the rounded one.
        return new Solution(
                plan,
                problem.wholeUnits() ? problem.worstCaseCost(amounts) : new Dual(problem, price.high()).value(amounts));
    }

    @Override
    public Allocation allocate(Problem problem) {
        return planAt(problem, priceOf(problem));
    }

    private static PriceSearch.Bracket priceOf(Problem problem) {
        problem.requirePossible();
        return PriceSearch.find(
                problem, dual -> dual.transportAgainstBestPlan(Fill.at(dual).shadowPrice()));
    }

    private static Allocation planAt(Problem problem, PriceSearch.Bracket price) {
        Dual dual = new Dual(problem, price.high());
        Allocation plan = Fill.at(dual);
        if (problem.wholeUnits()) {
            return WholeUnits.round(dual, plan);
        }
        if (price.lowShare() == 0) {
            return plan;
        }
        // Where the shadow price jumps at the best λ, the slope of the objective in the budget is the mix of both
        // sides.
        double below = Fill.at(new Dual(problem, price.low())).shadowPrice();
        return new Allocation(plan.amounts(), plan.shadowPrice() + price.lowShare() * (below - plan.shadowPrice()));
    }
}
