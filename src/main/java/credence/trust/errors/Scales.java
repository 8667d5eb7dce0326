package credence.trust.errors;

import credence.forecast.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * Each region's unit of distance: the geometric mean of its belief's spread now and its usual spread. The spread now alone
 * would give no margin just where a belief is too sure of itself.
 */
final class Scales {
    private static final double MEMORY = 0.95;

    private final double[] totals;
    private final double[] counts;

    Scales(int regions) {
        totals = new double[regions];
        counts = new double[regions];
    }

    double of(int region, double spread) {
        double usual = (MEMORY * totals[region] + spread) / (MEMORY * counts[region] + 1);
        return Math.sqrt(spread * usual);
    }

    Scales after(@Nullable Forecast[] beliefs) {
        Scales next = new Scales(totals.length);
        for (int region = 0; region < totals.length; region++) {
            Forecast belief = beliefs[region];
            next.totals[region] = MEMORY * totals[region] + (belief == null ? 0 : belief.spread());
            next.counts[region] = MEMORY * counts[region] + (belief == null ? 0 : 1);
        }
        return next;
    }
}
