package credence.chart;

import credence.chart.plot.HeatPlot;
import credence.io.Table;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/** A grid of values from 0 to the scale's top, as depths of one colour, with the values written in where they fit. */
public record HeatFigure(Heading heading, Scale scale, List<String> columns, List<String> rows, Cells cells)
        implements Figure {
    /** Gives a cell's value. It must read only immutable data. */
    @FunctionalInterface
    public interface Cells {
        double at(int column, int row);
    }

    public HeatFigure {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    @Override
    public JFreeChart draw(Look look) {
        return new HeatPlot(heading, scale, columns, rows, cells).draw(look);
    }

    @Override
    public Table data() {
        return Table.of(
                heading.title(),
                Stream.concat(Stream.of(scale.label()), rows.stream()).toList(),
                columns.size(),
                column -> Stream.<Object>concat(
                                Stream.of(columns.get(column)),
                                IntStream.range(0, rows.size()).mapToObj(row -> cells.at(column, row)))
                        .toList());
    }
}
