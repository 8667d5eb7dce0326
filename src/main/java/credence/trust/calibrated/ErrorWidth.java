package credence.trust.calibrated;

import java.util.Arrays;

/**
 * Step 7: learns how large the errors really are. The belief moves from the stated shape to a learned, slightly
 * heavy-tailed one with weight n / (n + 15). Each region has its own factor, shrunk towards 1.
 */
final class ErrorWidth {
    private static final double MEMORY = 0.97;
    private static final double REGION_MEMORY = 0.9;
    private static final double EVENTS_TO_HALF_WEIGHT = 15;
    private static final double BORROWED_EVENTS = 8;
    private static final double CLIPPED_BEYOND = 4;

    /** A Normal's standard deviation over its mean absolute deviation. */
    private static final double MEAN_SIZE_TO_SD = 1.25;

    /**
     * @param weight of the learned shape
     * @param sd of the errors, in units of error
     * @param factors by region
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Shape(double weight, double sd, double[] factors) {
        /** How far from its median the belief lies at a Normal score, where the sources put it {@code stated} away. */
        double offset(int region, double score, double stated, double unit) {
            double heavyTailed = score * (1 + 0.05 * score * score) / 1.1;
            return (1 - weight) * stated + weight * sd * unit * factors[region] * heavyTailed;
        }
    }

    private final double[] regionSize;
    private final double[] regionCount;
    private double count;
    private double size;
    private double usualSize;
    private double usualCount;

    ErrorWidth(int regions) {
        regionSize = new double[regions];
        regionCount = new double[regions];
    }

    Shape shape() {
        double usual = Ratio.of(usualSize, usualCount);
        double[] factors = new double[regionSize.length];
        Arrays.setAll(
                factors,
                region -> Ratio.of(
                        regionSize[region] + BORROWED_EVENTS * usual,
                        (regionCount[region] + BORROWED_EVENTS) * usual,
                        1));
        return new Shape(count / (count + EVENTS_TO_HALF_WEIGHT), MEAN_SIZE_TO_SD * Ratio.of(size, count), factors);
    }

    /** The size past which a residual is an outlier: four times the mean so far, or at first that of these. */
    double limit(Residuals residuals) {
        return CLIPPED_BEYOND * (size > 0 ? size / count : residuals.meanSize());
    }

    /** The prediction and the shape are those of the residuals' own event. */
    void add(Residuals residuals, CarryOver.Prediction prediction, Shape shape) {
        double largest = 2 * limit(residuals);
        double weighted = 0;
        double sum = 0;
        int known = 0;
        for (int region = 0; region < regionSize.length; region++) {
            regionSize[region] *= REGION_MEMORY;
            regionCount[region] *= REGION_MEMORY;
            if (residuals.has(region)) {
                double error = Math.min(largest, Math.abs(residuals.values()[region] - prediction.residual(region)));
                regionSize[region] += error;
                regionCount[region]++;
                weighted += residuals.weights()[region] * Ratio.of(error, shape.factors()[region]);
                sum += error;
                known++;
            }
        }
        count = MEMORY * count + residuals.worth();
        size = MEMORY * size + residuals.worth() * weighted;
        usualSize = REGION_MEMORY * usualSize + sum / known;
        usualCount = REGION_MEMORY * usualCount + 1;
    }
}
