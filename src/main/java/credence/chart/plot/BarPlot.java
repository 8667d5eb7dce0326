package credence.chart.plot;

import credence.chart.Bar;
import credence.chart.BarFigure;
import credence.chart.Heading;
import credence.chart.Look;
import credence.chart.Scale;
import credence.chart.Typeface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Draws a {@link BarFigure}. */
public record BarPlot(Heading heading, Scale scale, List<Bar> bars) {
    /** Between a bar or its whisker and the written value. */
    private static final double TEXT_GAP = 5;

    public JFreeChart draw(Look look) {
        List<String> rows = bars.stream().map(Bar::row).distinct().toList();
        List<Bar> drawn = bars.stream().filter(bar -> Double.isFinite(bar.to())).toList();
        NameAxis lanes = new NameAxis(rows, "", look);
        lanes.setInverted(true);
        XYPlot plot = PlotStyle.styled(
                new PlotWithValues(drawn, rows, lanes, new ScaleAxis(fitted(drawn), look), look), look);
        // The values have room of their own beside the data, so none is ever cut off.
        plot.setAxisOffset(look.insets(2, 2 + textRoom(drawn, true), 2, Math.max(2, textRoom(drawn, false) - 10)));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRenderer(new XYLineAndShapeRenderer());
        Map<String, LegendItem> legend = new LinkedHashMap<>();
        for (Bar bar : drawn) {
            plot.addAnnotation(new BarWithWhisker(bar, rows.indexOf(bar.row()), tooltip(bar), look), false);
            if (!bar.series().isEmpty()) {
                legend.computeIfAbsent(
                        bar.series(),
                        name -> PlotStyle.swatch(name, look.palette().color(bar.ink()), look));
            }
        }
        return PlotFrame.around(heading, plot, legend.values(), look);
    }

    private Scale fitted(List<Bar> drawn) {
        DoubleSummaryStatistics ends = drawn.stream()
                .flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.reach()))
                .summaryStatistics();
        double low = Double.isNaN(scale.low()) ? drawn.isEmpty() ? 0 : ends.getMin() : scale.low();
        double high = Double.isNaN(scale.high()) ? drawn.isEmpty() ? 1 : ends.getMax() : scale.high();
        return scale.between(low, Math.max(high > low ? high : low + 1, ends.getMax()));
    }

    private static double textRoom(List<Bar> drawn, boolean left) {
        return drawn.stream()
                .filter(bar -> bar.pointsLeft() == left && !bar.text().isEmpty())
                .mapToDouble(bar -> Typeface.width(bar.text(), PlotStyle.LABEL_SIZE) + TEXT_GAP + 1)
                .max()
                .orElse(0);
    }

    private String tooltip(Bar bar) {
        DoubleFunction<String> format = scale.format();
        return (bar.row() + " " + bar.series()).strip() + "\n" + format.apply(bar.to())
                + (Double.isNaN(bar.low())
                        ? ""
                        : " (" + format.apply(bar.low()) + " to " + format.apply(bar.high()) + ")");
    }

    /** A plot that writes the bars' values after everything else, free of the data area's clipping. */
    @SuppressWarnings("serial") // Charts are never serialised.
    private static final class PlotWithValues extends XYPlot {
        private final List<Bar> bars;
        private final List<String> rows;
        private final Look look;
        private Rectangle2D area = new Rectangle2D.Double();

        PlotWithValues(List<Bar> bars, List<String> rows, ValueAxis lanes, ValueAxis values, Look look) {
            super(null, lanes, values, null);
            this.bars = bars;
            this.rows = rows;
            this.look = look;
        }

        @Override
        public void drawBackground(Graphics2D graphics, Rectangle2D dataArea) {
            area = dataArea;
            super.drawBackground(graphics, dataArea);
        }

        @Override
        public void draw(
                Graphics2D graphics, Rectangle2D whole, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
            area = new Rectangle2D.Double();
            super.draw(graphics, whole, anchor, parent, info);
            double size = Math.min(
                    PlotStyle.LABEL_SIZE,
                    0.9 * area.getHeight() / getDomainAxis().getRange().getLength() / look.scale());
            if (size < 7) {
                return;
            }
            // At the tip of a long whisker a number would be read as the whisker's, so then all stand in a column.
            boolean column = bars.stream().map(Bar::row).distinct().count() == bars.size()
                    && bars.stream().anyMatch(bar -> Math.abs(x(bar.reach()) - x(bar.to())) > 24 * look.scale());
            graphics.setPaint(look.palette().text());
            for (Bar bar : bars) {
                int lane = rows.indexOf(bar.row());
                if (!bar.text().isEmpty() && getDomainAxis().getRange().contains(lane)) {
                    boolean left = bar.pointsLeft();
                    double end = !column ? x(bar.reach()) : left ? area.getMinX() : area.getMaxX();
                    graphics.setFont(look.font(size, bar.text()));
                    TextUtils.drawAlignedString(
                            bar.text(),
                            graphics,
                            (float) (end + (left ? -TEXT_GAP : TEXT_GAP) * look.scale()),
                            (float) getDomainAxis().valueToJava2D(lane, area, RectangleEdge.LEFT),
                            left ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT);
                }
            }
        }

        private double x(double value) {
            ValueAxis values = getRangeAxis();
            return values.valueToJava2D(values.getRange().constrain(value), area, RectangleEdge.BOTTOM);
        }
    }

    /** JFreeChart's bar renderers have either floating bars or whiskers, not both. */
    @SuppressWarnings("serial") // Charts are never serialised.
    private static final class BarWithWhisker extends AbstractXYAnnotation {
        private final Bar bar;
        private final int lane;
        private final Look look;

        BarWithWhisker(Bar bar, int lane, String tooltip, Look look) {
            this.bar = bar;
            this.lane = lane;
            this.look = look;
            setToolTipText(tooltip);
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis lanes,
                ValueAxis values,
                int layer,
                PlotRenderingInfo info) {
            DoubleUnaryOperator x = value -> values.valueToJava2D(value, area, RectangleEdge.BOTTOM);
            double y = lanes.valueToJava2D(lane, area, RectangleEdge.LEFT);
            double slot = area.getHeight() / lanes.getRange().getLength();
            double half = Math.min(0.34 * slot, 15 * look.scale());
            double start = x.applyAsDouble(Math.min(bar.from(), bar.to()));
            Rectangle2D body = new Rectangle2D.Double(
                    start, y - half, Math.max(1, x.applyAsDouble(Math.max(bar.from(), bar.to())) - start), 2 * half);
            Color color = look.palette().color(bar.ink());
            graphics.setPaint(color);
            graphics.fill(body);
            if (bar.high() > bar.low()) {
                graphics.setStroke(look.line(1.1));
                double middle = Math.max(bar.low(), Math.min(bar.high(), bar.to()));
                for (double end : List.of(bar.low(), bar.high())) {
                    double tip = x.applyAsDouble(end);
                    // Over the bar, the whisker takes whichever colour shows there.
                    graphics.setPaint(
                            body.contains(tip, y)
                                    ? look.palette().on(color)
                                    : look.palette().text());
                    graphics.draw(new Line2D.Double(x.applyAsDouble(middle), y, tip, y));
                    graphics.draw(new Line2D.Double(tip, y - 0.45 * half, tip, y + 0.45 * half));
                }
            }
            addEntity(info, body, layer, getToolTipText(), null);
        }
    }
}
