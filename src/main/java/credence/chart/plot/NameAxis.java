package credence.chart.plot;

import credence.chart.Look;
import credence.chart.Typeface;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An axis with one named slot for each whole number. Type shrinks to fit the slots before any name is skipped. */
@SuppressWarnings("serial") // Charts are never serialised.
final class NameAxis extends NumberAxis {
    /** The share of the plot that names may take from the data. */
    private static final double MOST_OF_PLOT = 0.4;

    private static final double SMALLEST_TYPE = 0.66;

    /** Long names are set this small before any is cut. */
    private static final double SMALLEST_FOR_LENGTH = 0.83;

    /** In type sizes: a slot this wide holds enough of any name to leave it level. */
    private static final double WIDE_SLOT = 6.5;

    private final List<String> names;
    private final Font full;
    private double longest;
    private double largestType;
    private boolean upright;

    /** Whether level names take turns on two lines, which gives each the room of two slots. */
    private boolean staggered;

    NameAxis(List<String> names, String label, Look look) {
        this.names = names;
        PlotStyle.style(this, label, String.join("", names), look);
        setTickLabelPaint(look.palette().text());
        this.full = getTickLabelFont();
        this.largestType = full.getSize2D();
        autoAdjustRange();
    }

    @Override
    protected void autoAdjustRange() {
        if (names != null) {
            setRange(new Range(-0.5, Math.max(1, names.size()) - 0.5), false, false);
        }
    }

    /** Decides here how names are set, so that what is drawn later fits the space that was kept for it. */
    @Override
    public AxisSpace reserveSpace(
            Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double slot = area.getWidth() / getRange().getLength();
        double type = full.getSize2D();
        upright = across
                && slot < WIDE_SLOT * type
                && names.stream().anyMatch(name -> Typeface.width(name, type) > 0.9 * slot);
        longest = across && !upright ? 0.9 * slot : MOST_OF_PLOT * (across ? area.getHeight() : area.getWidth());
        staggered = upright
                && 1.6 * slot > longest
                && names.stream().anyMatch(name -> Typeface.width(name, type) > longest);
        if (staggered) {
            upright = false;
            longest = 1.6 * slot;
        }
        double widest = across
                ? 0
                : names.stream()
                        .mapToDouble(name -> Typeface.width(name, type))
                        .max()
                        .orElse(0);
        largestType =
                widest <= longest ? type : Math.max(SMALLEST_FOR_LENGTH * type, Math.floor(type * longest / widest));
        return super.reserveSpace(graphics, plot, area, edge, space);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        boolean level = across && !upright;
        double slot = Math.max(1, across ? area.getWidth() : area.getHeight())
                / getRange().getLength();
        float size = level
                ? full.getSize2D()
                : (float) Math.round(Math.max(SMALLEST_TYPE * full.getSize2D(), Math.min(largestType, 0.85 * slot)));
        int stride = level ? 1 : (int) Math.max(1, Math.ceil(size / slot));
        quietly(() -> {
            setVerticalTickLabels(upright);
            setTickLabelFont(full.deriveFont(size));
            // Where names are skipped, a mark shows which slot each one is of.
            setTickMarksVisible(stride > 1);
        });
        TextAnchor anchor = level ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int place = 0; place < names.size(); place += stride) {
            if (getRange().contains(place)) {
                ticks.add(new NumberTick(
                        place,
                        Typeface.fit(names.get(place), size, longest),
                        anchor,
                        anchor,
                        upright ? -Math.PI / 2 : 0));
            }
        }
        // The type may be smaller when names are drawn than when their space was kept; they must not grow past it then.
        longest = ticks.stream()
                .mapToDouble(tick -> Typeface.width(tick.getText(), size) + 1)
                .max()
                .orElse(longest);
        return ticks;
    }

    @Override
    protected double findMaximumTickLabelHeight(
            @SuppressWarnings("rawtypes") List ticks, Graphics2D graphics, Rectangle2D area, boolean vertical) {
        return super.findMaximumTickLabelHeight(ticks, graphics, area, vertical) + (staggered ? secondLine() : 0);
    }

    @Override
    protected float[] calculateAnchorPoint(ValueTick tick, double cursor, Rectangle2D area, RectangleEdge edge) {
        return super.calculateAnchorPoint(
                tick, cursor + (staggered && tick.getValue() % 2 == 1 ? secondLine() : 0), area, edge);
    }

    private double secondLine() {
        return 1.25 * full.getSize2D();
    }

    /** A change event during drawing would start another drawing. */
    private void quietly(Runnable change) {
        removeChangeListener(getPlot());
        change.run();
        addChangeListener(getPlot());
    }
}
