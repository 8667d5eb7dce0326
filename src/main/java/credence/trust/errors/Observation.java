package credence.trust.errors;

import credence.allocation.Terms;
import credence.forecast.Forecast;

/**
 * A region's outcome, beside what was believed when it was planned.
 *
 * @param scale the region's unit of distance at that event
 * @param plain the plan with no radius and no limits
 */
public record Observation(Terms terms, Forecast belief, double scale, double plain, double demand) {
    /** How far the outcome stood above the belief's median, in scales. */
    double miss() {
        return (demand - belief.median()) / scale;
    }
}
