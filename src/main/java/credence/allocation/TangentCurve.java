package credence.allocation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A region's cost under a {@link RegionalSet}, drawn from below by its tangents at the amounts tried so far. The slope at
 * an amount is that of the expected loss under the worst distribution there (Danskin's theorem).
 */
final class TangentCurve implements CostCurve {
    /** A gap or a difference of slopes below this share of the numbers that it comes from is rounding. */
    private static final double ROUNDING = 1e-13;

    private record Tangent(double amount, double cost, double saving) {
        double at(double other) {
            return cost - saving * (other - amount);
        }
    }

    private final RegionalSet set;
    private final Need need;
    private final double bothCosts;

    /** No cost lies below this line, since the set holds the samples' own distribution. */
    private final Tangent asymptote;

    private final Set<Double> tried = new HashSet<>();
    private final SortedMap<Double, Tangent> tangents = new TreeMap<>();
    private final List<Tangent> lines = new ArrayList<>();
    private double[] kinks = new double[0];

    TangentCurve(RegionalSet set, Need given) {
        this.set = set;
        this.need = given.listed();
        this.bothCosts = need.terms().unmetCost() + need.terms().surplusCost();
        this.asymptote = new Tangent(need.mean(), 0, -need.terms().surplusCost());
        tried.add(0.0);
        tangents.put(0.0, tangent(0));
        join();
        refineAt(need.sample(need.size() - 1), 0);
    }

    /**
     * Adds the tangent at an amount, if the curve lies lower there than the cost by more than this share.
     *
     * @return whether it did
     */
    boolean refineAt(double amount, double tolerance) {
        if (!tried.add(amount)) {
            return false;
        }
        Tangent tangent = tangent(amount);
        if (tangent.cost() - cost(amount) <= tolerance * tangent.cost() + ROUNDING * bothCosts * amount) {
            return false;
        }
        tangents.put(amount, tangent);
        join();
        return true;
    }

    /** Refines until the curve is this close at every amount. The largest gaps are at its kinks. */
    TangentCurve refined(double tolerance) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (double kink : kinks.clone()) {
                changed |= refineAt(kink, tolerance);
            }
        }
        return this;
    }

    @Override
    public int kinks() {
        return kinks.length;
    }

    @Override
    public double kink(int rank) {
        return kinks[rank];
    }

    @Override
    public double saving(int segment) {
        return lines.get(segment).saving();
    }

    @Override
    public double cost(double amount) {
        return lines.get(kinksUpTo(amount)).at(amount);
    }

    private Tangent tangent(double amount) {
        Distribution worst = set.worst(need, amount);
        return new Tangent(
                amount,
                worst.expectedLoss(need.terms(), amount),
                bothCosts * worst.chanceAbove(amount) - need.terms().surplusCost());
    }

    /** The upper envelope of the tangents, which come in the order of their slopes. */
    private void join() {
        lines.clear();
        tangents.values().forEach(this::append);
        append(asymptote);
        kinks = IntStream.range(1, lines.size())
                .mapToDouble(line -> Math.max(0, crossing(lines.get(line - 1), lines.get(line))))
                .toArray();
    }

    private void append(Tangent next) {
        while (!lines.isEmpty()) {
            int last = lines.size() - 1;
            Tangent line = lines.get(last);
            if (line.saving() - next.saving() <= ROUNDING * bothCosts) {
                if (line.at(next.amount()) >= next.cost()) {
                    return;
                }
            } else if (last == 0 || crossing(lines.get(last - 1), line) < crossing(line, next)) {
                break;
            }
            lines.remove(last);
        }
        lines.add(next);
    }

    private static double crossing(Tangent left, Tangent right) {
        return left.amount() + (left.cost() - right.at(left.amount())) / (left.saving() - right.saving());
    }
}
