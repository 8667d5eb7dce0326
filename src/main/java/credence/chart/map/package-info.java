/** Decides what a map says of one event's plan. {@code layout} then places it, and {@code paint} draws it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart.map;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
