package credence.chart.plot;

import credence.chart.Heading;
import credence.chart.LineFigure;
import credence.chart.Look;
import credence.chart.Panel;
import credence.chart.Scale;
import credence.chart.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Draws a {@link LineFigure}. */
public record LinePlot(Heading heading, Scale x, Scale y, List<Panel> panels) {
    /** A panel with more series than this is drawn with finer lines, and if it is alone its title joins the subtitle. */
    public static final int FEW_SERIES = 5;

    public JFreeChart draw(Look look) {
        Map<String, LegendItem> legend = new LinkedHashMap<>();
        panels.stream()
                .flatMap(panel -> panel.series().stream())
                .filter(Series::isListed)
                .forEach(series ->
                        legend.computeIfAbsent(series.name(), name -> new SeriesLayer(series, look).legendItem()));
        if (panels.size() == 1) {
            return PlotFrame.around(heading, plot(panels.get(0), new ScaleAxis(y, look), look), legend.values(), look);
        }
        CombinedRangeXYPlot row = new CombinedRangeXYPlot(new ScaleAxis(y, look));
        row.setGap(18 * look.scale());
        panels.forEach(panel -> row.add(plot(panel, null, look)));
        return PlotFrame.around(heading, row, legend.values(), look);
    }

    public static boolean isCrowded(Panel panel) {
        return panel.series().stream().filter(Series::isListed).count() > FEW_SERIES;
    }

    private XYPlot plot(Panel panel, @Nullable ValueAxis range, Look look) {
        XYPlot plot = PlotStyle.plot(x.logarithmic() ? new LogScaleAxis(x, look) : new ScaleAxis(x, look), range, look);
        // No grid line shows where a wide label, such as a date, belongs.
        plot.getDomainAxis().setTickMarksVisible(true);
        if (!panel.title().isEmpty()) {
            plot.setDomainAxis(1, PlotStyle.panelTitle(panel.title(), look));
        }
        for (Series series : panel.series()) {
            new SeriesLayer(series, isCrowded(panel) ? new Look(look.palette(), 0.75 * look.scale()) : look)
                    .addTo(plot, panels.size(), x, y);
        }
        panel.marks().forEach(mark -> MarkLayer.add(mark, plot, look));
        return plot;
    }
}
