/** Forecasts as quantile functions, their fusion by trust, and the draws that turn them into samples. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.forecast;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
