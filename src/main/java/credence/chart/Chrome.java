package credence.chart;

import credence.scenario.Words;
import java.awt.Color;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Collection;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** What all figures share: titles, legend, axes and a quiet background. */
final class Chrome {
    static final double LABEL_SIZE = 12;

    private Chrome() {}

    static JFreeChart frame(Heading heading, Plot plot, Collection<LegendItem> entries, Look look) {
        Palette palette = look.palette();
        plot.setInsets(look.insets(4, 2, 0, 14));
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(palette.paper());
        chart.setPadding(look.insets(8, 8, 4, 4));
        // Hinted widths differ between the screen, PNG and PDF; fractional ones are the same everywhere.
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        chart.setTitle(title(heading.title(), 14.5, palette.text(), look));
        if (!heading.subtitle().isEmpty()) {
            chart.addSubtitle(title(heading.subtitle(), LABEL_SIZE, palette.muted(), look));
        }
        if (!entries.isEmpty()) {
            LegendItemCollection items = new LegendItemCollection();
            entries.forEach(items::add);
            LegendTitle legend = new LegendTitle(() -> items);
            legend.setItemFont(look.font(
                    LABEL_SIZE, entries.stream().map(LegendItem::getLabel).collect(Collectors.joining())));
            legend.setItemPaint(palette.text());
            legend.setBackgroundPaint(null);
            legend.setPosition(RectangleEdge.BOTTOM);
            legend.setItemLabelPadding(look.insets(1, 3, 1, 10));
            chart.addSubtitle(legend);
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

    static NumberAxis axis(Scale scale, Look look) {
        NumberAxis axis = new HomingAxis(scale);
        axis.setNumberFormatOverride(new Format(scale.format()));
        axis.setStandardTickUnits(new NumberTickUnitSource(scale.whole()));
        style(axis, scale.label(), scale.format().apply(1), look);
        return axis;
    }

    static void style(ValueAxis axis, String label, String tickText, Look look) {
        axis.setLabel(label.isEmpty() ? null : label);
        axis.setLabelFont(look.font(LABEL_SIZE, label));
        axis.setLabelPaint(look.palette().muted());
        axis.setLabelInsets(look.insets(2, 2, 2, 2));
        axis.setTickLabelFont(look.font(LABEL_SIZE - 0.5, tickText));
        axis.setTickLabelPaint(look.palette().muted());
        axis.setTickLabelInsets(look.insets(3, 5, 3, 5));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
    }

    static LegendItem swatch(String name, Paint paint, Look look) {
        double size = 10 * look.scale();
        return new LegendItem(
                Words.clip(name, 36),
                null,
                name,
                null,
                new Rectangle2D.Double(-size / 2, -size / 2, size, size),
                paint);
    }

    private static TextTitle title(String text, double size, Color color, Look look) {
        // The right padding leaves room for the window's chart menu.
        TextTitle title = new TextTitle(
                text,
                look.font(size, text),
                color,
                RectangleEdge.TOP,
                HorizontalAlignment.LEFT,
                VerticalAlignment.TOP,
                look.insets(1, 2, 2, 28));
        title.setTextAlignment(HorizontalAlignment.LEFT);
        return title;
    }

    /** An axis whose automatic range is its scale's, where that has one, so that resetting a zoom comes back to it. */
    @SuppressWarnings("serial") // Charts are never serialised.
    private static final class HomingAxis extends NumberAxis {
        private final @Nullable Range home;

        HomingAxis(Scale scale) {
            home = scale.high() > scale.low() ? new Range(scale.low(), scale.high()) : null;
            setAutoRangeIncludesZero(scale.low() == 0);
            autoAdjustRange();
        }

        @Override
        protected void autoAdjustRange() {
            if (home == null) {
                super.autoAdjustRange();
            } else {
                setRange(home, false, false);
            }
        }
    }

    @SuppressWarnings("serial")
    private static final class Format extends NumberFormat {
        private final DoubleFunction<String> format;

        Format(DoubleFunction<String> format) {
            this.format = format;
        }

        @Override
        public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
            return out.append(format.apply(number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
            return format((double) number, out, position);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("Tick labels are only written");
        }
    }
}
