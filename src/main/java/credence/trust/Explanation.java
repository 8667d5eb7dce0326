package credence.trust;

import credence.forecast.Forecast;
import credence.trust.calibrated.Calibration;
import credence.trust.calibrated.SourceUse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one region's forecasts became the belief that its plan is made on, stage by stage. Internal.
 *
 * @param sources those with a forecast
 * @param isCalibrated whether the rule corrects forecasts, and carries over the last miss in place of a margin
 * @param weighed their average by trust
 * @param shift how far the belief's median lies above that: the carry-over, or under other rules the safety margin
 */
public record Explanation(List<Source> sources, boolean isCalibrated, Forecast weighed, double shift, Forecast belief) {
    /**
     * One source's part.
     *
     * @param used as it went into the average, or null if it did not
     * @param bias how far it is judged to run high: 0.13 is 13%
     * @param factor what it was multiplied by
     * @param share its part of the trust among those present
     */
    public record Source(
            int source,
            Forecast stated,
            @Nullable Forecast used,
            double bias,
            double factor,
            double share,
            @Nullable HeldBack heldBack) {}

    public Explanation {
        sources = List.copyOf(sources);
    }

    /** For a region that has a forecast. */
    public static Explanation of(Round round, Trust trust, int region) {
        @Nullable Forecast[] forecasts = round.event().forecasts(region);
        Forecast weighed = round.fused(region, trust);
        Forecast belief = round.belief(region, trust);
        double shift = belief.median() - weighed.median();
        Calibration calibration = trust.calibration();
        List<SourceUse> uses = calibration == null ? List.of() : calibration.uses(round.event(), region);
        double[] shares = trust.among(region, forecasts);
        List<Source> sources = new ArrayList<>();
        for (int source = 0; source < forecasts.length; source++) {
            Forecast stated = forecasts[source];
            if (stated != null) {
                int wanted = source;
                sources.add(uses.stream()
                        .filter(use -> use.source() == wanted)
                        .map(use -> calibrated(round, region, stated, use))
                        .findFirst()
                        .orElse(new Source(
                                source, stated, calibration == null ? stated : null, 0, 1, shares[source], null)));
            }
        }
        return new Explanation(sources, calibration != null, weighed, shift, belief);
    }

    private static Source calibrated(Round round, int region, Forecast stated, SourceUse use) {
        return new Source(
                use.source(),
                stated,
                use.leftOut() ? null : use.used(),
                use.bias(),
                use.factor(),
                use.share(),
                HeldBack.of(round, region, use).orElse(null));
    }
}
