package credence.chart;

import credence.io.Table;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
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
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Horizontal bars in named lanes, first at the top, with whiskers and a value written at each end. */
public record BarFigure(Heading heading, Scale scale, List<Bar> bars) implements Figure {
    /** The share of the data's span that is kept free for the written values. */
    private static final double TEXT_ROOM = 0.2;

    public BarFigure {
        bars = List.copyOf(bars);
    }

    @Override
    public JFreeChart draw(Look look) {
        List<String> rows = bars.stream().map(Bar::row).distinct().toList();
        List<Bar> drawn = bars.stream().filter(bar -> Double.isFinite(bar.to())).toList();
        NameAxis lanes = new NameAxis(rows, "", look);
        lanes.setInverted(true);
        XYPlot plot = Chrome.plot(lanes, new ScaleAxis(fitted(drawn), look), look);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRenderer(new XYLineAndShapeRenderer());
        Map<String, LegendItem> legend = new LinkedHashMap<>();
        for (Bar bar : drawn) {
            plot.addAnnotation(new Drawn(bar, rows.indexOf(bar.row()), tooltip(bar), look), false);
            if (!bar.series().isEmpty()) {
                legend.computeIfAbsent(
                        bar.series(), name -> Chrome.swatch(name, look.palette().color(bar.ink()), look));
            }
        }
        return Chrome.frame(heading, plot, legend.values(), look);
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

    private Scale fitted(List<Bar> drawn) {
        DoubleSummaryStatistics ends = drawn.stream()
                .flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.reach()))
                .summaryStatistics();
        double low = Double.isNaN(scale.low()) ? drawn.isEmpty() ? 0 : ends.getMin() : scale.low();
        double high = Double.isNaN(scale.high()) ? drawn.isEmpty() ? 1 : ends.getMax() : scale.high();
        double room = high > low ? TEXT_ROOM * (high - low) : 1;
        return scale.between(
                drawn.stream().anyMatch(Bar::pointsLeft) ? low - room : low, Math.max(high, ends.getMax() + room));
    }

    private String tooltip(Bar bar) {
        DoubleFunction<String> format = scale.format();
        return (bar.row() + " " + bar.series()).strip() + "\n" + format.apply(bar.to())
                + (Double.isNaN(bar.low())
                        ? ""
                        : " (" + format.apply(bar.low()) + " to " + format.apply(bar.high()) + ")");
    }

    /** JFreeChart's bar renderers have either floating bars or whiskers, and neither keeps a label clear of the whisker. */
    @SuppressWarnings("serial") // Charts are never serialised.
    private static final class Drawn extends AbstractXYAnnotation {
        private final Bar bar;
        private final int lane;
        private final Look look;

        Drawn(Bar bar, int lane, String tooltip, Look look) {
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
            double size = Math.min(Chrome.LABEL_SIZE, 0.9 * slot / look.scale());
            if (size >= 7 && !bar.text().isEmpty()) {
                Font font = look.font(size, bar.text());
                double outwards = (bar.pointsLeft() ? -5 : 5) * look.scale();
                double width = Typeface.width(bar.text(), font.getSize2D());
                // At the tip of a long whisker the number would be read as the whisker's, so it stays by the bar's end.
                double barEnd = x.applyAsDouble(bar.to());
                double reach = x.applyAsDouble(bar.reach());
                boolean onWhisker = Math.abs(reach - barEnd) > width + 3 * Math.abs(outwards);
                double outside = (onWhisker ? barEnd : reach) + outwards;
                boolean inside =
                        !area.contains(outside + Math.signum(outwards) * width, y) && body.getWidth() > 1.5 * width;
                double at = inside ? x.applyAsDouble(bar.from()) + outwards : outside;
                if (inside || onWhisker) {
                    // A patch, so that the whisker neither strikes the label through nor passes for its minus sign.
                    double gap = Math.abs(outwards);
                    graphics.setPaint(inside ? color : look.palette().paper());
                    graphics.fill(new Rectangle2D.Double(
                            (bar.pointsLeft() ? at - width : at) - gap, y - gap / 3, width + 2 * gap, 2 * gap / 3));
                }
                graphics.setPaint(
                        inside ? look.palette().on(color) : look.palette().text());
                graphics.setFont(font);
                TextUtils.drawAlignedString(
                        bar.text(),
                        graphics,
                        (float) at,
                        (float) y,
                        bar.pointsLeft() ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT);
            }
            addEntity(info, body, layer, getToolTipText(), null);
        }
    }
}
