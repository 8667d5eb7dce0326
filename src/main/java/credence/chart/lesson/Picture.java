package credence.chart.lesson;

import credence.chart.Figure;
import java.util.List;

/**
 * What a lesson shows at one setting.
 *
 * @param figures one or two, side by side
 * @param reading the picture's numbers in a sentence or two
 * @param mathematics the formulas behind it, with its numbers put in
 */
public record Picture(List<Figure> figures, String reading, List<Formula> mathematics) {
    public Picture {
        figures = List.copyOf(figures);
        mathematics = List.copyOf(mathematics);
    }

    public Picture(List<Figure> figures, String reading) {
        this(figures, reading, List.of());
    }
}
