package credence.allocation;

import java.util.function.ToDoubleFunction;

/**
 * Finds the best transport price λ. The dual value is convex in λ, with slope allowance − transport(λ), so the best
 * price is where the transport bought falls to the allowance. Searching on the slope, unlike on the value, finds it to
 * full precision even where the value is nearly flat.
 */
final class PriceSearch {
    private static final double PRECISION = 1e-12;
    private static final int SCALING_STEPS = 6;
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

    private final Problem problem;
    private final ToDoubleFunction<Dual> transport;

    private PriceSearch(Problem problem, ToDoubleFunction<Dual> transport) {
        this.problem = problem.listed();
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
        if (problem.allowance() == 0 || problem.needs().isEmpty()) {
            return new Range(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);
        }
        double uncappedCost = 0;
        double topCost = 0;
        double squares = 0;
        for (Need need : problem.needs()) {
            Terms terms = need.terms();
            double cost = Math.max(terms.unmetCost(), terms.surplusCost());
            topCost = Math.max(topCost, cost);
            squares += cost * cost;
            if (Double.isInfinite(terms.maxDemand())) {
                uncappedCost = Math.max(uncappedCost, terms.unmetCost());
            }
        }
        // With order 1, below the cost of an uncapped region the adversary earns without limit; above every cost,
        // nothing.
        return problem.order() == 2
                ? new Range(0, Math.sqrt(squares) / (2 * problem.radius()), uncappedCost > 0)
                : new Range(uncappedCost, topCost, false);
    }

    private Bracket stepped(double floor, double top) {
        double justBelow = Math.nextDown(top);
        double atTop = bought(justBelow);
        if (exceeds(atTop)) {
            return new Bracket(justBelow, top, problem.allowance() / atTop);
        }
        double atFloor = bought(floor);
        return exceeds(atFloor) ? narrow(floor, atFloor, justBelow, atTop) : Bracket.at(floor);
    }

    private Bracket smooth(boolean unbounded, double top) {
        double atZero = unbounded ? Double.POSITIVE_INFINITY : bought(0);
        return exceeds(atZero) ? narrow(0, atZero, top, bought(top)) : Bracket.at(0);
    }

    private Bracket narrow(double floor, double atFloor, double top, double atTop) {
        double allowance = problem.allowance();
        double low = floor;
        double high = top;
        double atLow = atFloor;
        double atHigh = atTop;
        for (int step = 0; step < MOST_STEPS && high - low > PRECISION * high; step++) {
            double price = (low + high) / 2;
            if (problem.order() == 2) {
                if (atHigh >= allowance * (1 - PRECISION)) {
                    return Bracket.at(high);
                }
                // Transport goes as 1/λ² while no sample meets its support, so this usually lands on the answer.
                double scaled = high * Math.sqrt(atHigh / allowance);
                price = step < SCALING_STEPS && scaled > low ? scaled : price;
            }
            double atPrice = bought(price);
            if (exceeds(atPrice)) {
                low = price;
                atLow = atPrice;
            } else {
                high = price;
                atHigh = atPrice;
            }
        }
        return Double.isInfinite(atLow)
                ? Bracket.at(high)
                : new Bracket(low, high, Math.max(0, (allowance - atHigh) / (atLow - atHigh)));
    }

    private double bought(double price) {
        return transport.applyAsDouble(new Dual(problem, price));
    }

    /** With a tolerance, so that rounding, which depends on the order of regions, cannot decide a flat stretch. */
    private boolean exceeds(double bought) {
        return bought > problem.allowance() * (1 + PRECISION);
    }
}
