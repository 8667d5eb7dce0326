package credence.chart.plot;

import credence.chart.Look;
import credence.chart.Typeface;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** What all plots share: the look of axes and swatches, and a quiet background. */
public final class PlotStyle {
    static final double LABEL_SIZE = 12;

    private PlotStyle() {}

    public static XYPlot plot(ValueAxis domain, @Nullable ValueAxis range, Look look) {
        return styled(new XYPlot(null, domain, range, null), look);
    }

    static XYPlot styled(XYPlot plot, Look look) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        // An axis that panels share takes no offset, and its labels must meet their grid lines.
        double upright = plot.getRangeAxis() == null ? 0 : 2;
        plot.setAxisOffset(look.insets(upright, 2, upright, 2));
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
        axis.setLabelInsets(look.insets(0, 0, 2, 0));
        axis.setTickLabelsVisible(false);
        return axis;
    }

    static void style(ValueAxis axis, String label, String tickText, Look look) {
        axis.setLabel(label.isEmpty() ? null : label);
        axis.setLabelFont(look.font(LABEL_SIZE, label));
        axis.setLabelPaint(look.palette().muted());
        axis.setLabelInsets(look.insets(1, 2, 2, 2));
        axis.setTickLabelFont(look.font(LABEL_SIZE, tickText));
        axis.setTickLabelPaint(look.palette().muted());
        axis.setTickLabelInsets(look.insets(2, 4, 2, 4));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        axis.setTickMarkPaint(look.palette().muted());
        axis.setTickMarkStroke(look.line(0.8));
        axis.setTickMarkInsideLength((float) look.scale());
        axis.setTickMarkOutsideLength((float) (2 * look.scale()));
    }

    public static LegendItem swatch(String name, Paint paint, Look look) {
        double size = 10 * look.scale();
        return new LegendItem(name, null, name, null, new Rectangle2D.Double(-size / 2, -size / 2, size, size), paint);
    }
}
