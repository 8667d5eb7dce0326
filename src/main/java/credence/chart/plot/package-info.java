/** Draws line, bar and heat figures with JFreeChart: axes, layers, legend and zoom. It knows no results. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart.plot;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
