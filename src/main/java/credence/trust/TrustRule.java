package credence.trust;

/** The ways to learn trust. */
public enum TrustRule {
    /** Learns the cheapest blend and a safety margin. Has no setting, and follows drift. */
    ADAPTIVE,
    /** Learns the most accurate blend, and the same margin. */
    ACCURACY,
    /** The paper's Algorithm 1. */
    PAPER,

    /** Corrects each source's bias, holds back wild forecasts, weighs by record, and learns the width of the errors. */
    CALIBRATED;

    /** A fresh learner. Only the paper's rule uses the step w and the perturbation δ. */
    public Learner learner(double step, double perturbation) {
        return switch (this) {
            case ADAPTIVE -> new GradientLearner(false);
            case ACCURACY -> new GradientLearner(true);
            case PAPER -> new PaperLearner(step, perturbation);
            case CALIBRATED -> new CalibratedLearner();
        };
    }

    /** Whether it plans on more than a blend of the forecasts as stated. */
    public boolean learnsMargin() {
        return switch (this) {
            case ADAPTIVE, ACCURACY, CALIBRATED -> true;
            case PAPER -> false;
        };
    }

    /** Whether it takes steps of a size that the user sets. */
    public boolean hasStepSize() {
        return switch (this) {
            case PAPER -> true;
            case ADAPTIVE, ACCURACY, CALIBRATED -> false;
        };
    }

    /** Whether its learned trust is the mean over the settled stretch, as the paper defines both, and not the last. */
    public boolean averagesSettledTrust() {
        return switch (this) {
            case PAPER -> true;
            case ADAPTIVE, ACCURACY, CALIBRATED -> false;
        };
    }

    /** Whether it corrects forecasts and holds back wild ones. Such a rule always fuses by quantile. */
    public boolean correctsForecasts() {
        return switch (this) {
            case CALIBRATED -> true;
            case ADAPTIVE, ACCURACY, PAPER -> false;
        };
    }

    /** About how much memory one event's trust takes. Internal. */
    public double bytesAnEvent(int regions, int sources) {
        return correctsForecasts() ? 8.0 * regions * (4 * sources + 5) + 400 : 8.0 * regions * (sources + 1);
    }
}
