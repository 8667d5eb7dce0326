package credence.chart.plot;

import credence.chart.Look;
import credence.chart.Scale;
import credence.chart.Typeface;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** A scale's axis, with few ticks. Its automatic range is the scale's, so that resetting a zoom comes back to it. */
@SuppressWarnings("serial") // Charts are never serialised.
class ScaleAxis extends NumberAxis {
    private final @Nullable Range home;
    private final boolean labelsEvery;
    private @Nullable Font fitted;

    ScaleAxis(Scale scale, Look look) {
        home = scale.high() > scale.low() ? new Range(scale.low(), scale.high()) : null;
        setAutoRangeIncludesZero(scale.low() == 0);
        autoAdjustRange();
        setNumberFormatOverride(new Format(scale.format()));
        setStandardTickUnits(new NumberTickUnitSource(scale.whole()));
        PlotStyle.style(this, scale.label(), scale.format().apply(1), look);
        labelsEvery = scale.format() instanceof StageNames;
    }

    @Override
    protected final void autoAdjustRange() {
        if (home == null) {
            super.autoAdjustRange();
        } else {
            setRange(home, false, false);
        }
    }

    /** JFreeChart packs in every label that fits. Here the gap between ticks grows with the axis, and labels never touch. */
    @Override
    protected void selectAutoTickUnit(Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double length = Math.max(1, across ? area.getWidth() : area.getHeight());
        double type = getTickLabelFont().getSize2D();
        double perPixel = getRange().getLength() / length;
        if (labelsEvery) {
            labelEvery(1 / perPixel);
            return;
        }
        TickUnitSource units = getStandardTickUnits();
        TickUnit unit = units.getCeilingTickUnit(perPixel * Math.max(length / 8.5, (across ? 2 : 1.45) * type));
        Predicate<TickUnit> isCrowded = tried -> tried.getSize() < perPixel * (widestLabel(tried, type) + 0.9 * type);
        while (across && unit.getSize() < getRange().getLength() && isCrowded.test(unit)) {
            unit = units.getLargerTickUnit(unit);
        }
        // The step from 20 to 50 can leave a lone label, which gives no scale, where two would fit at 30 or 40.
        double smaller = units.getCeilingTickUnit(0.3 * unit.getSize()).getSize();
        if (across && getRange().getLength() < 2 * unit.getSize() && smaller < 0.45 * unit.getSize()) {
            unit = Stream.<TickUnit>of(new NumberTickUnit(1.5 * smaller), new NumberTickUnit(2 * smaller))
                    .filter(isCrowded.negate())
                    .findFirst()
                    .orElse(unit);
        }
        setTickUnit((NumberTickUnit) unit, false, false);
    }

    /** Setting a font in the middle of a drawing would start another. */
    @Override
    public Font getTickLabelFont() {
        return fitted == null ? super.getTickLabelFont() : fitted;
    }

    /** Shrinks the labels until each fits its own step. */
    private void labelEvery(double stepWidth) {
        NumberTickUnit one = new NumberTickUnit(1);
        Font full = super.getTickLabelFont();
        double share = stepWidth / widestLabel(one, full.getSize2D());
        fitted = full.deriveFont(full.getSize2D() * (float) Math.max(0.7, Math.min(1, share)));
        setTickUnit(one, false, false);
    }

    /** Leaves out a last label that would run off the chart, or into the next panel. */
    @Override
    protected List<NumberTick> refreshTicksHorizontal(Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        double type = getTickLabelFont().getSize2D();
        List<?> ticks = super.refreshTicksHorizontal(graphics, area, edge);
        return ticks.stream()
                .map(NumberTick.class::cast)
                .filter(tick -> valueToJava2D(tick.getValue(), area, edge) + Typeface.width(tick.getText(), type) / 2
                        <= area.getMaxX() + 1.6 * type)
                .toList();
    }

    private double widestLabel(TickUnit unit, double type) {
        return DoubleStream.iterate(
                        Math.ceil(getLowerBound() / unit.getSize()) * unit.getSize(),
                        value -> value <= getUpperBound(),
                        value -> value + unit.getSize())
                .limit(10)
                .map(value -> Typeface.width(getNumberFormatOverride().format(value), type))
                .max()
                .orElse(0);
    }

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
