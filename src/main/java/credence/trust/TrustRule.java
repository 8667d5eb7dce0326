package credence.trust;

/** The ways to learn trust. */
public enum TrustRule {
    /** Learns the cheapest blend and a safety margin. Has no setting, and follows drift. */
    ADAPTIVE,
    /** Learns the most accurate blend, and the same margin. */
    ACCURACY,
    /** The paper's Algorithm 1. */
    PAPER;

    /** A fresh learner. Only the paper's rule uses the step w and the perturbation δ. */
    public Learner learner(double step, double perturbation) {
        return switch (this) {
            case ADAPTIVE -> new GradientLearner(false);
            case ACCURACY -> new GradientLearner(true);
            case PAPER -> new PaperLearner(step, perturbation);
        };
    }

    public boolean learnsMargin() {
        return this != PAPER;
    }
}
