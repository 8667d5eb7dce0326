package credence.trust.calibrated;

import credence.forecast.Forecast;

/**
 * How one source's forecast for one region went into the belief. Internal.
 *
 * @param bias how far it is judged to run high: 0.13 is 13%
 * @param factor what it was multiplied by, which removes that bias as far as the quick blend counts
 * @param used the two blends' versions of it, mixed
 * @param corrected after step 1 of the blend that counts most
 * @param clipped after step 2 of that blend
 * @param leftOut whether that blend gave it no part
 * @param share its part in the average
 * @param centre the median of the sources' middle, which it was held against
 */
public record SourceUse(
        int source,
        double bias,
        double factor,
        Forecast used,
        Forecast corrected,
        Forecast clipped,
        boolean leftOut,
        double share,
        double centre) {}
