package credence.supply;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.scenario.BadInputException;
import credence.supply.mip.Effort;
import credence.supply.mip.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Plans several items. It holds no state, and the same problem always gives the same plan unless it is cancelled. */
public final class SupplySolver {
    private SupplySolver() {}

    /** @throws BadInputException with the problem's {@link SupplyProblem#obstacle}, if it has one */
    public static SupplyPlan solve(SupplyProblem problem) {
        return solve(problem, share -> {}, () -> false);
    }

    /**
     * @param progress is told the share of the search that is done, on the calling thread; a search may end early
     * @param cancelled once true, the best plan so far is returned, with its bound
     * @throws BadInputException with the problem's {@link SupplyProblem#obstacle}, if it has one
     */
    public static SupplyPlan solve(SupplyProblem problem, DoubleConsumer progress, BooleanSupplier cancelled) {
        problem.obstacleWithoutTrips().ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        Effort effort = new Effort(progress, cancelled);
        Fleet fleet = problem.fleet();
        if (fleet != null) {
            return new TripPlanner(problem.supplies(), fleet).solve(effort);
        }
        List<ItemProblem> supplies = problem.supplies().stream()
                .map(each -> affordable(each, problem.funds()))
                .toList();
        List<Solution> alone = supplies.stream()
                .map(supply -> Solver.exact().solve(supply.problem()))
                .toList();
        double spent = IntStream.range(0, alone.size())
                .mapToDouble(item -> supplies.get(item).item().price()
                        * alone.get(item).allocation().total())
                .sum();
        if (spent > problem.funds()) {
            return shareFunds(supplies, alone, problem.funds(), effort);
        }
        double bound = IntStream.range(0, alone.size())
                .mapToDouble(item -> bound(supplies.get(item).problem(), alone.get(item)))
                .sum();
        return new SupplyPlan(alone.stream().map(Solution::allocation).toList(), List.of(), sum(alone), bound, false);
    }

    /** With a budget of no more than the funds buy. */
    private static ItemProblem affordable(ItemProblem supply, double funds) {
        Problem problem = supply.problem();
        double price = supply.item().price();
        return price == 0 || Double.isInfinite(funds)
                ? supply
                : supply.withProblem(problem.withBudget(
                        Math.max(problem.leastTotal(), Math.min(problem.budget(), funds / price * (1 + 1e-14)))));
    }

    /** Whole units under a ball whose price depends on the plan come from a search, which proves nothing. */
    private static double bound(Problem problem, Solution solution) {
        boolean searched = problem.wholeUnits() && problem.order() > 0 && !problem.ignoresRadius();
        return searched ? Solver.exact().solve(problem.withWholeUnits(false)).objective() : solution.objective();
    }

    /** The programme gives each priced item its total, and the item's own solver shares that out, ties and all. */
    private static SupplyPlan shareFunds(
            List<ItemProblem> supplies, List<Solution> alone, double funds, Effort effort) {
        List<ItemProblem> priced = supplies.stream()
                .filter(supply -> supply.item().price() > 0)
                .map(supply -> supply.withProblem(
                        Relaxation.capped(supply.problem(), supply.problem().budget())))
                .toList();
        Relaxation<FundsModel> relaxation = Relaxation.solve(
                priced.stream().map(ItemProblem::problem).toList(),
                costs -> new FundsModel(priced, funds, costs),
                effort);
        Search search = relaxation.search();
        boolean found = search.findSolution();
        if (found) {
            search.finish();
        }
        List<Solution> solutions = new ArrayList<>(alone);
        double bound = relaxation.bound();
        int next = 0;
        for (int item = 0; item < supplies.size(); item++) {
            Problem problem = supplies.get(item).problem();
            if (supplies.get(item).item().price() > 0) {
                double total = found ? search.best()[relaxation.model().total(next++)] : problem.leastTotal();
                solutions.set(item, Solver.exact().solve(problem.withBudget(total)));
            } else {
                bound += bound(problem, alone.get(item));
            }
        }
        List<Allocation> allocations = solutions.stream()
                .map(solution -> new Allocation(solution.allocation().amounts(), Double.NaN))
                .toList();
        return new SupplyPlan(allocations, List.of(), sum(solutions), bound, effort.wasCancelled());
    }

    private static double sum(List<Solution> solutions) {
        return solutions.stream().mapToDouble(Solution::objective).sum();
    }
}
