/** Results as figures, drawn by JFreeChart in one theme for the screen and for export. No JavaFX. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
