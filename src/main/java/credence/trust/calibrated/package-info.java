/**
 * The calibrated rule, one class a step. A {@link credence.trust.calibrated.Calibrator} learns from outcomes, and hands
 * out immutable {@link credence.trust.calibrated.Calibration}s that turn forecasts into beliefs. Nothing here depends on
 * costs or the budget. Arrays over regions and sources are indexed {@code region * sources + source}. Internal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.trust.calibrated;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
