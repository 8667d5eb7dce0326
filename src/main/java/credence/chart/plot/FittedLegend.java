package credence.chart.plot;

import credence.chart.Look;
import credence.chart.Typeface;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.LegendItemSource;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.Size2D;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * A legend that leaves most of the height to the plot. It goes beside the heading, or under the plot, or where that
 * would flatten the plot in a column to its right. Under the plot it shortens names, shrinks, and at last drops entries.
 */
@SuppressWarnings("serial") // Charts are never serialised.
final class FittedLegend extends LegendTitle {
    private static final double MOST_OF_HEIGHT = 0.26;
    private static final double[] NAME_WIDTHS = {260, 170, 120, 90, 70};
    private static final double SMALL_TYPE = 0.85;

    /** Past this share of the height, a column is tried. */
    private static final double FLATTENING = 0.16;

    private static final double MOST_OF_WIDTH = 0.3;

    private final List<LegendItem> entries;
    private final Font full;
    private final Look look;

    private final List<Caption> captions;
    private @Nullable Rectangle2D besideCaption;

    /** @param captions the lines above the plot, on one of which the legend goes if it fits there whole */
    FittedLegend(Collection<LegendItem> entries, List<Caption> captions, Look look) {
        super(LegendItemCollection::new);
        this.captions = captions;
        this.entries = List.copyOf(entries);
        this.look = look;
        this.full = look.font(
                PlotStyle.LABEL_SIZE, entries.stream().map(LegendItem::getLabel).collect(Collectors.joining()));
        // It changes itself while it is drawn, which must not start another drawing.
        setNotify(false);
        setItemPaint(look.palette().text());
        setBackgroundPaint(null);
        setVerticalAlignment(VerticalAlignment.TOP);
        setPosition(RectangleEdge.BOTTOM);
        setMargin(look.insets(1, 0, 1, 0));
        show(entries.size(), NAME_WIDTHS[0], full);
    }

    /** Called before each {@link #arrange}, which comes too late to change sides. */
    void chooseSide(Graphics2D graphics, Rectangle2D room) {
        setPosition(RectangleEdge.BOTTOM);
        show(entries.size(), NAME_WIDTHS[0], full);
        double below = super.arrange(
                        graphics,
                        new RectangleConstraint(new Range(0, room.getWidth()), new Range(0, Double.MAX_VALUE)))
                .getHeight();
        boolean isWide = room.getWidth() > room.getHeight();
        if (isWide && below > Math.max(FLATTENING * room.getHeight(), 2 * full.getSize2D())) {
            setPosition(RectangleEdge.RIGHT);
            show(entries.size(), MOST_OF_WIDTH * room.getWidth() / look.scale() - 30, small());
            if (super.arrange(graphics, RectangleConstraint.NONE).getHeight() > room.getHeight()) {
                setPosition(RectangleEdge.BOTTOM);
            }
        }
    }

    @Override
    public Size2D arrange(Graphics2D graphics, RectangleConstraint room) {
        if (getPosition().equals(RectangleEdge.RIGHT)) {
            besideCaption = null;
            return super.arrange(graphics, RectangleConstraint.NONE);
        }
        double width = room.getWidthRange().getUpperBound();
        show(entries.size(), NAME_WIDTHS[0], full);
        Size2D line = super.arrange(graphics, RectangleConstraint.NONE);
        besideCaption = captions.stream()
                .flatMap(caption -> caption.placeBeside(line, width).stream())
                .findFirst()
                .orElse(null);
        return besideCaption == null ? arrangeBelow(graphics, room) : new Size2D(width, 0);
    }

    @Override
    public @Nullable Object draw(Graphics2D graphics, Rectangle2D area, Object parameters) {
        return super.draw(graphics, besideCaption == null ? area : besideCaption, parameters);
    }

    private Size2D arrangeBelow(Graphics2D graphics, RectangleConstraint room) {
        double most = Math.max(
                22 * look.scale(), MOST_OF_HEIGHT * room.getHeightRange().getUpperBound());
        int count = entries.size();
        for (int attempt = 0; ; attempt++) {
            if (attempt >= NAME_WIDTHS.length) {
                count -= 1 + count / 8;
            }
            show(count, NAME_WIDTHS[Math.min(attempt, NAME_WIDTHS.length - 1)], attempt < 2 ? full : small());
            Size2D size = super.arrange(graphics, room);
            if (size.getHeight() <= most || count <= 1) {
                return size;
            }
        }
    }

    private Font small() {
        return full.deriveFont((float) Math.round(SMALL_TYPE * full.getSize2D()));
    }

    private void show(int count, double nameWidth, Font font) {
        LegendItemCollection items = new LegendItemCollection();
        entries.subList(0, count)
                .forEach(entry -> items.add(
                        renamed(entry, Typeface.fit(entry.getLabel(), font.getSize2D(), nameWidth * look.scale()))));
        if (count < entries.size()) {
            LegendItem rest = new LegendItem("and " + (entries.size() - count) + " more");
            rest.setShapeVisible(false);
            items.add(rest);
        }
        boolean column = getPosition().equals(RectangleEdge.RIGHT);
        setItemLabelPadding(column ? look.insets(1, 2, 1, 2) : look.insets(0, 2, 0, 9));
        setItemFont(font);
        setSources(new LegendItemSource[] {() -> items});
    }

    private static LegendItem renamed(LegendItem entry, String name) {
        return new LegendItem(
                name,
                null,
                entry.getLabel(),
                null,
                entry.isShapeVisible(),
                entry.getShape(),
                true,
                entry.getFillPaint(),
                entry.isShapeOutlineVisible(),
                entry.getOutlinePaint(),
                entry.getOutlineStroke(),
                entry.isLineVisible(),
                entry.getLine(),
                entry.getLineStroke(),
                entry.getLinePaint());
    }
}
