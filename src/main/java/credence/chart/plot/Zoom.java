package credence.chart.plot;

import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Look;
import credence.io.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/**
 * The part of a chart that the user has zoomed in on. Internal.
 *
 * @param ranges of the axes that have left their own, by the axis's position in the chart
 */
public record Zoom(Map<Integer, Range> ranges) {
    public static final Zoom NONE = new Zoom(Map.of());

    public Zoom {
        ranges = Map.copyOf(ranges);
    }

    public static Zoom of(JFreeChart chart) {
        List<ValueAxis> axes = axes(chart);
        Map<Integer, Range> ranges = new HashMap<>();
        for (int place = 0; place < axes.size(); place++) {
            if (!axes.get(place).isAutoRange()) {
                ranges.put(place, axes.get(place).getRange());
            }
        }
        return new Zoom(ranges);
    }

    /** A figure that is drawn with this zoom, at any size. Its data stays whole. */
    public Figure on(Figure whole) {
        return ranges.isEmpty() ? whole : new Zoomed(whole, this);
    }

    private static List<ValueAxis> axes(JFreeChart chart) {
        if (!(chart.getPlot() instanceof XYPlot whole)) {
            return List.of();
        }
        List<XYPlot> plots = whole instanceof CombinedRangeXYPlot row ? row.getSubplots() : List.of(whole);
        return plots.stream()
                .flatMap(plot -> Stream.of(plot.getDomainAxis(), plot.getRangeAxis()))
                .toList();
    }

    private record Zoomed(Figure whole, Zoom zoom) implements Figure {
        @Override
        public Heading heading() {
            return whole.heading();
        }

        @Override
        public JFreeChart draw(Look look) {
            JFreeChart chart = whole.draw(look);
            List<ValueAxis> axes = axes(chart);
            zoom.ranges().forEach((place, range) -> axes.get(place).setRange(range));
            return chart;
        }

        @Override
        public Table data() {
            return whole.data();
        }
    }
}
