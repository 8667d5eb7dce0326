package credence.allocation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds whole units when the radius moves the plan. At a fixed transport price λ the best whole plan is known exactly,
 * and the optimum is that of some price. But its cost is not convex in λ, so the fractional plan's price need not be it.
 *
 * <p>The fractional cost is convex and lies below, which confines the best price to a window. The search finds the
 * window, then halves the stretches between neighbouring plans that differ, those with the lowest bound first. Each new
 * plan is judged at the price that the adversary would answer it with, and the best one's price is tried too.
 */
final class WholeUnitSearch {
    private static final double SAME = 1e-10;
    private static final int MOST_PRICES = 40;

    /** A stretch narrower than this share of its prices is not halved. */
    private static final double NARROWEST = 1e-3;

    /** The shares of the way to the end of λ's range at which the window's edge is looked for. */
    private static final List<Double> STEPS = List.of(1 / 64.0, 1 / 16.0, 1 / 4.0, 1 / 2.0, 3 / 4.0, 15 / 16.0, 1.0);

    /** A price's plan, and its cost there without λ's own term; that part never rises with λ. */
    private record Probe(List<Double> amounts, double cost) {}

    private final Problem problem;
    private final CurveSolver solver;
    private final NavigableMap<Double, Probe> probes = new TreeMap<>();
    private final Set<List<Double>> judged = new HashSet<>();
    private Solution best;
    private double bestPrice;

    private WholeUnitSearch(Problem problem, CurveSolver solver, Allocation first) {
        this.problem = problem;
        this.solver = solver;
        this.best = new Solution(first, Double.POSITIVE_INFINITY);
    }

    /**
     * @param price the best for fractional amounts
     * @param first the whole plan at that price, which is kept unless another is better
     */
    static Allocation improve(Problem problem, CurveSolver solver, double price, Allocation first) {
        PriceSearch.Range range = PriceSearch.range(problem);
        return range.isOnePrice() ? first : new WholeUnitSearch(problem.listed(), solver, first).search(price, range);
    }

    private Allocation search(double price, PriceSearch.Range range) {
        record(price, best.allocation());
        if (mayBeBetter(price)) {
            widen(price, range.floor(), range);
            widen(price, range.top(), range);
            while (probes.size() < MOST_PRICES) {
                double next = probes.containsKey(bestPrice) ? mostPromising() : bestPrice;
                if (Double.isNaN(next)) {
                    break;
                }
                probe(next);
            }
        }
        return best.allocation();
    }

    /** Tries prices from the fractional one towards an end of the range, until no plan beyond could be better. */
    private void widen(double from, double end, PriceSearch.Range range) {
        for (double step : STEPS) {
            double price = step == 1 ? end : from + step * (end - from);
            if (price > 0 || !range.isOpenAtZero()) {
                probe(price);
                if (!mayBeBetter(price)) {
                    return;
                }
            }
        }
    }

    /** The middle of the stretch that could hold the cheapest plan; NaN if none could hold a better one. */
    private double mostPromising() {
        double lowest = toBeat();
        double middle = Double.NaN;
        Map.Entry<Double, Probe> low = null;
        for (Map.Entry<Double, Probe> high : probes.entrySet()) {
            if (low != null
                    && high.getKey() - low.getKey() > NARROWEST * high.getKey()
                    && !low.getValue().amounts().equals(high.getValue().amounts())) {
                double bound = low.getKey() * problem.ball().allowance()
                        + high.getValue().cost();
                if (bound < lowest) {
                    lowest = bound;
                    middle = (low.getKey() + high.getKey()) / 2;
                }
            }
            low = high;
        }
        return middle;
    }

    private boolean mayBeBetter(double price) {
        Dual dual = new Dual(problem, price);
        return dual.cost(solver.fractional(dual.curves())) < toBeat();
    }

    private void probe(double price) {
        if (!probes.containsKey(price)) {
            record(price, solver.whole(new Dual(problem, price).curves()));
        }
    }

    private void record(double price, Allocation plan) {
        List<Double> amounts = Arrays.stream(plan.amounts()).boxed().toList();
        probes.put(
                price,
                new Probe(
                        amounts,
                        new Dual(problem, price).cost(plan)
                                - price * problem.ball().allowance()));
        if (judged.add(amounts)) {
            Dual answer = problem.worstPrice(plan.amounts());
            double cost = answer.cost(plan);
            if (cost < toBeat()) {
                best = new Solution(plan, cost);
                bestPrice = answer.price();
            }
        }
    }

    private double toBeat() {
        return best.objective() * (1 - SAME);
    }
}
