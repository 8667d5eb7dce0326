package credence.allocation;

import java.util.Arrays;

/**
 * What one more unit saves at a place, by the amount there: a falling step function, so the cost is convex and piecewise
 * linear. Segment k lies between kinks k − 1 and k, and the outer two have no end.
 */
final class SavingCurve {
    private final double[] kinks;
    private final double[] savings;
    private int size;

    /** Room for this many kinks, and the saving before the first. */
    private SavingCurve(int capacity, double first) {
        kinks = new double[capacity];
        savings = new double[capacity + 1];
        savings[0] = first;
    }

    /** A place with no demand, where units wait at no cost. */
    static SavingCurve flat() {
        return new SavingCurve(0, 0);
    }

    static SavingCurve of(CostCurve cost) {
        SavingCurve curve = new SavingCurve(cost.kinks(), cost.saving(0));
        for (int rank = 0; rank < cost.kinks(); rank++) {
            curve.add(cost.kink(rank), cost.saving(rank + 1));
        }
        return curve;
    }

    /** The cost is the distance from an amount. */
    static SavingCurve towards(double amount) {
        SavingCurve curve = new SavingCurve(1, 1);
        curve.add(amount, -1);
        return curve;
    }

    /** This curve between two bounds. Each unit outside them costs {@code penalty}. */
    SavingCurve within(double least, double most, double penalty) {
        if (least == 0 && Double.isInfinite(most)) {
            return this;
        }
        int first = segmentAbove(least);
        SavingCurve cut = new SavingCurve(size + 2, penalty);
        cut.add(least, savings[first]);
        int inside = Math.max(0, segmentAbove(Math.nextDown(most)) - first);
        System.arraycopy(kinks, first, cut.kinks, cut.size, inside);
        System.arraycopy(savings, first + 1, cut.savings, cut.size + 1, inside);
        cut.size += inside;
        if (Double.isFinite(most)) {
            cut.add(most, -penalty);
        }
        return cut;
    }

    /** The cost at whole numbers, joined by straight lines. Its kinks are whole, and so is a cheapest flow. */
    SavingCurve whole() {
        SavingCurve whole = new SavingCurve(2 * size, savings[0]);
        int kink = 0;
        while (kink < size) {
            double from = Math.floor(kinks[kink]);
            double unit = savings[kink];
            do {
                unit += (savings[kink + 1] - savings[kink]) * (1 - (kinks[kink] - from));
                kink++;
            } while (kink < size && kinks[kink] < from + 1);
            whole.add(from, unit);
            whole.add(from + 1, savings[kink]);
        }
        return whole;
    }

    /** The segment of the next unit. */
    int segmentAbove(double amount) {
        int found = Arrays.binarySearch(kinks, 0, size, amount + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    double saving(int segment) {
        return savings[segment];
    }

    double start(int segment) {
        return segment == 0 ? Double.NEGATIVE_INFINITY : kinks[segment - 1];
    }

    double end(int segment) {
        return segment == size ? Double.POSITIVE_INFINITY : kinks[segment];
    }

    /** Segments of no width, and kinks that change nothing, are left out. */
    private void add(double kink, double savingAfter) {
        if (size > 0 && kink <= kinks[size - 1]) {
            savings[size] = savingAfter;
        } else if (savingAfter < savings[size]) {
            kinks[size++] = kink + 0.0;
            savings[size] = savingAfter;
        }
    }
}
