package credence.chart.map.paint;

import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.map.layout.MapLayout;
import credence.chart.map.layout.Site;
import credence.chart.map.paint.PlaceLabelling.Placed;
import credence.chart.map.paint.PlaceLabelling.Where;
import credence.chart.plot.Hotspot;
import credence.chart.plot.RegionHotspot;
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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.entity.ChartEntity;

/** Paints a map once, at one size: land, circles, closed routes, arrows, depots and labels, in that order. */
final class MapPainter {
    private static final double DEPOT_SIZE = 7;

    private final MapFigure figure;
    private final List<Site> sites;
    private final AffineTransform view;
    private final Rectangle2D area;
    private final Look look;
    private final Palette palette;
    private final MapPen pen;
    private final List<Point2D> centres;
    private final List<Shape> shapes;
    private final LabelPlacer placer;
    private final PlaceLabelling labels;
    private final List<ChartEntity> hotspots = new ArrayList<>();

    MapPainter(MapFigure figure, AffineTransform view, Rectangle2D area, Look look) {
        this.figure = figure;
        this.sites = figure.layout().sites();
        this.view = view;
        this.area = area;
        this.look = look;
        this.palette = look.palette();
        this.pen = new MapPen(look);
        centres = IntStream.range(0, sites.size())
                .mapToObj(site -> figure.layout().centre(site, view))
                .toList();
        shapes = shapes();
        placer = new LabelPlacer(area, 2 * look.scale());
        labels = new PlaceLabelling(figure, shapes, centres, area, placer, look);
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
        LinkPainter links = new LinkPainter(figure, this::end, placer, look);
        // Arrows bend round circles as they do round labels.
        List<Rectangle2D> circles = IntStream.range(0, sites.size())
                .filter(this::isCircle)
                .mapToObj(site -> MapLayout.padded(
                        shapes.get(site).getBounds2D(),
                        -0.1 * shapes.get(site).getBounds2D().getWidth()))
                .toList();
        circles.forEach(placer::reserve);
        links.paint(graphics);
        circles.forEach(placer::release);
        hotspots.addAll(links.hotspots());
        for (int site : depots) {
            pen.fillWithHalo(graphics, shapes.get(site), palette.text());
            addHotspot(site, shapes.get(site));
        }
        labels.placeMarkers();
        labels.placed().forEach((site, placed) -> paintLabel(graphics, site, placed));
    }

    /** What the pointer can rest on, topmost last. */
    List<ChartEntity> hotspots() {
        return hotspots;
    }

    private boolean isCircle(int site) {
        return sites.get(site).outline() == null && !sites.get(site).isDepot();
    }

    private List<Shape> shapes() {
        List<Integer> circles =
                IntStream.range(0, sites.size()).filter(this::isCircle).boxed().toList();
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
                all.add(MapPen.moved(MapSymbols.depot(DEPOT_SIZE * look.scale()), centres.get(site)));
            } else {
                // Among outlines a circle only stands in for one, so its size says nothing.
                double radius = amongOutlines || largest == 0
                        ? 6 * look.scale()
                        : Math.max(
                                2 * look.scale(),
                                widest * Math.sqrt(figure.entries().get(site).size() / largest));
                all.add(MapPen.moved(
                        new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), centres.get(site)));
            }
        }
        return all;
    }

    private void paintRegions(Graphics2D graphics) {
        graphics.setPaint(Palette.mix(palette.paper(), palette.muted(), 0.3));
        graphics.setStroke(look.line(0.7));
        figure.layout().insetFrames(view).forEach(frame -> graphics.draw(MapPen.rounded(frame, 0, 6 * look.scale())));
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
        graphics.setStroke(pen.stroke(grey ? border / 2 : border));
        graphics.draw(figure.layout().borders(view));
        graphics.setPaint(edge);
        graphics.setStroke(pen.stroke(Math.max(0.3, border / 2)));
        graphics.draw(figure.layout().coast(view));
        for (int site : byOutline.getOrDefault(false, List.of())) {
            paintRegion(graphics, site);
            graphics.setPaint(edge);
            graphics.setStroke(pen.stroke(0.7));
            graphics.draw(shapes.get(site));
        }
        if (figure.picked() >= 0) {
            graphics.setPaint(palette.text());
            graphics.setStroke(pen.stroke(2));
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
        return MapSymbols.stripes(
                figure.shading(),
                figure.entries().get(site).value(),
                shapes.get(site).getBounds2D(),
                look);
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
        return MapPen.rounded(box, 2.5 * look.scale(), placed == null ? 2 * box.getWidth() : 0.9 * box.getHeight());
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
            graphics.fill(MapPen.rounded(box, 1.5 * look.scale(), 5 * look.scale()));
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
}
