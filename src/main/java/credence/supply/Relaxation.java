package credence.supply;

import credence.allocation.Problem;
import credence.allocation.SeparateCosts;
import credence.allocation.Terms;
import credence.allocation.WorstCase;
import credence.supply.mip.ConvexCost;
import credence.supply.mip.Effort;
import credence.supply.mip.Search;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A model without its whole numbers, solved, and ready for the search that makes them whole.
 *
 * <p>A Wasserstein ball's costs hold at one transport price. That price starts as the best for each item alone, and then
 * answers the model's own prices for a few rounds. Each round gives a Lagrangian bound, which holds at every transport price.
 */
final class Relaxation<M extends SupplyModel> {
    private static final int MOST_ROUNDS = 12;
    private static final long MOST_EFFORT = 100_000_000;
    private static final double SETTLED = 1e-6;

    private final List<Problem> problems;
    private final List<ItemCosts> costs;
    private final Function<List<ItemCosts>, M> build;
    private final Effort effort;
    private final M model;
    private final Search search;
    private double lagrangian = Double.NEGATIVE_INFINITY;

    private Relaxation(
            List<Problem> problems, List<ItemCosts> costs, Function<List<ItemCosts>, M> build, Effort effort) {
        this.problems = problems;
        this.costs = costs;
        this.build = build;
        this.effort = effort;
        this.model = build.apply(costs);
        this.search = new Search(model.program(), effort);
    }

    /** @param problems one an item, in which each region has the finite limits that its variable has */
    static <M extends SupplyModel> Relaxation<M> solve(
            List<Problem> problems, Function<List<ItemCosts>, M> build, Effort effort) {
        List<ItemCosts> first = problems.stream()
                .map(problem -> ItemCosts.of(SeparateCosts.of(problem), problem.wholeUnits()))
                .toList();
        Relaxation<M> best = new Relaxation<>(problems, first, build, effort);
        if (best.isGeneral()) {
            return best;
        }
        Relaxation<M> last = best;
        double bound = last.lagrangianBound();
        double least = last.trueCost();
        boolean improved = true;
        for (int round = 1; round < MOST_ROUNDS && least - bound > SETTLED * least && mayGoOn(effort); round++) {
            // Answering the prices can swing to and fro. Answering the amounts never does harm, but can stall.
            last = improved ? last.answeringPrices() : last.answering(last.search.relaxed());
            bound = Math.max(bound, last.lagrangianBound());
            double cost = last.trueCost();
            improved = cost < least || !improved;
            if (cost < least && !effort.wasCancelled()) {
                least = cost;
                best = last;
            }
        }
        best.lagrangian = bound;
        return best;
    }

    private static boolean mayGoOn(Effort effort) {
        return effort.spent() < MOST_EFFORT && !effort.wasCancelled();
    }

    /** The problem with no region allowed more than there is in all. */
    static Problem capped(Problem problem, double total) {
        return problem.withNeeds(problem.needs().stream()
                .map(need -> {
                    Terms terms = need.terms();
                    double most = Math.min(terms.atMost(), Math.max(terms.least(problem.wholeUnits()), total));
                    return need.withTerms(terms.withBounds(terms.atLeast(), most));
                })
                .toList());
    }

    M model() {
        return model;
    }

    Search search() {
        return search;
    }

    /** No plan costs less. It rises as the search goes on, unless the costs hold at one transport price only. */
    double bound() {
        return (isGeneral() ? search.bound() + shared() : lagrangian) - model.tieBreaking();
    }

    boolean isGeneral() {
        return costs.stream().allMatch(ItemCosts::isGeneral);
    }

    private double shared() {
        return costs.stream().mapToDouble(ItemCosts::shared).sum();
    }

    /** The same model at the transport prices with which the adversary answers a solution. */
    Relaxation<M> answering(double[] solution) {
        return repriced(item -> SeparateCosts.against(problems.get(item), amounts(item, solution)));
    }

    /** The same model under the distribution that is worst for a solution. Its search gives bounds on the true problem. */
    Relaxation<M> underWorstCase(double[] solution) {
        return withCosts(item ->
                ItemCosts.under(WorstCase.against(problems.get(item), amounts(item, solution)), problems.get(item)));
    }

    /** How far the model overstates a solution's cost, since the adversary would answer it at other transport prices. */
    double overstatement(double[] solution) {
        double excess = 0;
        for (int item = 0; item < costs.size(); item++) {
            if (!costs.get(item).isGeneral()) {
                double[] amounts = amounts(item, solution);
                excess += costs.get(item).shared() - problems.get(item).worstCaseCost(amounts);
                for (int region = 0; region < amounts.length; region++) {
                    excess += costs.get(item).regions().get(region).at(amounts[region]);
                }
            }
        }
        return excess;
    }

    private Relaxation<M> answeringPrices() {
        return repriced(item -> SeparateCosts.atWorths(problems.get(item), worths(item)));
    }

    private Relaxation<M> repriced(IntFunction<SeparateCosts> answer) {
        return withCosts(
                item -> ItemCosts.of(answer.apply(item), problems.get(item).wholeUnits()));
    }

    /** With new costs for the items that have a transport price. */
    private Relaxation<M> withCosts(IntFunction<ItemCosts> changed) {
        List<ItemCosts> next = IntStream.range(0, costs.size())
                .mapToObj(item -> costs.get(item).isGeneral() ? costs.get(item) : changed.apply(item))
                .toList();
        Relaxation<M> repriced = new Relaxation<>(problems, next, build, effort);
        repriced.lagrangian = lagrangian;
        return repriced;
    }

    private double trueCost() {
        return search.relaxedBound() + shared() - overstatement(search.relaxed());
    }

    /** The relaxation's Lagrangian, with each item's part made least over the transport price too. */
    private double lagrangianBound() {
        double bound = search.relaxedBound() + shared();
        for (int item = 0; item < costs.size(); item++) {
            if (!costs.get(item).isGeneral()) {
                double[] worths = worths(item);
                ItemCosts lowest = ItemCosts.of(SeparateCosts.atWorths(problems.get(item), worths), false);
                bound += leastAt(problems.get(item), lowest, worths)
                        - leastAt(problems.get(item), costs.get(item), worths);
            }
        }
        return bound;
    }

    private static double leastAt(Problem problem, ItemCosts costs, double[] worths) {
        double total = costs.shared();
        for (int region = 0; region < worths.length; region++) {
            Terms terms = problem.needs().get(region).terms();
            ConvexCost cost = costs.regions().get(region);
            double amount = Math.max(
                    terms.least(problem.wholeUnits()),
                    Math.min(terms.most(problem.wholeUnits()), cost.bestAt(-worths[region])));
            total += cost.at(amount) + worths[region] * amount;
        }
        return total;
    }

    private double[] worths(int item) {
        return byRegion(item, region -> -search.price(model.amount(item, region)));
    }

    private double[] amounts(int item, double[] solution) {
        return byRegion(item, region -> Math.max(0, solution[model.amount(item, region)]));
    }

    private double[] byRegion(int item, IntToDoubleFunction value) {
        return IntStream.range(0, problems.get(item).needs().size())
                .mapToDouble(value)
                .toArray();
    }
}
