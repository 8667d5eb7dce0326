package credence.chart;

import credence.io.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Series against a numeric x, in one panel or in several side by side that share the y axis. */
public record LineFigure(Heading heading, Scale x, Scale y, List<Panel> panels) implements Figure {
    /** A panel with more series than this is drawn with finer lines, and if it is alone its title joins the subtitle. */
    static final int FEW_SERIES = 5;

    public LineFigure {
        if (panels.size() == 1
                && isCrowded(panels.get(0))
                && !panels.get(0).title().isEmpty()) {
            Panel only = panels.get(0);
            heading = new Heading(
                    heading.title(), only.title() + (heading.subtitle().isEmpty() ? "" : " · " + heading.subtitle()));
            panels = List.of(new Panel("", only.series(), only.marks()));
        }
        panels = List.copyOf(panels);
    }

    public LineFigure(Heading heading, Scale x, Scale y, List<Series> series, List<Mark> marks) {
        this(heading, x, y, List.of(new Panel("", series, marks)));
    }

    @Override
    public JFreeChart draw(Look look) {
        Map<String, LegendItem> legend = new LinkedHashMap<>();
        panels.stream()
                .flatMap(panel -> panel.series().stream())
                .filter(Series::isListed)
                .forEach(series ->
                        legend.computeIfAbsent(series.name(), name -> new SeriesLayer(series, look).legendItem()));
        if (panels.size() == 1) {
            return Chrome.frame(heading, plot(panels.get(0), new ScaleAxis(y, look), look), legend.values(), look);
        }
        CombinedRangeXYPlot row = new CombinedRangeXYPlot(new ScaleAxis(y, look));
        row.setGap(18 * look.scale());
        panels.forEach(panel -> row.add(plot(panel, null, look)));
        return Chrome.frame(heading, row, legend.values(), look);
    }

    @Override
    public Table data() {
        boolean banded =
                panels.stream().flatMap(panel -> panel.series().stream()).anyMatch(Series::hasBand);
        List<List<Object>> rows = new ArrayList<>();
        for (Panel panel : panels) {
            for (Series series : panel.series()) {
                for (int i = 0; i < series.size(); i++) {
                    List<Object> row = List.of(
                            panel.title(), series.name(), series.x(i), series.y(i), series.low(i), series.high(i));
                    rows.add(row.subList(panels.size() > 1 ? 0 : 1, banded ? 6 : 4));
                }
            }
        }
        return new Table(
                heading.title(),
                List.of("Panel", "Series", x.label(), y.label(), "Low", "High")
                        .subList(panels.size() > 1 ? 0 : 1, banded ? 6 : 4),
                rows);
    }

    private static boolean isCrowded(Panel panel) {
        return panel.series().stream().filter(Series::isListed).count() > FEW_SERIES;
    }

    private XYPlot plot(Panel panel, @Nullable ValueAxis range, Look look) {
        XYPlot plot = Chrome.plot(new ScaleAxis(x, look), range, look);
        // No grid line shows where a wide label, such as a date, belongs.
        plot.getDomainAxis().setTickMarksVisible(true);
        if (!panel.title().isEmpty()) {
            plot.setDomainAxis(1, Chrome.panelTitle(panel.title(), look));
        }
        for (Series series : panel.series()) {
            new SeriesLayer(series, isCrowded(panel) ? new Look(look.palette(), 0.75 * look.scale()) : look)
                    .addTo(plot, panels.size(), x, y);
        }
        panel.marks().forEach(mark -> Marks.add(mark, plot, look));
        return plot;
    }
}
