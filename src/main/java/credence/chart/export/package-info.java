/** Figures as files: PNG, SVG, PDF and CSV. Nothing here needs a display, and any thread may call it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.chart.export;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
