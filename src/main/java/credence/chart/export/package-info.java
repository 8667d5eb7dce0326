/** Figures as files: PNG, SVG, PDF and CSV. Nothing here needs a display, and any thread may call it. */
@NullMarked
package credence.chart.export;

import org.jspecify.annotations.NullMarked;
