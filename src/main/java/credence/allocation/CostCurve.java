package credence.allocation;

/**
 * One region's worst expected loss by the amount that it gets: convex and piecewise linear. Segment j ends at kink j, and
 * the last segment has no end. Kinks may coincide.
 */
public interface CostCurve {
    int kinks();

    double kink(int rank);

    /** What each unit in a segment saves, from 0 to {@link #kinks} inclusive. It falls, and ends at 0 or less. */
    double saving(int segment);

    double cost(double amount);

    /** How many kinks are at or below an amount, which is the segment of the next unit. */
    default int kinksUpTo(double amount) {
        int low = 0;
        int high = kinks();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (kink(middle) <= amount) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** What the unit from {@code from} to {@code from + 1} saves. */
    default double unitSaving(double from) {
        int rank = kinksUpTo(from);
        double unit = saving(rank);
        for (int end = kinksUpTo(from + 1); rank < end; rank++) {
            unit += (saving(rank + 1) - saving(rank)) * (from + 1 - kink(rank));
        }
        return unit;
    }

    /** How many segments save more than this, given that the answer lies from {@code least} to {@code most}. */
    default int segmentsAbove(double saving, int least, int most) {
        int count = least;
        while (count < most && saving(count) > saving) {
            count++;
        }
        return count;
    }

    /** True only if both curves' segments have the same savings, so that they can be searched as one. */
    default boolean savesLike(CostCurve other) {
        return false;
    }
}
