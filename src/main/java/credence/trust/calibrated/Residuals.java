package credence.trust.calibrated;

import java.util.Arrays;

/**
 * By how much one event's outcomes lay above the fused medians, in each region's unit of error. Arrays are by region.
 *
 * @param weights in proportion to the units, so that large regions count for more; 0 for a region with no residual
 * @param worth how many independent residuals these are worth, taking half of each to be shared with the others
 */
@SuppressWarnings("ArrayRecordComponent") // Lives within one step, and is never compared.
record Residuals(double[] values, double[] weights, double worth) {
    private static final double SHARED = 0.5;

    /** @param units 0 for a region with no outcome; at least one is above 0 */
    static Residuals of(double[] misses, double[] units) {
        double total = Arrays.stream(units).sum();
        double[] values = new double[units.length];
        double[] weights = new double[units.length];
        double squares = 0;
        for (int region = 0; region < units.length; region++) {
            values[region] = Ratio.of(misses[region], units[region]);
            weights[region] = units[region] / total;
            squares += weights[region] * weights[region];
        }
        double regions = 1 / squares;
        return new Residuals(values, weights, regions / (1 + SHARED * (regions - 1)));
    }

    boolean has(int region) {
        return weights[region] > 0;
    }

    double meanSize() {
        double sum = 0;
        for (int region = 0; region < values.length; region++) {
            sum += weights[region] * Math.abs(values[region]);
        }
        return sum;
    }
}
