package credence.allocation;

/**
 * Minimises the {@link Dual} over the plan and the transport price together. {@link PriceSearch} finds the price, and a
 * {@link CurveSolver} the plan at each price that it tries. Whole units go on to {@link WholeUnitSearch}. A set that holds
 * for each region separately has no such price, and goes to {@link CuttingPlanes}.
 */
final class ExactSolver implements Solver {
    @Override
    public Solution solve(Problem problem) {
        if (problem.ambiguity() instanceof RegionalSet) {
            Allocation plan = allocate(problem);
            return new Solution(plan, problem.worstCaseCost(plan.amounts()) + plan.movingCost());
        }
        problem.requirePossible();
        CurveSolver solver = CurveSolver.of(problem);
        PriceSearch.Bracket price = PriceSearch.find(problem, solver::transport);
        Allocation plan = planAt(problem, solver, price);
        // Whole units move the plan, so the adversary gets to answer the whole one.
        Dual answer = problem.wholeUnits() ? problem.worstPrice(plan.amounts()) : new Dual(problem, price.high());
        return new Solution(plan, answer.cost(plan));
    }

    @Override
    public Allocation allocate(Problem problem) {
        problem.requirePossible();
        if (problem.ambiguity() instanceof RegionalSet set) {
            return CuttingPlanes.allocate(problem, set);
        }
        CurveSolver solver = CurveSolver.of(problem);
        return planAt(problem, solver, PriceSearch.find(problem, solver::transport));
    }

    private static Allocation planAt(Problem problem, CurveSolver solver, PriceSearch.Bracket price) {
        Dual dual = new Dual(problem, price.high());
        if (problem.wholeUnits()) {
            return WholeUnitSearch.improve(problem, solver, price.high(), solver.whole(dual.curves()));
        }
        Allocation plan = solver.fractional(dual.curves());
        if (price.lowShare() == 0) {
            return plan;
        }
        // Where the shadow price jumps at the best λ, the slope of the objective in the budget is the mix of both
        // sides.
        double below =
                solver.fractional(new Dual(problem, price.low()).curves()).shadowPrice();
        return new Allocation(
                plan.amounts(), plan.shadowPrice() + price.lowShare() * (below - plan.shadowPrice()), plan.moves());
    }
}
