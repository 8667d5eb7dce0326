package credence.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.chart.ui.VerticalAlignment;
import org.jspecify.annotations.Nullable;

/** What all figures share: titles, legend, axes and a quiet background. */
final class Chrome {
    static final double LABEL_SIZE = 12;

    private Chrome() {}

    static JFreeChart frame(Heading heading, Plot plot, Collection<LegendItem> entries, Look look) {
        Palette palette = look.palette();
        plot.setInsets(look.insets(4, 0, 0, 16));
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(palette.paper());
        chart.setPadding(look.insets(8, 8, 4, 4));
        // Hinted widths differ between the screen, PNG and PDF; fractional ones are the same everywhere.
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        // The right padding leaves room for the window's chart menu.
        chart.setTitle(new Caption(
                heading.title(), look.font(14.5, heading.title()), palette.text(), look.insets(1, 2, 1, 28)));
        chart.addSubtitle(new Caption(
                heading.subtitle(),
                look.font(LABEL_SIZE - 0.5, heading.subtitle()),
                palette.muted(),
                look.insets(0, 2, 3, 2)));
        if (!entries.isEmpty()) {
            chart.addSubtitle(new Legend(entries, look));
        }
        return chart;
    }

    static XYPlot plot(ValueAxis domain, @Nullable ValueAxis range, Look look) {
        XYPlot plot = new XYPlot(null, domain, range, null);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(look.insets(2, 2, 2, 2));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(look.palette().grid());
        plot.setRangeGridlineStroke(look.line(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        return plot;
    }

    /** A panel's title, as the label of an axis above it. */
    static ValueAxis panelTitle(String title, Look look) {
        NumberAxis axis = new NumberAxis() {
            private static final long serialVersionUID = 1L;

            @Override
            protected AxisState drawLabel(
                    String label,
                    Graphics2D graphics,
                    Rectangle2D plot,
                    Rectangle2D data,
                    RectangleEdge edge,
                    AxisState state) {
                return super.drawLabel(
                        Typeface.fit(label, getLabelFont().getSize2D(), data.getWidth()),
                        graphics,
                        plot,
                        data,
                        edge,
                        state);
            }
        };
        style(axis, title, "", look);
        axis.setLabelPaint(look.palette().text());
        axis.setLabelInsets(look.insets(0, 0, 0, 0));
        axis.setTickLabelsVisible(false);
        return axis;
    }

    static void style(ValueAxis axis, String label, String tickText, Look look) {
        axis.setLabel(label.isEmpty() ? null : label);
        axis.setLabelFont(look.font(LABEL_SIZE, label));
        axis.setLabelPaint(look.palette().muted());
        axis.setLabelInsets(look.insets(0, 2, 1, 2));
        axis.setTickLabelFont(look.font(LABEL_SIZE - 0.5, tickText));
        axis.setTickLabelPaint(look.palette().muted());
        axis.setTickLabelInsets(look.insets(2, 4, 2, 4));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
    }

    static LegendItem swatch(String name, Paint paint, Look look) {
        double size = 10 * look.scale();
        return new LegendItem(name, null, name, null, new Rectangle2D.Double(-size / 2, -size / 2, size, size), paint);
    }

    /** A title that shrinks a little where that saves a line, and takes no room when it is empty. */
    @SuppressWarnings("serial") // Charts are never serialised.
    private static final class Caption extends TextTitle {
        private static final double SMALLEST_TYPE = 0.84;

        private final double size;

        Caption(String text, Font font, Color color, RectangleInsets padding) {
            super(text, font, color, RectangleEdge.TOP, HorizontalAlignment.LEFT, VerticalAlignment.TOP, padding);
            size = font.getSize2D();
            setTextAlignment(HorizontalAlignment.LEFT);
            setMaximumLinesToDisplay(3);
            // It changes its own font while it is drawn, which must not start another drawing.
            setNotify(false);
        }

        @Override
        public boolean isVisible() {
            return super.isVisible() && !getText().isBlank();
        }

        @Override
        public Size2D arrange(Graphics2D graphics, RectangleConstraint room) {
            double share = 0.98
                    * getPadding().trimWidth(room.getWidthRange().getUpperBound())
                    / Typeface.width(getText(), size);
            setFont(Typeface.font(size * (share < SMALLEST_TYPE ? 0.92 : Math.min(1, share)), getText()));
            return super.arrange(graphics, room);
        }
    }
}
