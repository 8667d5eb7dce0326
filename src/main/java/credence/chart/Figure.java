package credence.chart;

import credence.io.Table;
import org.jfree.chart.JFreeChart;

/** A chart as an immutable description. It is drawn afresh for each look and size, so an export is never a stretched screen. */
public interface Figure {
    Heading heading();

    /** A new chart, which the caller owns. */
    JFreeChart draw(Look look);

    /** The numbers behind the chart, unthinned. */
    Table data();
}
