package credence.chart.map.paint;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A gentle curve from the edge of one place's label or marker to that of another, as evenly spread points. */
record Arc(List<Point2D> points) {
    private static final int SEGMENTS = 32;
    private static final int SEARCH_STEPS = 100;

    /** The least share of the way between two centres that is drawn, however close their labels are. */
    private static final double SHORTEST = 0.3;

    Arc {
        points = List.copyOf(points);
    }

    /** With whichever bend keeps clearest of the labels and of the arcs before it. */
    static Arc between(Shape from, Shape to, LabelPlacer labels, List<Arc> earlier, double clearance) {
        record Tried(Arc arc, double cost) {}
        List<Point2D> others = earlier.stream()
                .skip(Math.max(0, earlier.size() - 20))
                .flatMap(arc -> arc.points.stream())
                .toList();
        return DoubleStream.of(0.14, -0.14, 0.28, -0.28, 0.44, -0.44, 0.62, -0.62)
                .mapToObj(bend -> {
                    Arc arc = bent(from, to, bend);
                    double cost = 6 * Math.abs(bend);
                    for (Point2D point : arc.points) {
                        cost += arc.isNearLabel(point, labels, clearance / 2) ? 3 : 0;
                        cost += others.stream().anyMatch(other -> other.distance(point) < clearance) ? 0.5 : 0;
                    }
                    return new Tried(arc, cost);
                })
                .min(Comparator.comparingDouble(Tried::cost))
                .orElseThrow()
                .arc();
    }

    double length() {
        return segments().stream()
                .mapToDouble(line -> line.getP1().distance(line.getP2()))
                .sum();
    }

    List<Line2D> segments() {
        return IntStream.range(0, SEGMENTS)
                .<Line2D>mapToObj(step -> new Line2D.Double(points.get(step), points.get(step + 1)))
                .toList();
    }

    /** Places for a label on it, from just before the middle outwards. */
    List<Point2D> middle() {
        return IntStream.of(14, 17, 11, 20, 8, 23, 5).mapToObj(points::get).toList();
    }

    /** Places for a label at a distance to either side, from the middle outwards. */
    List<Point2D> beside(double distance) {
        return IntStream.of(12, 6, 18, 0, 24)
                .boxed()
                .flatMap(step -> DoubleStream.of(distance, -distance)
                        .mapToObj(side -> aside(points.get(step), points.get(step + 1), side)))
                .toList();
    }

    /** From its start to its end, in radians. */
    double direction() {
        Point2D start = points.get(0);
        Point2D end = points.get(SEGMENTS);
        return Math.atan2(end.getY() - start.getY(), end.getX() - start.getX());
    }

    Shape line() {
        return path(points);
    }

    /** An arrow along it, whose shaft widens to {@code width}. */
    Shape arrow(double width, double head) {
        double length = length();
        int neck = SEGMENTS - (int) Math.max(1, Math.min(SEGMENTS / 2.0, Math.rint(SEGMENTS * head / length)));
        Point2D tip = points.get(SEGMENTS);
        List<Point2D> outline = new ArrayList<>(List.of(tip));
        for (int step = neck; step >= 0; step--) {
            Point2D at = points.get(step);
            Point2D ahead = step == neck ? tip : points.get(step + 1);
            if (step == neck) {
                outline.add(0, aside(at, ahead, 0.5 * head));
                outline.add(aside(at, ahead, -0.5 * head));
            }
            double half = width / 2 * (0.35 + 0.65 * step / neck);
            outline.add(0, aside(at, ahead, half));
            outline.add(aside(at, ahead, -half));
        }
        Path2D arrow = path(outline);
        arrow.closePath();
        return arrow;
    }

    private boolean isNearLabel(Point2D point, LabelPlacer labels, double reach) {
        boolean atEnd = Math.min(point.distance(points.get(0)), point.distance(points.get(SEGMENTS))) < reach;
        return !atEnd
                && DoubleStream.of(-reach, reach)
                        .anyMatch(off -> labels.isTaken(new Point2D.Double(point.getX() + off, point.getY()))
                                || labels.isTaken(new Point2D.Double(point.getX(), point.getY() + off)));
    }

    private static Arc bent(Shape from, Shape to, double bend) {
        Point2D start = centre(from);
        Point2D end = centre(to);
        Point2D control = aside(between(start, end, 0.5), end, bend * start.distance(end));
        List<Point2D> whole = IntStream.rangeClosed(0, SEARCH_STEPS)
                .mapToObj(step -> onCurve(start, control, end, (double) step / SEARCH_STEPS))
                .toList();
        double first = (double) whole.stream().takeWhile(from::contains).count() / SEARCH_STEPS;
        double last = 1 - (double) whole.stream().filter(to::contains).count() / SEARCH_STEPS;
        double span = Math.max(SHORTEST, last - first);
        double begin = (first + last - span) / 2;
        return new Arc(IntStream.rangeClosed(0, SEGMENTS)
                .mapToObj(step -> onCurve(start, control, end, begin + span * step / SEGMENTS))
                .toList());
    }

    private static Point2D onCurve(Point2D start, Point2D control, Point2D end, double share) {
        return between(between(start, control, share), between(control, end, share), share);
    }

    private static Point2D between(Point2D from, Point2D to, double share) {
        return new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()), from.getY() + share * (to.getY() - from.getY()));
    }

    /** The point at a distance to the left of {@code at}, as seen facing {@code ahead}. */
    private static Point2D aside(Point2D at, Point2D ahead, double distance) {
        double angle = Math.atan2(ahead.getY() - at.getY(), ahead.getX() - at.getX());
        return new Point2D.Double(at.getX() + distance * Math.sin(angle), at.getY() - distance * Math.cos(angle));
    }

    private static Point2D centre(Shape shape) {
        return new Point2D.Double(
                shape.getBounds2D().getCenterX(), shape.getBounds2D().getCenterY());
    }

    private static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        return path;
    }
}
