package credence.chart.map;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.ui.Size2D;

/** Finds room for labels on one picture, first come first served, so that none meets another. Internal. */
public final class LabelPlacer {
    /** Places in a shape are tried on a grid with this many steps from the centre to each side. */
    private static final int STEPS = 6;

    private static final List<Point2D> NEAREST_FIRST = IntStream.rangeClosed(-STEPS, STEPS)
            .boxed()
            .flatMap(x -> IntStream.rangeClosed(-STEPS, STEPS)
                    .<Point2D>mapToObj(y -> new Point2D.Double((double) x / STEPS, (double) y / STEPS)))
            .sorted(Comparator.comparingDouble(offset -> offset.distance(0, 0)))
            .toList();

    /** In degrees from east, clockwise: the sides first, where a line of text sits best. */
    private static final int[] DIRECTIONS = {0, 180, 90, 270, 20, 340, 160, 200, 45, 315, 135, 225, 70, 290, 110, 250};

    private final Rectangle2D area;
    private final double gap;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    /** @param gap the least space between two labels */
    public LabelPlacer(Rectangle2D area, double gap) {
        this.area = area;
        this.gap = gap;
    }

    /** Keeps later labels off a box. */
    public void reserve(Rectangle2D box) {
        taken.add(box);
    }

    /** Keeps later labels, and their leader lines, off a line. */
    public void reserve(Line2D line) {
        lines.add(line);
    }

    public boolean isTaken(Point2D point) {
        return taken.stream().anyMatch(box -> box.contains(point));
    }

    /**
     * In a shape, as near its centre as there is room.
     *
     * @param share of the label's width and height that must lie in the shape
     */
    public Optional<Rectangle2D> inside(Shape shape, Point2D centre, Size2D size, double share) {
        Rectangle2D bounds = shape.getBounds2D();
        double width = share * size.getWidth();
        double height = share * size.getHeight();
        if (width > bounds.getWidth() || height > bounds.getHeight()) {
            return Optional.empty();
        }
        for (Point2D offset : NEAREST_FIRST) {
            double x = centre.getX() + 0.4 * offset.getX() * Math.min(bounds.getWidth(), 2 * area.getWidth());
            double y = centre.getY() + 0.4 * offset.getY() * Math.min(bounds.getHeight(), 2 * area.getHeight());
            Rectangle2D core = new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
            if (bounds.contains(core) && shape.contains(core) && isFree(around(x, y, size))) {
                return take(around(x, y, size));
            }
        }
        return Optional.empty();
    }

    /** Centred on the first of these points that has room. */
    public Optional<Rectangle2D> at(List<Point2D> points, Size2D size) {
        return points.stream()
                .map(point -> around(point.getX(), point.getY(), size))
                .filter(this::isFree)
                .findFirst()
                .flatMap(this::take);
    }

    /** Centred on the first of these points that no other label is at, though a line may run under it. */
    public Optional<Rectangle2D> onLine(List<Point2D> points, Size2D size) {
        return points.stream()
                .map(point -> around(point.getX(), point.getY(), size))
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst()
                .flatMap(this::take);
    }

    /** As near a point as there is room, between two distances, off the given shapes, with a clear way to the point. */
    public Optional<Rectangle2D> beside(
            Point2D point, double nearest, double furthest, Size2D size, List<Shape> avoid) {
        List<Rectangle2D> bounds = avoid.stream().map(Shape::getBounds2D).toList();
        for (double distance = nearest; distance <= furthest; distance += 2 * gap) {
            for (int direction : DIRECTIONS) {
                double cos = Math.cos(Math.toRadians(direction));
                double sin = Math.sin(Math.toRadians(direction));
                Rectangle2D box = around(
                        point.getX() + distance * cos + Math.max(-1, Math.min(1, 2 * cos)) * size.getWidth() / 2,
                        point.getY() + distance * sin + Math.max(-1, Math.min(1, 1.4 * sin)) * size.getHeight() / 2,
                        size);
                Rectangle2D room = MapLayout.padded(box, gap / 2);
                if (isFree(box)
                        && isClear(leader(point, box), nearest)
                        && IntStream.range(0, avoid.size())
                                .noneMatch(shape -> bounds.get(shape).intersects(room)
                                        && avoid.get(shape).intersects(room))) {
                    lines.add(leader(point, box));
                    return take(box);
                }
            }
        }
        return Optional.empty();
    }

    /** The line from a point to the nearest place on a label's edge, clear of its corners. */
    public static Line2D leader(Point2D point, Rectangle2D box) {
        boolean aside = point.getX() < box.getMinX() || point.getX() > box.getMaxX();
        double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX()));
        double y = aside ? box.getCenterY() : Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY()));
        return new Line2D.Double(point.getX(), point.getY(), x, y);
    }

    private boolean isClear(Line2D leader, double ownRadius) {
        return taken.stream().noneMatch(box -> !box.contains(leader.getP1()) && box.intersectsLine(leader))
                && lines.stream()
                        .noneMatch(line -> line.ptSegDist(leader.getP1()) > ownRadius && line.intersectsLine(leader));
    }

    private boolean isFree(Rectangle2D box) {
        Rectangle2D room = MapLayout.padded(box, gap / 2);
        return area.contains(box)
                && taken.stream().noneMatch(room::intersects)
                && lines.stream().noneMatch(room::intersectsLine);
    }

    private Optional<Rectangle2D> take(Rectangle2D box) {
        taken.add(box);
        return Optional.of(box);
    }

    private static Rectangle2D around(double x, double y, Size2D size) {
        return new Rectangle2D.Double(
                x - size.getWidth() / 2, y - size.getHeight() / 2, size.getWidth(), size.getHeight());
    }
}
