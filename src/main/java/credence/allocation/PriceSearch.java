package credence.allocation;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Finds the best transport price λ. The dual value is convex in λ, with slope allowance − transport(λ), so the best
 * price is where the transport bought falls to the allowance. Searching on the slope, unlike on the value, finds it to
 * full precision even where the value is nearly flat.
 */
final class PriceSearch {
    private static final double PRECISION = 1e-12;
    private static final int FALSE_POSITION_STEPS = 14;
    private static final int MOST_STEPS = 200;

    /**
     * Two prices that hug the best one. Transport can jump there; mixing {@code lowShare} of the adversary's answer at
     * {@code low} with the rest at {@code high} uses the allowance exactly.
     */
    record Bracket(double low, double high, double lowShare) {
        static Bracket at(double price) {
            return new Bracket(price, price, 0);
        }
    }

    /**
     * Where the best price lies, whatever the plan.
     *
     * @param isOpenAtZero whether the floor is 0, and the adversary earns without limit there
     */
    record Range(double floor, double top, boolean isOpenAtZero) {
        boolean isOnePrice() {
            return floor == top;
        }
    }

    /** The transport that the adversary buys at a price. */
    private record Probe(double price, double transport) {}

    private final Problem problem;
    private final double allowance;
    private final ToDoubleFunction<Dual> transport;

    private PriceSearch(Problem problem, ToDoubleFunction<Dual> transport) {
        // Order 1 reads every sample at each price, and order 2 only those near the ends of the support.
        this.problem = problem.order() == 1 ? problem.listed() : problem;
        this.allowance = problem.ball().allowance();
        this.transport = transport;
    }

    static Bracket find(Problem problem, ToDoubleFunction<Dual> transport) {
        Range range = range(problem);
        if (range.isOnePrice()) {
            return Bracket.at(range.top());
        }
        PriceSearch search = new PriceSearch(problem, transport);
        return problem.order() == 2
                ? search.smooth(range.isOpenAtZero(), range.top())
                : search.stepped(range.floor(), range.top());
    }

    static Range range(Problem problem) {
        Wasserstein ball = problem.ball();
        double allowance = ball.allowance();
        if (allowance == 0 || problem.needs().isEmpty()) {
            return new Range(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);
        }
        double uncappedCost = 0;
        double topCost = 0;
        double squares = 0;
        for (int region = 0; region < problem.needs().size(); region++) {
            Terms terms = problem.needs().get(region).terms();
            double cost = Math.max(terms.unmetCost(), terms.surplusCost());
            topCost = Math.max(topCost, cost);
            squares += ball.scale(region) * cost * cost;
            if (Double.isInfinite(terms.maxDemand()) && ball.scale(region) > 0) {
                uncappedCost = Math.max(uncappedCost, terms.unmetCost());
            }
        }
        // With order 1, below the cost of an uncapped region the adversary earns without limit; above every cost,
        // nothing.
        return problem.order() == 2
                ? new Range(0, Math.sqrt(squares) / (2 * Math.sqrt(allowance)), uncappedCost > 0)
                : new Range(uncappedCost, topCost, false);
    }

    /** Order 1. Transport falls in steps, by far the largest where λ passes a unit cost, so those are tried first. */
    private Bracket stepped(double floor, double top) {
        Probe ceiling = probe(Math.nextDown(top));
        if (exceeds(ceiling)) {
            return between(ceiling, new Probe(top, 0));
        }
        Probe low = probe(floor);
        if (!exceeds(low)) {
            return Bracket.at(floor);
        }
        double[] costs = unitCostsBetween(floor, top);
        Probe high = ceiling;
        for (int from = 0, to = costs.length; from < to; ) {
            int middle = (from + to) >>> 1;
            Probe tried = probe(costs[middle]);
            if (exceeds(tried)) {
                low = tried;
                from = middle + 1;
            } else {
                high = tried;
                to = middle;
            }
        }
        Probe justBelow = high.equals(ceiling) ? ceiling : probe(Math.nextDown(high.price()));
        return exceeds(justBelow) ? between(justBelow, high) : bisect(low, justBelow);
    }

    private double[] unitCostsBetween(double floor, double top) {
        return problem.terms().stream()
                .flatMapToDouble(terms -> DoubleStream.of(terms.unmetCost(), terms.surplusCost()))
                .filter(cost -> cost > floor && cost < top)
                .sorted()
                .distinct()
                .toArray();
    }

    private Bracket bisect(Probe floor, Probe top) {
        Probe low = floor;
        Probe high = top;
        for (int step = 0; step < MOST_STEPS && isWide(low, high); step++) {
            Probe tried = probe((low.price() + high.price()) / 2);
            if (exceeds(tried)) {
                low = tried;
            } else {
                high = tried;
            }
        }
        return between(low, high);
    }

    /**
     * Order 2. Transport goes as 1/λ² while no sample meets its support, so 1/√transport is nearly a straight line, and
     * false position finds its root in a few steps. An end that is kept twice running counts half, as in the Illinois
     * method. That is slow to close in on a jump, so bisection takes over.
     */
    private Bracket smooth(boolean isOpenAtZero, double top) {
        Probe low = isOpenAtZero ? new Probe(0, Double.POSITIVE_INFINITY) : probe(0);
        if (!exceeds(low)) {
            return Bracket.at(0);
        }
        Probe high = probe(top);
        double lowGap = gap(low);
        double highGap = gap(high);
        boolean lowMovedLast = false;
        for (int step = 0; step < FALSE_POSITION_STEPS && !usesAllowance(high) && isWide(low, high); step++) {
            double root = low.price() + (high.price() - low.price()) * lowGap / (lowGap - highGap);
            Probe tried = probe(root > low.price() && root < high.price() ? root : (low.price() + high.price()) / 2);
            if (exceeds(tried)) {
                highGap /= lowMovedLast ? 2 : 1;
                low = tried;
                lowGap = gap(tried);
            } else {
                lowGap /= lowMovedLast || step == 0 ? 1 : 2;
                high = tried;
                highGap = gap(tried);
            }
            lowMovedLast = exceeds(tried);
        }
        return usesAllowance(high) ? Bracket.at(high.price()) : bisect(low, high);
    }

    /** Rises with the price, and is 0 at the best one. */
    private double gap(Probe probe) {
        return Math.sqrt(allowance / probe.transport()) - 1;
    }

    private Bracket between(Probe low, Probe high) {
        double share = (allowance - high.transport()) / (low.transport() - high.transport());
        return Double.isInfinite(low.transport())
                ? Bracket.at(high.price())
                : new Bracket(low.price(), high.price(), Math.max(0, share));
    }

    private Probe probe(double price) {
        return new Probe(price, transport.applyAsDouble(new Dual(problem, price)));
    }

    private static boolean isWide(Probe low, Probe high) {
        return high.price() - low.price() > PRECISION * high.price();
    }

    private boolean usesAllowance(Probe probe) {
        return probe.transport() >= allowance * (1 - PRECISION);
    }

    /** With a tolerance, so that rounding, which depends on the order of regions, cannot decide a flat stretch. */
    private boolean exceeds(Probe probe) {
        return probe.transport() > allowance * (1 + PRECISION);
    }
}
