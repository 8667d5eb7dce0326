package credence.trust.calibrated;

/** Quotients of running sums, which are 0 over 0 until something has been seen. */
final class Ratio {
    private Ratio() {}

    static double of(double part, double whole) {
        return of(part, whole, 0);
    }

    static double of(double part, double whole, double whileEmpty) {
        return whole > 0 ? part / whole : whileEmpty;
    }
}
