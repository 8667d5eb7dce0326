package credence.trust.calibrated;

/** Step 5: mixes the steady and the quick blend in proportion to their recent errors to the power −8. */
final class BlendMix {
    private static final double MEMORY = 0.95;
    private static final double SHARPNESS = 8;

    private double steadyError;
    private double quickError;

    /** Takes the absolute errors of one event, summed over its regions. */
    void add(double steady, double quick) {
        steadyError = MEMORY * steadyError + steady;
        quickError = MEMORY * quickError + quick;
    }

    double quickShare() {
        return steadyError == quickError ? 0.5 : 1 / (1 + Math.pow(quickError / steadyError, SHARPNESS));
    }
}
