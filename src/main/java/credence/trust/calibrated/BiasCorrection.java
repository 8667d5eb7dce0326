package credence.trust.calibrated;

/**
 * Step 1: finds each source's steady bias. Its error is e = ln((median + φ) / (outcome + φ)). Its mean error over all
 * regions, and each region's departure from that, are both shrunk by n·b² / (n·b² + 10·v), with v the variance of its
 * errors. So a steady bias is removed at once, and noise is left alone.
 */
final class BiasCorrection {
    private static final double CAUTION = 10;

    /** A source is never scaled by more than e to this power, a million, so that beliefs stay finite. */
    private static final double LARGEST_BIAS = Math.log(1e6);

    private final int regions;
    private final int sources;

    /** Of the errors, and of their squares. */
    private final FadingSums errors;

    BiasCorrection(int regions, int sources, double memory) {
        this.regions = regions;
        this.sources = sources;
        this.errors = new FadingSums(regions * sources, memory);
    }

    void fade() {
        errors.fade();
    }

    void add(int region, int source, double median, double outcome, double floor) {
        double error = floor > 0 ? Math.log(Math.max(0, median) + floor) - Math.log(outcome + floor) : 0;
        errors.add(region * sources + source, error, error * error);
    }

    /** What each source's forecast is multiplied by in each region. */
    double[] factors() {
        double[] factors = new double[regions * sources];
        for (int source = 0; source < sources; source++) {
            double count = 0;
            double longest = 0;
            double sum = 0;
            double squares = 0;
            double freedom = 0;
            for (int cell = source; cell < factors.length; cell += sources) {
                count += errors.count[cell];
                longest = Math.max(longest, errors.count[cell]);
                sum += errors.first[cell];
                squares += errors.second[cell] - mean(cell) * errors.first[cell];
                freedom += Math.max(0, errors.count[cell] - 1);
            }
            // One error in a region cannot tell a bias from noise.
            double variance = Ratio.of(Math.max(0, squares), freedom, Double.POSITIVE_INFINITY);
            double overall = shrunk(Ratio.of(sum, count), longest, variance);
            for (int cell = source; cell < factors.length; cell += sources) {
                double bias = overall + shrunk(mean(cell) - overall, errors.count[cell], variance);
                factors[cell] = Math.exp(-Math.max(-LARGEST_BIAS, Math.min(LARGEST_BIAS, bias)));
            }
        }
        return factors;
    }

    private double mean(int cell) {
        return Ratio.of(errors.first[cell], errors.count[cell]);
    }

    private static double shrunk(double bias, double count, double variance) {
        double evidence = count * bias * bias;
        return bias * Ratio.of(evidence, evidence + CAUTION * variance);
    }
}
