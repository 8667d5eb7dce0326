/** Forecasts as quantile functions, their fusion by trust, and the draws that turn them into samples. */
@NullMarked
package credence.forecast;

import org.jspecify.annotations.NullMarked;
