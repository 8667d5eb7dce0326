/** Paints a laid-out map at one size: shades, labels, arrows and the key. It knows no results. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart.map.paint;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
