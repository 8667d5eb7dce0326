package credence.chart;

import credence.scenario.Words;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An axis with one named slot for each whole number. Type shrinks to fit the slots before any name is skipped. */
@SuppressWarnings("serial") // Charts are never serialised.
final class NameAxis extends NumberAxis {
    private static final int LONGEST_NAME = 28;
    private static final int LONGEST_UPRIGHT_NAME = 14;
    private static final double SMALLEST_TYPE = 0.72;

    private final List<String> names;
    private final Font full;

    NameAxis(List<String> names, String label, Look look) {
        this.names = names;
        Chrome.style(this, label, String.join("", names), look);
        setTickLabelPaint(look.palette().text());
        this.full = getTickLabelFont();
        autoAdjustRange();
    }

    @Override
    protected void autoAdjustRange() {
        if (names != null) {
            setRange(new Range(-0.5, Math.max(1, names.size()) - 0.5), false, false);
        }
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double slot = (across ? area.getWidth() : area.getHeight()) / getRange().getLength();
        FontRenderContext context = graphics.getFontRenderContext();
        boolean upright = across
                && names.stream()
                        .anyMatch(name -> full.getStringBounds(Words.clip(name, LONGEST_NAME), context)
                                        .getWidth()
                                > 0.92 * slot);
        float size = across && !upright
                ? full.getSize2D()
                : (float) Math.max(SMALLEST_TYPE * full.getSize2D(), Math.min(full.getSize2D(), 0.85 * slot));
        quietly(() -> {
            setVerticalTickLabels(upright);
            setTickLabelFont(full.deriveFont(size));
        });
        int stride = (int) Math.max(1, Math.ceil(size / slot));
        TextAnchor anchor = across && !upright ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int place = 0; place < names.size(); place += stride) {
            if (getRange().contains(place)) {
                ticks.add(new NumberTick(
                        place,
                        Words.clip(names.get(place), upright ? LONGEST_UPRIGHT_NAME : LONGEST_NAME),
                        anchor,
                        anchor,
                        upright ? -Math.PI / 2 : 0));
            }
        }
        return ticks;
    }

    /** A change event during drawing would start another drawing. */
    private void quietly(Runnable change) {
        removeChangeListener(getPlot());
        change.run();
        addChangeListener(getPlot());
    }
}
