package credence.trust.calibrated;

import java.util.Arrays;

/** Each region's outcomes so far: their mean, which is its typical demand, and the last one. */
final class DemandHistory {
    private static final double FLOOR_SHARE = 0.02;

    private final double[] sum;
    private final int[] count;
    private final double[] latest;

    DemandHistory(int regions) {
        sum = new double[regions];
        count = new int[regions];
        latest = new double[regions];
        Arrays.fill(latest, Double.NaN);
    }

    /** φ: a difference in demand too small to matter, which keeps ratios and spreads away from 0. */
    static double floor(double typical) {
        return FLOOR_SHARE * typical;
    }

    void add(int region, double outcome) {
        sum[region] += outcome;
        count[region]++;
        latest[region] = outcome;
    }

    double typical(int region) {
        return Ratio.of(sum[region], count[region]);
    }

    double[] typical() {
        double[] typical = new double[sum.length];
        Arrays.setAll(typical, this::typical);
        return typical;
    }

    /** NaN for a region that has had no outcome. */
    double[] latest() {
        return latest.clone();
    }
}
