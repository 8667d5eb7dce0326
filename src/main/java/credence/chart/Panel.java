package credence.chart;

import java.util.List;

/** One plot of a {@link LineFigure}. Its title is empty where it is the only one. */
public record Panel(String title, List<Series> series, List<Mark> marks) {
    public Panel {
        series = List.copyOf(series);
        marks = List.copyOf(marks);
    }
}
