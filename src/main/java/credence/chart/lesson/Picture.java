package credence.chart.lesson;

import credence.chart.Figure;
import java.util.List;

/**
 * What a lesson shows at one setting.
 *
 * @param figures one or two, side by side
 * @param reading the picture's numbers in a sentence or two
 */
public record Picture(List<Figure> figures, String reading) {
    public Picture {
        figures = List.copyOf(figures);
    }
}
