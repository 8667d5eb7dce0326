package credence.chart.plot;

import credence.chart.Heading;
import credence.chart.HeatFigure;
import credence.chart.Ink;
import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.Scale;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Draws a {@link HeatFigure}. */
public record HeatPlot(Heading heading, Scale scale, List<String> columns, List<String> rows, HeatFigure.Cells cells) {
    public JFreeChart draw(Look look) {
        NameAxis down = new NameAxis(rows, "", look);
        down.setInverted(true);
        XYPlot plot = PlotStyle.plot(new NameAxis(columns, "", look), down, look);
        plot.setRangeGridlinesVisible(false);
        plot.setRenderer(new XYLineAndShapeRenderer());
        double deepest = deepest();
        plot.addAnnotation(new CellLayer(deepest, look), false);
        List<LegendItem> key = IntStream.rangeClosed(0, 4)
                .mapToObj(step ->
                        PlotStyle.swatch(scale.format().apply(step * deepest / 4), shade(step / 4.0, look), look))
                .toList();
        return PlotFrame.around(heading, plot, key, look);
    }

    /** The value of the deepest colour. It is below the scale's top where all values are small, or they would look alike. */
    private double deepest() {
        double most = IntStream.range(0, columns.size() * rows.size())
                .mapToDouble(cell -> cells.at(cell / rows.size(), cell % rows.size()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return DoubleStream.of(0.2, 0.4, 0.6)
                .map(share -> share * scale.high())
                .filter(top -> rows.size() > 3 && top >= most)
                .findFirst()
                .orElse(scale.high());
    }

    private static Color shade(double share, Look look) {
        return Palette.mix(
                look.palette().paper(),
                look.palette().color(Ink.LEARNED),
                Double.isNaN(share) ? 0 : 0.06 + 0.94 * Math.pow(Math.max(0, Math.min(1, share)), 0.8));
    }

    @SuppressWarnings("serial") // Charts are never serialised.
    private final class CellLayer extends AbstractXYAnnotation {
        /** Narrower cells are averaged with their neighbours; zooming in parts them again. */
        private static final double NARROWEST = 3;

        private final double deepest;
        private final Look look;

        CellLayer(double deepest, Look look) {
            this.deepest = deepest;
            this.look = look;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis across,
                ValueAxis down,
                int layer,
                PlotRenderingInfo info) {
            double width = Math.max(1, area.getWidth()) / across.getRange().getLength();
            double height = area.getHeight() / down.getRange().getLength();
            int group = (int) Math.min(columns.size(), Math.ceil(NARROWEST / width));
            double gap = Math.min(width, height) > 8 ? 1 : 0;
            Font font = look.font(PlotStyle.LABEL_SIZE, "");
            boolean written = width > 2.7 * font.getSize2D() && height > 1.15 * font.getSize2D();
            graphics.setFont(font);
            for (int first = (int) Math.max(0, across.getLowerBound());
                    first < Math.min(columns.size(), across.getUpperBound() + 1);
                    first += group) {
                int end = Math.min(columns.size(), first + group);
                for (int row = 0; row < rows.size(); row++) {
                    double value = mean(first, end, row);
                    Rectangle2D cell = new Rectangle2D.Double(
                            across.valueToJava2D(first - 0.5, area, RectangleEdge.BOTTOM),
                            down.valueToJava2D(row - 0.5, area, RectangleEdge.LEFT),
                            (end - first) * width - gap,
                            height - gap);
                    Color ground = shade(value / deepest, look);
                    graphics.setPaint(ground);
                    graphics.fill(cell);
                    String text = scale.format().apply(value);
                    if (written) {
                        graphics.setPaint(look.palette().on(ground));
                        TextUtils.drawAlignedString(
                                text,
                                graphics,
                                (float) cell.getCenterX(),
                                (float) cell.getCenterY(),
                                TextAnchor.CENTER);
                    }
                    addEntity(
                            info,
                            cell,
                            layer,
                            rows.get(row) + " in " + columns.get(first)
                                    + (group > 1 ? " to " + columns.get(end - 1) : "") + ": " + text,
                            null);
                }
            }
        }

        private double mean(int first, int end, int row) {
            return IntStream.range(first, end)
                            .mapToDouble(column -> cells.at(column, row))
                            .sum()
                    / (end - first);
        }
    }
}
