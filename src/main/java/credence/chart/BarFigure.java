package credence.chart;

import credence.chart.plot.BarPlot;
import credence.io.Table;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Horizontal bars in named lanes, first at the top, with whiskers, and a value written past each end. */
public record BarFigure(Heading heading, Scale scale, List<Bar> bars) implements Figure {
    public BarFigure {
        bars = List.copyOf(bars);
    }

    @Override
    public JFreeChart draw(Look look) {
        return new BarPlot(heading, scale, bars).draw(look);
    }

    @Override
    public Table data() {
        return new Table(
                heading.title(),
                List.of("Name", "Series", "From", scale.label(), "Low", "High"),
                bars.stream()
                        .map(bar ->
                                List.<Object>of(bar.row(), bar.series(), bar.from(), bar.to(), bar.low(), bar.high()))
                        .toList());
    }
}
