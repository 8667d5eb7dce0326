package credence.trust.calibrated;

/**
 * Step 6: predicts each region's next residual from the last event's, split into the part that all regions shared and
 * the region's own. It is a ridge regression whose two coefficients are kept within [0, 0.6].
 */
final class CarryOver {
    private static final double MEMORY = 0.97;
    private static final double RIDGE_EVENTS = 5;
    private static final double LARGEST_COEFFICIENT = 0.6;

    /** The last residuals, and the share of each part that is expected to come again. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Prediction(double[] own, double shared, double ownCoefficient, double sharedCoefficient) {
        static Prediction none(int regions) {
            return new Prediction(new double[regions], 0, 0, 0);
        }

        double residual(int region) {
            return ownCoefficient * own[region] + sharedCoefficient * shared;
        }
    }

    private double count;
    private double ownSquares;
    private double sharedSquares;
    private double products;
    private double ownFit;
    private double sharedFit;
    private Prediction next;

    CarryOver(int regions) {
        next = Prediction.none(regions);
    }

    Prediction prediction() {
        return next;
    }

    /**
     * @param made the prediction at the residuals' own event
     * @param limit residuals are clipped to this size, so that one wrong outcome is not carried far
     */
    void add(Residuals residuals, Prediction made, double limit) {
        count = MEMORY * count + residuals.worth();
        ownSquares *= MEMORY;
        sharedSquares *= MEMORY;
        products *= MEMORY;
        ownFit *= MEMORY;
        sharedFit *= MEMORY;
        double[] own = new double[residuals.values().length];
        double shared = 0;
        for (int region = 0; region < own.length; region++) {
            own[region] = Math.max(-limit, Math.min(limit, residuals.values()[region]));
            shared += residuals.weights()[region] * own[region];
            double weight = residuals.worth() * residuals.weights()[region];
            double before = made.own()[region];
            ownSquares += weight * before * before;
            sharedSquares += weight * made.shared() * made.shared();
            products += weight * before * made.shared();
            ownFit += weight * before * own[region];
            sharedFit += weight * made.shared() * own[region];
        }
        for (int region = 0; region < own.length; region++) {
            own[region] = residuals.has(region) ? own[region] - shared : 0;
        }
        next = fit(own, shared);
    }

    private Prediction fit(double[] own, double shared) {
        double ridge = (ownSquares + sharedSquares) / 2 * RIDGE_EVENTS / Math.max(1, count) + 1e-12;
        double ownDiagonal = ownSquares + ridge;
        double sharedDiagonal = sharedSquares + ridge;
        double determinant = ownDiagonal * sharedDiagonal - products * products;
        return new Prediction(
                own,
                shared,
                bounded((sharedDiagonal * ownFit - products * sharedFit) / determinant),
                bounded((ownDiagonal * sharedFit - products * ownFit) / determinant));
    }

    private static double bounded(double coefficient) {
        return coefficient > 0 ? Math.min(LARGEST_COEFFICIENT, coefficient) : 0;
    }
}
