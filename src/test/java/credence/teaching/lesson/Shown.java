package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.BarFigure;
import credence.chart.LineFigure;
import credence.chart.Mark;
import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a lesson's picture as a student would: by the numbers that are drawn. */
record Shown(Picture picture) {
    static Shown of(Lesson lesson, Dials dials) {
        return new Shown(lesson.draw(dials));
    }

    static String answer(Lesson lesson) {
        return lesson.question().options().get(lesson.question().correct());
    }

    /** Every value that a dial can take. */
    static double[] values(Dial dial) {
        return IntStream.rangeClosed(0, (int) Math.round((dial.most() - dial.least()) / dial.step()))
                .mapToDouble(step -> dial.snap(dial.least() + step * dial.step()))
                .toArray();
    }

    String reading() {
        return picture.reading();
    }

    double[] xs(int figure, String series) {
        return column(figure, series, 1);
    }

    double[] ys(int figure, String series) {
        return column(figure, series, 2);
    }

    double x(int figure, String point) {
        return xs(figure, point)[0];
    }

    double y(int figure, String point) {
        return ys(figure, point)[0];
    }

    double bar(String name) {
        return ((BarFigure) picture.figures().get(0))
                .bars().stream()
                        .filter(bar -> bar.row().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .to();
    }

    <T extends Mark> List<T> marks(int figure, Class<T> kind) {
        return ((LineFigure) picture.figures().get(figure))
                .panels().get(0).marks().stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .toList();
    }

    private double[] column(int figure, String series, int column) {
        double[] values = picture.figures().get(figure).data().rows().stream()
                .filter(row -> row.get(0).equals(series))
                .mapToDouble(row -> ((Number) row.get(column)).doubleValue())
                .toArray();
        assertThat(values).as(series).isNotEmpty();
        return values;
    }
}
