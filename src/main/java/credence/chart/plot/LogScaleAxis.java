package credence.chart.plot;

import credence.chart.Look;
import credence.chart.Scale;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic x axis, with ticks at as many round numbers of each power of ten as there is room for. */
@SuppressWarnings("serial") // Charts are never serialised.
final class LogScaleAxis extends ScaleAxis {
    LogScaleAxis(Scale scale, Look look) {
        super(scale, look);
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        return area.getMinX() + area.getWidth() * Math.log10(Math.max(value, lowest() / 10) / lowest()) / decades();
    }

    @Override
    public double java2DToValue(double place, Rectangle2D area, RectangleEdge edge) {
        return lowest() * Math.pow(10, decades() * (place - area.getMinX()) / area.getWidth());
    }

    @Override
    protected List<NumberTick> refreshTicksHorizontal(Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        double room = area.getWidth() / decades() / getTickLabelFont().getSize2D();
        List<Integer> digits = room > 11 ? List.of(1, 2, 5) : room > 6 ? List.of(1, 3) : List.of(1);
        List<NumberTick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(lowest())); power <= Math.log10(getUpperBound()); power++) {
            for (int digit : digits) {
                double value = BigDecimal.valueOf(digit, -power).doubleValue();
                if (getRange().contains(value)) {
                    String label = getNumberFormatOverride().format(value);
                    ticks.add(new NumberTick(value, label, TextAnchor.TOP_CENTER, TextAnchor.TOP_CENTER, 0));
                }
            }
        }
        return ticks;
    }

    /** Zooming out can take the range to 0 or below. */
    private double lowest() {
        return getLowerBound() > 0 ? getLowerBound() : getUpperBound() / 1e4;
    }

    private double decades() {
        return Math.log10(getUpperBound() / lowest());
    }
}
