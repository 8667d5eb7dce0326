package credence.allocation;

/** Searches for the transport price, and makes the best plan at it. */
final class ExactSolver implements Solver {
    @Override
    public Solution solve(Problem problem) {
        problem.requirePossible();
        Plans plans = Plans.of(problem);
        PriceSearch.Bracket price = PriceSearch.find(problem, plans::transport);
        Allocation plan = planAt(problem, plans, price);
        // Whole units move the plan, so the adversary gets to answer the whole one.
        Dual answer = problem.wholeUnits() ? problem.worstPrice(plan.amounts()) : new Dual(problem, price.high());
        return new Solution(plan, answer.cost(plan));
    }

    @Override
    public Allocation allocate(Problem problem) {
        problem.requirePossible();
        Plans plans = Plans.of(problem);
        return planAt(problem, plans, PriceSearch.find(problem, plans::transport));
    }

    private static Allocation planAt(Problem problem, Plans plans, PriceSearch.Bracket price) {
        Dual dual = new Dual(problem, price.high());
        if (problem.wholeUnits()) {
            return WholeSearch.improve(problem, plans, price.high(), plans.whole(dual));
        }
        Allocation plan = plans.fractional(dual);
        if (price.lowShare() == 0) {
            return plan;
        }
        // Where the shadow price jumps at the best λ, the slope of the objective in the budget is the mix of both
        // sides.
        double below = plans.fractional(new Dual(problem, price.low())).shadowPrice();
        return new Allocation(
                plan.amounts(), plan.shadowPrice() + price.lowShare() * (below - plan.shadowPrice()), plan.moves());
    }
}
