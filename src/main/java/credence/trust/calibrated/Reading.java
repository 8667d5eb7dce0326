package credence.trust.calibrated;

import credence.forecast.Forecast;

/** What a calibration made of one region's forecasts. Immutable. Internal. */
public final class Reading {
    final Blend.Fused steady;
    final Blend.Fused quick;

    /** The median of the mixed blends, before the carry-over. */
    final double median;

    /** What residuals are measured in: the fused spread, kept away from 0. */
    final double unit;

    private final Forecast belief;
    private final boolean clipped;

    Reading(Blend.Fused steady, Blend.Fused quick, double median, double unit, Forecast belief, boolean clipped) {
        this.steady = steady;
        this.quick = quick;
        this.median = median;
        this.unit = unit;
        this.belief = belief;
        this.clipped = clipped;
    }

    /** The distribution to plan on. */
    public Forecast belief() {
        return belief;
    }

    /** Whether the blend that counts most clipped any forecast at any level, which is rare. */
    public boolean isClipped() {
        return clipped;
    }
}
