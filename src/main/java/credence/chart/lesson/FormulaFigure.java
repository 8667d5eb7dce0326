package credence.chart.lesson;

import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Ink;
import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.Typeface;
import credence.chart.plot.PlotFrame;
import credence.io.Table;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** Formulas one under another, each beside its name and its note, as large as the room allows. Its data is their LaTeX. Internal. */
public record FormulaFigure(Heading heading, List<Formula> formulas) implements Figure {
    private static final double EM = 16;
    private static final double NAME_SIZE = 13;
    private static final double NOTE_SIZE = 12;
    private static final double LINE = 14.5;
    private static final double GUTTER = 20;
    private static final double PADDING = 8;
    private static final double NARROWEST_NOTE = 170;
    private static final double WIDEST_NOTE = 290;
    private static final double LARGEST_ZOOM = 1.3;
    private static final double SMALLEST_ZOOM = 0.2;

    public FormulaFigure {
        formulas = List.copyOf(formulas);
    }

    @Override
    public JFreeChart draw(Look look) {
        return PlotFrame.around(heading, new FormulaPlot(look), List.of(), look);
    }

    @Override
    public Table data() {
        return new Table(
                heading.title(),
                List.of("Name", "Note", "LaTeX"),
                formulas.stream()
                        .map(formula -> List.<Object>of(formula.name(), formula.note(), formula.latex()))
                        .toList());
    }

    private record Row(String name, List<String> note, Typeset formula) {
        double wordsHeight() {
            return LINE * (1 + note.size());
        }

        double height() {
            return Math.max(wordsHeight(), EM * formula.height()) + PADDING;
        }
    }

    private static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && Typeface.width(lines.get(last) + " " + word, NOTE_SIZE) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    @SuppressWarnings("serial") // Charts are never serialised.
    private final class FormulaPlot extends Plot {
        private final Look look;
        private final List<Typeset> typeset =
                formulas.stream().map(Formula::latex).map(Typeset::of).toList();

        FormulaPlot(Look look) {
            this.look = look;
        }

        @Override
        public String getPlotType() {
            return "Formulas";
        }

        @Override
        public void draw(Graphics2D target, Rectangle2D area, Point2D anchor, PlotState state, PlotRenderingInfo info) {
            Rectangle2D room = look.insets(2, 2, 0, 6).createInsetRectangle(area);
            double widest =
                    EM * typeset.stream().mapToDouble(Typeset::width).max().orElse(0) + GUTTER;
            double zoom = Math.min(LARGEST_ZOOM * look.scale(), room.getWidth() / (widest + NARROWEST_NOTE));
            for (; zoom > SMALLEST_ZOOM; zoom *= 0.97) {
                double noteWidth = Math.min(WIDEST_NOTE, room.getWidth() / zoom - widest);
                List<Row> rows = rows(noteWidth);
                double spare = room.getHeight() / zoom
                        - rows.stream().mapToDouble(Row::height).sum();
                if (spare >= 0) {
                    Graphics2D graphics = (Graphics2D) target.create();
                    graphics.translate(room.getX(), room.getY());
                    graphics.scale(zoom, zoom);
                    paint(graphics, rows, noteWidth, room.getWidth() / zoom, Math.min(2 * LINE, spare / rows.size()));
                    graphics.dispose();
                    return;
                }
            }
        }

        private List<Row> rows(double noteWidth) {
            return IntStream.range(0, formulas.size())
                    .mapToObj(place -> new Row(
                            formulas.get(place).name(),
                            wrap(formulas.get(place).note(), noteWidth),
                            typeset.get(place)))
                    .toList();
        }

        private void paint(Graphics2D graphics, List<Row> rows, double noteWidth, double width, double extra) {
            Palette palette = look.palette();
            double top = 0;
            for (Row row : rows) {
                double middle = top + (row.height() + extra) / 2;
                graphics.setPaint(palette.grid());
                graphics.fill(new Rectangle2D.Double(0, top, width, 0.8));
                double baseline = middle - row.wordsHeight() / 2 + 0.8 * LINE;
                write(graphics, row.name(), NAME_SIZE, palette.text(), baseline);
                for (String line : row.note()) {
                    baseline += LINE;
                    write(graphics, line, NOTE_SIZE, palette.muted(), baseline);
                }
                AffineTransform place = new AffineTransform(
                        EM,
                        0,
                        0,
                        EM,
                        noteWidth + GUTTER,
                        middle - EM * row.formula().height() / 2);
                graphics.setPaint(palette.text());
                graphics.fill(place.createTransformedShape(row.formula().symbols()));
                graphics.setPaint(palette.color(Ink.LEARNED));
                graphics.fill(place.createTransformedShape(row.formula().values()));
                top += row.height() + extra;
            }
        }

        private static void write(Graphics2D graphics, String text, double size, Color color, double baseline) {
            graphics.setFont(Typeface.font(size, text));
            graphics.setPaint(color);
            graphics.drawString(text, 0, (float) baseline);
        }
    }
}
