/** The geometry of maps: projection, insets, and room for labels and arrows. It knows no colours and no results. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart.map;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
