/** Puts places on a plane: projection and insets. It knows no colours, no results and no picture size. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart.map.layout;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
