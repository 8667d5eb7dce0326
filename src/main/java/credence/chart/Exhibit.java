package credence.chart;

import java.util.List;

/** A further study of a scenario, such as a sweep or a season, as a report shows it: a finding and its figures. */
public record Exhibit(String title, String finding, List<Figure> figures) {
    public Exhibit {
        figures = List.copyOf(figures);
    }
}
