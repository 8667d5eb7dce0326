package credence.chart.map.paint;

import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.map.paint.MapFigure.Link;
import credence.chart.plot.Hotspot;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.ui.Size2D;

/** Paints closed routes, and moves as arrows with their amounts, clear of the labels placed so far. */
final class LinkPainter {
    private static final double SIGN_RADIUS = 6.5;

    /** With more moves than this, only the largest in view have their amounts written: the rest would bury the map. */
    private static final int MANY_MOVES = 20;

    private final MapFigure figure;
    private final IntFunction<Shape> ends;
    private final LabelPlacer placer;
    private final Look look;
    private final Palette palette;
    private final MapPen pen;
    private final List<Arc> arcs = new ArrayList<>();
    private final List<ChartEntity> hotspots = new ArrayList<>();

    /** @param ends gives what an arc stops short of, at each site */
    LinkPainter(MapFigure figure, IntFunction<Shape> ends, LabelPlacer placer, Look look) {
        this.figure = figure;
        this.ends = ends;
        this.placer = placer;
        this.look = look;
        this.palette = look.palette();
        this.pen = new MapPen(look);
    }

    List<ChartEntity> hotspots() {
        return hotspots;
    }

    void paint(Graphics2D graphics) {
        List<Link> moves = figure.moves().stream()
                .sorted(Comparator.comparingDouble(move -> -move.amount()))
                .toList();
        List<Arc> arrows =
                moves.stream().map(move -> route(move.from(), move.to())).toList();
        for (MapFigure.Closure link : figure.closed()) {
            Arc arc = route(link.from(), link.to());
            graphics.setPaint(Palette.translucent(palette.paper(), 0.7));
            graphics.setStroke(pen.stroke(3.6));
            graphics.draw(arc.line());
            graphics.setPaint(palette.text());
            graphics.setStroke(look.line(1.4, 3.5f, 2.5f));
            graphics.draw(arc.line());

            double radius = SIGN_RADIUS * look.scale();
            placer.onLine(
                            Stream.concat(arc.middle().stream(), arc.points().stream())
                                    .toList(),
                            new Size2D(2 * radius, 2 * radius))
                    .ifPresent(box -> {
                        graphics.setPaint(palette.paper());
                        graphics.fill(MapPen.rounded(box, look.scale(), 4 * radius));
                        graphics.setPaint(palette.text());
                        Point2D centre = new Point2D.Double(box.getCenterX(), box.getCenterY());
                        graphics.fill(MapPen.moved(MapSymbols.noEntry(radius), centre));
                        if (!link.bothWays()) {
                            pen.fillWithHalo(
                                    graphics,
                                    MapPen.moved(MapSymbols.wayClosed(radius, arc.direction()), centre),
                                    palette.text());
                        }
                        hotspots.add(new Hotspot(box, link::tooltip));
                    });
        }
        Color color = figure.shading().moves(palette);
        double thickest = Math.min(6.5, 26 / Math.sqrt(moves.size()));
        double[] widths = moves.stream()
                .mapToDouble(move ->
                        Math.max(1.4, thickest * move.amount() / moves.get(0).amount()))
                .toArray();
        for (int place = 0; place < moves.size(); place++) {
            Link move = moves.get(place);
            Shape arrow = arrows.get(place).arrow(widths[place] * look.scale(), head(widths[place]));
            pen.fillWithHalo(graphics, arrow, color);
            hotspots.add(new Hotspot(
                    pen.stroke(6).createStrokedShape(arrows.get(place).line()), move::tooltip));
        }
        int most = moves.size() > MANY_MOVES ? MANY_MOVES / 2 : moves.size();
        for (int place = 0, written = 0; place < moves.size() && written < most; place++) {
            written += paintAmount(graphics, moves.get(place), arrows.get(place), head(widths[place]), color) ? 1 : 0;
        }
        arcs.forEach(arc -> arc.segments().forEach(placer::reserve));
    }

    private double head(double width) {
        return (6.5 + 1.4 * width) * look.scale();
    }

    /** On the shaft, or beside an arrow so short that its amount would hide it. False if it found no room. */
    private boolean paintAmount(Graphics2D graphics, Link move, Arc arc, double head, Color color) {
        LabelText label = LabelText.inLine("", move.text(), 10, look);
        double height = 14 * look.scale();
        Size2D size = new Size2D(Math.max(height, label.size().getWidth() + 4 * look.scale()), height);
        Point2D tip = arc.points().get(arc.points().size() - 1);
        List<Point2D> clearOfHead = arc.middle().stream()
                .filter(point -> point.distance(tip) > size.getWidth() / 2 + head)
                .filter(point -> point.distance(arc.points().get(0)) > size.getWidth() / 2 + 2 * look.scale())
                .toList();
        Optional<Rectangle2D> room = placer.onLine(clearOfHead, size)
                .or(() -> placer.onLine(
                        clearestFirst(arc.beside(size.getWidth() / 2 + 0.3 * head), arc, size.getWidth()), size));
        room.ifPresent(box -> {
            pen.fillWithHalo(graphics, MapPen.rounded(box, 0, height), color);
            label.draw(graphics, box, palette.paper());
            hotspots.add(new Hotspot(box, move::tooltip));
        });
        return room.isPresent();
    }

    /** An amount that lay between two arrows could be read as either's. */
    private List<Point2D> clearestFirst(List<Point2D> points, Arc own, double reach) {
        List<Point2D> others = arcs.stream()
                .filter(arc -> !arc.equals(own))
                .flatMap(arc -> arc.points().stream())
                .toList();
        return points.stream()
                .sorted(Comparator.comparing(point -> others.stream().anyMatch(other -> other.distance(point) < reach)))
                .toList();
    }

    private Arc route(int from, int to) {
        Arc arc = Arc.between(ends.apply(from), ends.apply(to), placer, arcs, 8 * look.scale());
        arcs.add(arc);
        return arc;
    }
}
