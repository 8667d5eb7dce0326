package credence.chart.plot;

import credence.chart.Typeface;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.chart.ui.VerticalAlignment;
import org.jspecify.annotations.Nullable;

/** A line above a chart. It shrinks a little where that saves a second line, and takes no room when it is empty. */
@SuppressWarnings("serial") // Charts are never serialised.
final class Caption extends TextTitle {
    private static final double SMALLEST_TYPE = 0.83;

    private final double size;
    private Rectangle2D drawn = new Rectangle2D.Double();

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
        double share =
                0.98 * getPadding().trimWidth(room.getWidthRange().getUpperBound()) / Typeface.width(getText(), size);
        double fitting = Math.floor(size * Math.min(1, share));
        setFont(Typeface.font(fitting < SMALLEST_TYPE * size ? Math.rint(0.92 * size) : fitting, getText()));
        return super.arrange(graphics, room);
    }

    @Override
    public @Nullable Object draw(Graphics2D graphics, Rectangle2D area, Object parameters) {
        drawn = area.getBounds2D();
        return super.draw(graphics, area, parameters);
    }

    /** Where something of this size fits at the right end of the line as it was last drawn, if it does. */
    Optional<Rectangle2D> placeBeside(Size2D other, double lineWidth) {
        double left = lineWidth - getPadding().getRight() - other.getWidth();
        return isVisible() && left > Typeface.width(getText(), size) + 2 * size
                ? Optional.of(new Rectangle2D.Double(
                        drawn.getX() + left,
                        drawn.getCenterY() - other.getHeight() / 2,
                        other.getWidth(),
                        other.getHeight()))
                : Optional.empty();
    }
}
