package credence.chart.map.paint;

import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.map.layout.MapLayout;
import credence.chart.plot.PlotFrame;
import credence.chart.plot.PlotStyle;
import credence.io.Table;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * Regions shaded by a value, with depots, moves and closed routes.
 *
 * @param entries one for each of the layout's sites
 * @param unit what the key's numbers are, or empty
 * @param missing the key's words for a region with no value
 * @param picked the position of the site that is outlined, or -1
 */
public record MapFigure(
        Heading heading,
        MapLayout layout,
        List<Entry> entries,
        MapShading shading,
        String unit,
        String missing,
        List<Link> moves,
        List<Closure> closed,
        int picked,
        Table data)
        implements Figure {
    /**
     * What is shown of one site.
     *
     * @param value picks the shade; NaN for none
     * @param size the area of its circle, in any unit, if it has no outline
     * @param text written under its name
     */
    public record Entry(double value, double size, String text, String tooltip) {}

    /** A move between the sites at two positions. */
    public record Link(int from, int to, double amount, String text, String tooltip) {}

    /** A closed road between the sites at two positions: both ways, or only from the first to the second. */
    public record Closure(int from, int to, boolean bothWays, String tooltip) {}

    public MapFigure {
        entries = List.copyOf(entries);
        moves = List.copyOf(moves);
        closed = List.copyOf(closed);
    }

    /** With no site outlined: on paper nothing would say why one is. */
    public MapFigure unpicked() {
        return new MapFigure(heading, layout, entries, shading, unit, missing, moves, closed, -1, data);
    }

    Color fill(int site, Palette palette) {
        double value = entries.get(site).value();
        return Double.isNaN(value) ? MapSymbols.noValue(palette) : shading.color(value, palette);
    }

    /** The hidden axes are the layout's kilometres, so that the map zooms as any chart does. */
    @Override
    public JFreeChart draw(Look look) {
        NumberAxis east = new NumberAxis();
        NumberAxis south = new NumberAxis();
        east.setVisible(false);
        south.setVisible(false);
        south.setInverted(true);
        XYPlot plot = PlotStyle.plot(east, south, look);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinesVisible(false);
        plot.setRenderer(new XYLineAndShapeRenderer());
        plot.addAnnotation(new MapLayer(look), false);
        JFreeChart chart = PlotFrame.around(heading, plot, MapKey.legend(this, look), look);
        plot.setInsets(look.insets(2, 2, 2, 6));
        return chart;
    }

    @SuppressWarnings("serial") // Charts are never serialised.
    private final class MapLayer extends AbstractXYAnnotation {
        private final Look look;

        MapLayer(Look look) {
            this.look = look;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis east,
                ValueAxis south,
                int layer,
                @Nullable PlotRenderingInfo info) {
            double strip = MapKey.HEIGHT * look.scale();
            Rectangle2D room =
                    new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - strip);
            if (room.getHeight() < strip || room.getWidth() < strip) {
                return;
            }
            AffineTransform view = east.isAutoRange() && south.isAutoRange()
                    ? fit(layout.bounds(), margins(room).createInsetRectangle(room))
                    : fit(
                            new Rectangle2D.Double(
                                    east.getLowerBound(),
                                    south.getLowerBound(),
                                    east.getRange().getLength(),
                                    south.getRange().getLength()),
                            area);
            // The next drag is measured on the axes, so they must span what is really shown.
            double zoom = view.getScaleX();
            east.setRange(span(area.getMinX() - view.getTranslateX(), area.getWidth(), zoom), false, false);
            south.setRange(span(area.getMinY() - view.getTranslateY(), area.getHeight(), zoom), false, false);
            MapPainter painter = new MapPainter(MapFigure.this, view, room, look);
            painter.paint(graphics);
            if (info != null && info.getOwner().getEntityCollection() != null) {
                painter.hotspots().forEach(info.getOwner().getEntityCollection()::add);
            }
            MapKey.draw(
                    graphics,
                    MapFigure.this,
                    new Rectangle2D.Double(area.getX(), room.getMaxY(), area.getWidth(), strip),
                    zoom,
                    look);
        }

        /** Circles and their labels reach past the positions that the layout knows. */
        private RectangleInsets margins(Rectangle2D room) {
            boolean circles = layout.sites().stream().anyMatch(site -> site.outline() == null && !site.isDepot());
            double across = (circles ? 0.1 : 0.035) * room.getWidth();
            double down = (circles ? 0.1 : 0.015) * room.getHeight();
            return new RectangleInsets(down, across, down, across);
        }

        private static Range span(double start, double length, double zoom) {
            return new Range(start / zoom, (start + length) / zoom);
        }

        private static AffineTransform fit(Rectangle2D shown, Rectangle2D room) {
            double zoom = Math.min(room.getWidth() / shown.getWidth(), room.getHeight() / shown.getHeight());
            AffineTransform view = AffineTransform.getTranslateInstance(room.getCenterX(), room.getCenterY());
            view.scale(zoom, zoom);
            view.translate(-shown.getCenterX(), -shown.getCenterY());
            return view;
        }
    }
}
