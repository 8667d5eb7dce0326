package credence.trust;

/** What a plan lost, and the units by which it fell short and ran over. All NaN while the demand is not known. */
public record Outcome(double loss, double unmet, double surplus) {
    static final Outcome UNKNOWN = new Outcome(Double.NaN, Double.NaN, Double.NaN);

    public boolean isKnown() {
        return !Double.isNaN(loss);
    }
}
