package credence.chart.map.paint;

import credence.chart.map.layout.MapLayout;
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

/** Finds room for labels on one picture, first come first served, so that none meets another. */
final class LabelPlacer {
    /** Places in a shape are tried on a grid with this many steps from the centre to each side. */
    private static final int STEPS = 6;

    private static final List<Point2D> NEAREST_FIRST = IntStream.rangeClosed(-STEPS, STEPS)
            .boxed()
            .flatMap(x -> IntStream.rangeClosed(-STEPS, STEPS)
                    .<Point2D>mapToObj(y -> new Point2D.Double((double) x / STEPS, (double) y / STEPS)))
            .sorted(Comparator.comparingDouble(offset -> offset.distance(0, 0)))
            .toList();

    /** Directions are tried this many degrees apart. */
    private static final int TURN = 10;

    private final Rectangle2D area;
    private final double gap;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Rectangle2D> frames = new ArrayList<>();
    private final List<Point2D> centres = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    /** @param gap the least space between two labels */
    LabelPlacer(Rectangle2D area, double gap) {
        this.area = area;
        this.gap = gap;
    }

    /** Keeps later labels off a box. */
    void reserve(Rectangle2D box) {
        taken.add(box);
    }

    /** Gives back a box that was reserved. */
    void release(Rectangle2D box) {
        taken.remove(box);
    }

    /** Keeps later labels, and their leader lines, off a line. */
    void reserve(Line2D line) {
        lines.add(line);
    }

    /** Keeps later labels wholly inside a frame or wholly outside it. */
    void reserveEdges(Rectangle2D frame) {
        frames.add(frame);
    }

    /** A leader that passed another place's centre could be read as that place's. */
    void keepLeadersOff(Point2D centre) {
        centres.add(centre);
    }

    boolean isTaken(Point2D point) {
        return taken.stream().anyMatch(box -> box.contains(point));
    }

    /**
     * In a shape, as near its centre as there is room.
     *
     * @param share of the label's width and height that must lie in the shape
     */
    Optional<Rectangle2D> inside(Shape shape, Point2D centre, Size2D size, double share) {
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
    Optional<Rectangle2D> at(List<Point2D> points, Size2D size) {
        return points.stream()
                .map(point -> around(point.getX(), point.getY(), size))
                .filter(this::isFree)
                .findFirst()
                .flatMap(this::take);
    }

    /** Centred on the first of these points that no other label is at, though a line may run under it. */
    Optional<Rectangle2D> onLine(List<Point2D> points, Size2D size) {
        return points.stream()
                .map(point -> around(point.getX(), point.getY(), size))
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst()
                .flatMap(this::take);
    }

    /** As near a point as there is room, between two distances, off the given shapes, with a clear way to the point. */
    Optional<Rectangle2D> beside(Point2D point, double nearest, double furthest, Size2D size, List<Shape> avoid) {
        List<Rectangle2D> bounds = avoid.stream().map(Shape::getBounds2D).toList();
        record Tried(Rectangle2D box, double cost) {}
        List<Tried> tried = new ArrayList<>();
        for (double distance = nearest; distance <= furthest; distance += 1.5 * gap) {
            for (int direction = 0; direction < 360; direction += TURN) {
                double cos = Math.cos(Math.toRadians(direction));
                double sin = Math.sin(Math.toRadians(direction));
                Rectangle2D box = around(
                        point.getX() + distance * cos + Math.max(-1, Math.min(1, 3 * cos)) * size.getWidth() / 2,
                        point.getY() + distance * sin + Math.pow(sin, 7) * size.getHeight() / 2,
                        size);
                // A level leader leaves room for its neighbours' labels; a steep one walls them off.
                tried.add(new Tried(box, distance * (1 + 1.5 * Math.abs(sin))));
            }
        }
        Optional<Rectangle2D> best = tried.stream()
                .sorted(Comparator.comparingDouble(Tried::cost))
                .map(Tried::box)
                .filter(box -> isFree(box) && isClear(leader(point, box)))
                .filter(box -> {
                    Rectangle2D room = MapLayout.padded(box, gap / 2);
                    return IntStream.range(0, avoid.size())
                            .noneMatch(shape -> bounds.get(shape).intersects(room)
                                    && avoid.get(shape).intersects(room));
                })
                .findFirst();
        best.ifPresent(box -> lines.add(leader(point, box)));
        return best.flatMap(this::take);
    }

    /** The line from a point to the nearest place on a label's edge, clear of its corners. */
    static Line2D leader(Point2D point, Rectangle2D box) {
        boolean aside = point.getX() < box.getMinX() || point.getX() > box.getMaxX();
        double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX()));
        double y = aside ? box.getCenterY() : Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY()));
        return new Line2D.Double(point.getX(), point.getY(), x, y);
    }

    private boolean isClear(Line2D leader) {
        return taken.stream().noneMatch(box -> !box.contains(leader.getP1()) && box.intersectsLine(leader))
                && centres.stream()
                        .noneMatch(other ->
                                other.distance(leader.getP1()) > 2 * gap && leader.ptSegDist(other) < 2.5 * gap)
                && lines.stream().noneMatch(line -> line.intersectsLine(leader));
    }

    private boolean isFree(Rectangle2D box) {
        Rectangle2D room = MapLayout.padded(box, gap / 2);
        return area.contains(box)
                && taken.stream().noneMatch(room::intersects)
                && frames.stream().allMatch(frame -> frame.contains(box) || !frame.intersects(room))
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
