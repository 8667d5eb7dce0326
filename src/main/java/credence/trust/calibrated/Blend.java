package credence.trust.calibrated;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Step 4: averages the quantiles of the corrected and clipped forecasts, by weight. Immutable. */
final class Blend {
    /**
     * One region's result. Arrays over sources have NaN or 0 for one that is not heard.
     *
     * @param values the average at the common levels
     * @param disagreement the weighted standard deviation of the medians used
     * @param shares each source's part in the average
     * @param medians each source's, corrected and clipped
     * @param centre the median of the sources' middle
     * @param clipped whether step 2 changed any forecast at any level
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Fused(
            double[] values, double disagreement, double[] shares, double[] medians, double centre, boolean clipped) {
        double median() {
            return values[CommonLevels.MEDIAN];
        }
    }

    private final int sources;
    private final double @Nullable [] factors;
    private final double[] weights;

    /**
     * @param factors from step 1, or null to correct nothing
     * @param weights above 0
     */
    Blend(int sources, double @Nullable [] factors, double[] weights) {
        this.sources = sources;
        this.factors = factors;
        this.weights = weights;
    }

    double factor(int region, int source) {
        return factors == null ? 1 : factors[region * sources + source];
    }

    double weight(int region, int source) {
        return weights[region * sources + source];
    }

    /** Leaves each forecast as it was used in {@link PresentForecasts#used}. */
    Fused fuse(PresentForecasts present, double lastOutcome, double floor) {
        for (int place = 0; place < present.size; place++) {
            double factor = factor(present.region, present.source[place]);
            double[] stated = present.stated[place];
            double[] used = present.used[place];
            for (int level = 0; level < CommonLevels.COUNT; level++) {
                used[level] = factor * stated[level];
            }
        }
        Consensus consensus = new Consensus(present.used, present.size, lastOutcome, floor);
        double[] shares = new double[sources];
        double total = 0;
        for (int place = 0; place < present.size; place++) {
            if (present.asStated[place] || !consensus.leavesOut(present.used[place][CommonLevels.MEDIAN])) {
                shares[present.source[place]] = weight(present.region, present.source[place]);
                total += shares[present.source[place]];
            }
        }
        boolean clipped = consensus.clip(present.asStated);
        double[] values = new double[CommonLevels.COUNT];
        double[] medians = new double[sources];
        Arrays.fill(medians, Double.NaN);
        for (int place = 0; place < present.size; place++) {
            int source = present.source[place];
            double share = shares[source] / total;
            double[] used = present.used[place];
            shares[source] = share;
            medians[source] = used[CommonLevels.MEDIAN];
            for (int level = 0; level < CommonLevels.COUNT; level++) {
                values[level] += share * used[level];
            }
        }
        double variance = 0;
        for (int place = 0; place < present.size; place++) {
            double gap = medians[present.source[place]] - values[CommonLevels.MEDIAN];
            variance += shares[present.source[place]] * gap * gap;
        }
        return new Fused(values, Math.sqrt(variance), shares, medians, consensus.centre(), clipped);
    }
}
