package credence.chart;

import credence.chart.MapFigure.Link;
import credence.chart.MapLabels.Placed;
import credence.chart.MapLabels.Where;
import credence.chart.map.Arc;
import credence.chart.map.LabelPlacer;
import credence.chart.map.Site;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.ui.Size2D;

/** Paints a map once, at one size: land, circles, closed routes, arrows, depots and labels, in that order. */
final class MapPainter {
    private static final double DEPOT_SIZE = 7;
    private static final double SIGN_RADIUS = 6.5;

    private final MapFigure figure;
    private final List<Site> sites;
    private final AffineTransform view;
    private final Rectangle2D area;
    private final Look look;
    private final Palette palette;
    private final List<Point2D> centres;
    private final List<Shape> shapes;
    private final LabelPlacer placer;
    private final MapLabels labels;
    private final List<Arc> arcs = new ArrayList<>();
    private final List<ChartEntity> hotspots = new ArrayList<>();

    MapPainter(MapFigure figure, AffineTransform view, Rectangle2D area, Look look) {
        this.figure = figure;
        this.sites = figure.layout().sites();
        this.view = view;
        this.area = area;
        this.look = look;
        this.palette = look.palette();
        centres = IntStream.range(0, sites.size())
                .mapToObj(site -> figure.layout().centre(site, view))
                .toList();
        shapes = shapes();
        placer = new LabelPlacer(area, 2 * look.scale());
        labels = new MapLabels(figure, shapes, centres, area, placer, look);
    }

    void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        paintRegions(graphics);
        List<Integer> depots = IntStream.range(0, sites.size())
                .filter(site -> sites.get(site).isDepot())
                .boxed()
                .toList();
        depots.forEach(site -> placer.reserve(shapes.get(site).getBounds2D()));
        figure.layout().insetFrames(view).forEach(placer::reserveEdges);
        labels.placeOutlines();
        paintLinks(graphics);
        for (int site : depots) {
            fillWithHalo(graphics, shapes.get(site), palette.text());
            addHotspot(site, shapes.get(site));
        }
        labels.placeMarkers();
        labels.placed().forEach((site, placed) -> paintLabel(graphics, site, placed));
    }

    /** What the pointer can rest on, topmost last. */
    List<ChartEntity> hotspots() {
        return hotspots;
    }

    private List<Shape> shapes() {
        List<Integer> circles = IntStream.range(0, sites.size())
                .filter(site ->
                        sites.get(site).outline() == null && !sites.get(site).isDepot())
                .boxed()
                .toList();
        double largest = circles.stream()
                .mapToDouble(site -> figure.entries().get(site).size())
                .max()
                .orElse(0);
        boolean amongOutlines = sites.stream().anyMatch(site -> site.outline() != null);
        double side = Math.min(area.getWidth(), area.getHeight());
        double widest = side * Math.min(0.095, 0.5 / Math.sqrt(sites.size()));
        List<Shape> all = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            if (sites.get(site).outline() != null) {
                all.add(figure.layout().shape(site, view));
            } else if (sites.get(site).isDepot()) {
                all.add(moved(MapKey.depot(DEPOT_SIZE * look.scale()), centres.get(site)));
            } else {
                // Among outlines a circle only stands in for one, so its size says nothing.
                double radius = amongOutlines || largest == 0
                        ? 6 * look.scale()
                        : Math.max(
                                2 * look.scale(),
                                widest * Math.sqrt(figure.entries().get(site).size() / largest));
                all.add(moved(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), centres.get(site)));
            }
        }
        return all;
    }

    private void paintRegions(Graphics2D graphics) {
        graphics.setPaint(Palette.mix(palette.paper(), palette.muted(), 0.3));
        graphics.setStroke(look.line(0.7));
        figure.layout().insetFrames(view).forEach(frame -> graphics.draw(rounded(frame, 0, 6 * look.scale())));
        Map<Boolean, List<Integer>> byOutline = IntStream.range(0, sites.size())
                .filter(site -> !sites.get(site).isDepot()
                        && shapes.get(site).getBounds2D().intersects(area))
                .boxed()
                // Large before small, so that an enclave or a small circle is never buried.
                .sorted(Comparator.comparingDouble(
                        site -> -shapes.get(site).getBounds2D().getWidth()))
                .collect(Collectors.partitioningBy(site -> sites.get(site).outline() != null));
        List<Integer> land = byOutline.getOrDefault(true, List.of());
        land.forEach(site -> paintRegion(graphics, site));
        boolean grey = palette == Palette.GREY;
        double border = Math.max(0.15, Math.min(1.4, 5 / Math.sqrt(land.size())));
        Color edge = grey ? palette.muted() : Palette.translucent(palette.muted(), 0.6);
        graphics.setPaint(grey ? edge : palette.paper());
        graphics.setStroke(pen(grey ? border / 2 : border));
        graphics.draw(figure.layout().borders(view));
        graphics.setPaint(edge);
        graphics.setStroke(pen(Math.max(0.3, border / 2)));
        graphics.draw(figure.layout().coast(view));
        for (int site : byOutline.getOrDefault(false, List.of())) {
            paintRegion(graphics, site);
            graphics.setPaint(edge);
            graphics.setStroke(pen(0.7));
            graphics.draw(shapes.get(site));
        }
        if (figure.picked() >= 0) {
            graphics.setPaint(palette.text());
            graphics.setStroke(pen(2));
            graphics.draw(shapes.get(figure.picked()));
        }
    }

    private void paintRegion(Graphics2D graphics, int site) {
        Shape shape = shapes.get(site);
        graphics.setPaint(figure.fill(site, palette));
        graphics.fill(shape);
        Shape stripes = stripes(site);
        if (!stripes.getBounds2D().isEmpty()) {
            Area striped = new Area(stripes);
            striped.intersect(new Area(shape));
            graphics.setPaint(palette.paper());
            graphics.fill(striped);
        }
        addHotspot(site, shape);
    }

    private Shape stripes(int site) {
        return MapKey.stripes(
                figure.shading(),
                figure.entries().get(site).value(),
                shapes.get(site).getBounds2D(),
                look);
    }

    private void paintLinks(Graphics2D graphics) {
        List<Link> moves = figure.moves().stream()
                .sorted(Comparator.comparingDouble(move -> -move.amount()))
                .toList();
        List<Arc> arrows = moves.stream().map(this::route).toList();
        for (Link link : figure.closed()) {
            Arc arc = route(link);
            graphics.setPaint(Palette.translucent(palette.paper(), 0.7));
            graphics.setStroke(pen(3.6));
            graphics.draw(arc.line());
            graphics.setPaint(palette.text());
            graphics.setStroke(look.line(1.4, 3.5f, 2.5f));
            graphics.draw(arc.line());
            double radius = SIGN_RADIUS * look.scale();
            placer.onLine(arc.middle(), new Size2D(2 * radius, 2 * radius)).ifPresent(box -> {
                graphics.setPaint(palette.paper());
                graphics.fill(rounded(box, look.scale(), 4 * radius));
                graphics.setPaint(palette.text());
                graphics.fill(moved(MapKey.noEntry(radius), new Point2D.Double(box.getCenterX(), box.getCenterY())));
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
            fillWithHalo(graphics, arrow, color);
            hotspots.add(new Hotspot(pen(6).createStrokedShape(arrows.get(place).line()), move::tooltip));
        }
        for (int place = 0; place < moves.size(); place++) {
            paintAmount(graphics, moves.get(place), arrows.get(place), head(widths[place]), color);
        }
        arcs.forEach(arc -> arc.segments().forEach(placer::reserve));
    }

    private double head(double width) {
        return (6.5 + 1.4 * width) * look.scale();
    }

    /** On the shaft, or beside an arrow so short that its amount would hide it. */
    private void paintAmount(Graphics2D graphics, Link move, Arc arc, double head, Color color) {
        MapLabel label = MapLabel.inLine("", move.text(), 10, look);
        double height = 14 * look.scale();
        Size2D size = new Size2D(Math.max(height, label.size().getWidth() + 4 * look.scale()), height);
        Point2D tip = arc.points().get(arc.points().size() - 1);
        List<Point2D> clearOfHead = arc.middle().stream()
                .filter(point -> point.distance(tip) > size.getWidth() / 2 + head)
                .filter(point -> point.distance(arc.points().get(0)) > size.getWidth() / 2 + 2 * look.scale())
                .toList();
        placer.onLine(clearOfHead, size)
                .or(() -> placer.onLine(arc.beside(size.getWidth() / 2 + 0.3 * head), size))
                .ifPresent(box -> {
                    fillWithHalo(graphics, rounded(box, 0, height), color);
                    label.draw(graphics, box, palette.paper());
                    hotspots.add(new Hotspot(box, move::tooltip));
                });
    }

    private Arc route(Link link) {
        Arc arc = Arc.between(end(link.from()), end(link.to()), placer, arcs, 8 * look.scale());
        arcs.add(arc);
        return arc;
    }

    /** What an arc stops short of: the label in a region, or its marker. */
    private Shape end(int site) {
        Placed placed = labels.placed().get(site);
        Point2D centre = centres.get(site);
        Rectangle2D box = placed != null && placed.where() != Where.BESIDE
                ? placed.box()
                : sites.get(site).outline() == null
                        ? shapes.get(site).getBounds2D()
                        : new Rectangle2D.Double(centre.getX(), centre.getY(), 0, 0);
        return rounded(box, 2.5 * look.scale(), placed == null ? 2 * box.getWidth() : 0.9 * box.getHeight());
    }

    private void paintLabel(Graphics2D graphics, int site, Placed placed) {
        Site place = sites.get(site);
        Rectangle2D box = placed.box();
        if (placed.where() == Where.BESIDE) {
            Line2D leader = LabelPlacer.leader(centres.get(site), box);
            double length = leader.getP1().distance(leader.getP2());
            double hidden =
                    place.outline() == null ? shapes.get(site).getBounds2D().getWidth() / 2 : 0;
            if (length > hidden + (place.outline() == null ? 9 : 0) * look.scale()) {
                graphics.setPaint(palette.muted());
                graphics.setStroke(look.line(0.6));
                graphics.draw(new Line2D.Double(
                        leader.getX1() + hidden / length * (leader.getX2() - leader.getX1()),
                        leader.getY1() + hidden / length * (leader.getY2() - leader.getY1()),
                        leader.getX2(),
                        leader.getY2()));
            }
        }
        if (placed.where() == Where.ACROSS || (placed.where() == Where.BESIDE && place.outline() == null)) {
            graphics.setPaint(Palette.translucent(palette.paper(), 0.82));
            graphics.fill(rounded(box, 1.5 * look.scale(), 5 * look.scale()));
        } else if (placed.where() == Where.INSIDE
                && !stripes(site).getBounds2D().isEmpty()) {
            Area plain = new Area(box);
            plain.intersect(new Area(shapes.get(site)));
            graphics.setPaint(figure.fill(site, palette));
            graphics.fill(plain);
        }
        placed.label()
                .draw(
                        graphics,
                        box,
                        placed.where() == Where.INSIDE ? palette.on(figure.fill(site, palette)) : palette.text());
        addHotspot(site, box);
    }

    private void addHotspot(int site, Shape shape) {
        String tooltip = figure.entries().get(site).tooltip();
        hotspots.add(
                sites.get(site).isDepot()
                        ? new Hotspot(shape, () -> tooltip)
                        : new RegionHotspot(shape, tooltip, sites.get(site).name()));
    }

    private void fillWithHalo(Graphics2D graphics, Shape shape, Color color) {
        graphics.setPaint(palette.paper());
        graphics.setStroke(pen(1.8));
        graphics.draw(shape);
        graphics.setPaint(color);
        graphics.fill(shape);
    }

    private BasicStroke pen(double width) {
        return new BasicStroke((float) (width * look.scale()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    private static Shape moved(Shape shape, Point2D to) {
        return AffineTransform.getTranslateInstance(to.getX(), to.getY()).createTransformedShape(shape);
    }

    private static Shape rounded(Rectangle2D box, double padding, double corner) {
        double width = box.getWidth() + 2 * padding;
        double height = box.getHeight() + 2 * padding;
        double arc = Math.min(corner, Math.min(width, height));
        return new RoundRectangle2D.Double(box.getX() - padding, box.getY() - padding, width, height, arc, arc);
    }
}
