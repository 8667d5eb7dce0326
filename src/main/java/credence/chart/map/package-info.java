/** The geometry of maps: projection, insets, and room for labels and arrows. It knows no colours and no results. */
@NullMarked
package credence.chart.map;

import org.jspecify.annotations.NullMarked;
