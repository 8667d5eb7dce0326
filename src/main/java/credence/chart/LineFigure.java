package credence.chart;

import credence.chart.plot.LinePlot;
import credence.io.Table;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Series against a numeric x, in one panel or in several side by side that share the y axis. */
public record LineFigure(Heading heading, Scale x, Scale y, List<Panel> panels) implements Figure {
    public LineFigure {
        if (panels.size() == 1
                && LinePlot.isCrowded(panels.get(0))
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
        return new LinePlot(heading, x, y, panels).draw(look);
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
}
