/** Results as figures, drawn by JFreeChart in one theme for the screen and for export. No JavaFX. */
@NullMarked
package credence.chart;

import org.jspecify.annotations.NullMarked;
