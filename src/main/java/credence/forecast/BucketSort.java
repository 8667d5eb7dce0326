package credence.forecast;

import java.util.Arrays;

/**
 * Sorts samples by dealing them into buckets of equal width. A comparison sort guesses wrong at every other branch on
 * random values, and would take most of a solve.
 */
public final class BucketSort {
    /** A fuller bucket would make the last pass slow, so it is sorted on its own first. */
    private static final int CROWDED = 24;

    private BucketSort() {}

    /** A rising copy. As in {@link Arrays#sort(double[])}, any NaN comes last. */
    public static double[] sorted(double... values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
            sum += value;
        }
        int buckets = 2 * values.length;
        double scale = (buckets - 1) / (most - least);
        double[] sorted = values.clone();
        if (!Double.isFinite(sum + scale + (most - least))) {
            Arrays.sort(sorted);
            return sorted;
        }
        int[] ends = new int[buckets];
        for (double value : values) {
            ends[(int) ((value - least) * scale)]++;
        }
        int fullest = 0;
        for (int bucket = 0, end = 0; bucket < buckets; bucket++) {
            fullest = Math.max(fullest, ends[bucket]);
            end += ends[bucket];
            ends[bucket] = end;
        }
        for (double value : values) {
            sorted[--ends[(int) ((value - least) * scale)]] = value;
        }
        if (fullest > CROWDED) {
            sortCrowded(sorted, ends);
        }
        sortByInsertion(sorted);
        return sorted;
    }

    private static void sortCrowded(double[] values, int[] starts) {
        for (int bucket = 0; bucket < starts.length; bucket++) {
            int end = bucket + 1 < starts.length ? starts[bucket + 1] : values.length;
            if (end - starts[bucket] > CROWDED) {
                Arrays.sort(values, starts[bucket], end);
            }
        }
    }

    private static void sortByInsertion(double[] values) {
        for (int next = 1; next < values.length; next++) {
            double value = values[next];
            int place = next;
            for (; place > 0 && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }
}
