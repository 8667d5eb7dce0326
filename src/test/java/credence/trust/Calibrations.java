package credence.trust;

/** Shows the tests of other packages what the calibrated rule has learned. */
public final class Calibrations {
    private Calibrations() {}

    public static Object of(Trust trust) {
        return java.util.Objects.requireNonNull(trust.calibration());
    }
}
