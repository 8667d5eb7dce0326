package credence.chart.map.layout;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;

/**
 * Sites laid out on a plane, in kilometres east and south on the main map, with far-off groups moved into framed
 * insets where the main map leaves room. It does not depend on the size of the picture. Immutable. Internal.
 */
public final class MapLayout {
    // An inset's longer side, as shares of the main map's.
    private static final double LARGEST_INSET = 0.22;
    private static final double SMALLEST_INSET = 0.07;
    private static final double INSET_PADDING = 0.014;

    /** Places for an inset are tried this far apart, as a share of the main map's longer side. */
    private static final double STEP = 0.0125;

    /** A map is drawn again at every event and slider move, and its sites seldom change. */
    private static final AtomicReference<MapLayout> LAST = new AtomicReference<>();

    private final List<Site> sites;
    private final List<Path2D> shapes;
    private final List<Point2D> centres;
    private final List<Rectangle2D> insets = new ArrayList<>();
    private final Path2D borders = new Path2D.Double();
    private final Path2D coast = new Path2D.Double();
    private final Rectangle2D bounds;
    private final boolean wholeWorld;

    private MapLayout(List<Site> sites) {
        this.sites = sites;
        shapes = Stream.<Path2D>generate(() -> new Path2D.Double(Path2D.WIND_EVEN_ODD))
                .limit(sites.size())
                .toList();
        centres = new ArrayList<>(Collections.nCopies(sites.size(), new Point2D.Double()));
        InsetGrouping grouping = InsetGrouping.of(LandPiece.of(sites));
        Projected main = project(grouping.main());
        wholeWorld = LandPiece.box(grouping.main()).getWidth() > 180;
        // One place alone, or several at one spot, are given a kilometre of room.
        bounds = main.side() > 0 ? main.box().getBounds2D() : padded(main.box(), 0.5);
        add(main, new AffineTransform());
        double side = Math.max(bounds.getWidth(), bounds.getHeight());
        Envelope home = LandPiece.box(grouping.main());
        grouping.insets().stream()
                .map(this::project)
                .sorted(Comparator.comparingDouble(inset -> -inset.side()))
                .forEach(inset -> addInset(
                        inset,
                        side,
                        LandPiece.box(inset.parts()).centre().getX()
                                < home.centre().getX()));
        traceEdges();
    }

    /** @param sites at least one */
    public static MapLayout of(List<Site> sites) {
        MapLayout last = LAST.get();
        if (last == null || !last.sites.equals(sites)) {
            last = new MapLayout(List.copyOf(sites));
            LAST.set(last);
        }
        return last;
    }

    public List<Site> sites() {
        return sites;
    }

    /** A site's outline as a view shows it; empty if it has none. */
    public Shape shape(int site, AffineTransform view) {
        return shapes.get(site).createTransformedShape(view);
    }

    /** The edges that two outlines share. */
    public Shape borders(AffineTransform view) {
        return borders.createTransformedShape(view);
    }

    /** The edges that belong to one outline alone. */
    public Shape coast(AffineTransform view) {
        return coast.createTransformedShape(view);
    }

    public Point2D centre(int site, AffineTransform view) {
        return view.transform(centres.get(site), null);
    }

    public List<Rectangle2D> insetFrames(AffineTransform view) {
        return insets.stream()
                .map(frame -> view.createTransformedShape(frame).getBounds2D())
                .toList();
    }

    public Rectangle2D bounds() {
        return bounds.getBounds2D();
    }

    /** Whether one scale bar is near enough true all over the main map. */
    public boolean hasOneScale() {
        return !wholeWorld && sites.size() > 1;
    }

    /** Parts in their own projection, with the centre of each part's site. */
    private record Projected(List<LandPiece> parts, List<Shape> shapes, List<Point2D> centres, Rectangle2D box) {
        double side() {
            return Math.max(box.getWidth(), box.getHeight());
        }
    }

    private Projected project(List<LandPiece> parts) {
        Projection projection = Projection.of(LandPiece.box(parts));
        ShapeWriter writer = new ShapeWriter((from, to) -> to.setLocation(projection.at(from.getX(), from.getY())));
        List<Shape> projected = new ArrayList<>();
        List<Point2D> middles = new ArrayList<>();
        List<Rectangle2D> boxes = new ArrayList<>();
        for (LandPiece part : parts) {
            Site site = sites.get(part.site());
            double near = part.box().centre().getX();
            Point2D middle = projection.at(near + Math.IEEEremainder(site.lon() - near, 360), site.lat());
            Shape shape = part.isPoint() ? new Path2D.Double() : writer.toShape(part.shape());
            projected.add(shape);
            middles.add(middle);
            boxes.add(
                    part.isPoint() ? new Rectangle2D.Double(middle.getX(), middle.getY(), 0, 0) : shape.getBounds2D());
        }
        return new Projected(
                parts,
                projected,
                middles,
                boxes.stream().reduce(Rectangle2D::createUnion).orElseThrow());
    }

    private void add(Projected group, AffineTransform move) {
        for (int place = 0; place < group.parts().size(); place++) {
            LandPiece part = group.parts().get(place);
            shapes.get(part.site()).append(group.shapes().get(place).getPathIterator(move), false);
            if (part.isChief()) {
                centres.set(part.site(), move.transform(group.centres().get(place), null));
            }
        }
    }

    private void traceEdges() {
        Map<List<Point2D>, Boolean> shared = new LinkedHashMap<>();
        double[] xy = new double[6];
        for (Path2D shape : shapes) {
            Point2D first = new Point2D.Double();
            Point2D last = first;
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                int kind = path.currentSegment(xy);
                Point2D at = kind == PathIterator.SEG_CLOSE ? first : new Point2D.Double(xy[0], xy[1]);
                if (kind == PathIterator.SEG_MOVETO) {
                    first = at;
                } else if (shared.replace(List.of(at, last), true) == null
                        && shared.replace(List.of(last, at), true) == null) {
                    shared.put(List.of(last, at), false);
                }
                last = at;
            }
        }
        shared.forEach((edge, twice) -> {
            Path2D path = twice ? borders : coast;
            if (!edge.get(0).equals(path.getCurrentPoint())) {
                path.moveTo(edge.get(0).getX(), edge.get(0).getY());
            }
            path.lineTo(edge.get(1).getX(), edge.get(1).getY());
        });
    }

    private void addInset(Projected inset, double side, boolean west) {
        double zoom = inset.side() == 0
                ? 1
                : Math.max(SMALLEST_INSET * side, Math.min(LARGEST_INSET * side, inset.side())) / inset.side();
        double least = (inset.parts().get(0).isPoint() ? 1.3 : 0.6) * SMALLEST_INSET * side;
        Rectangle2D frame = freePlace(
                Math.max(least, zoom * inset.box().getWidth()) + 2 * INSET_PADDING * side,
                Math.max(least, zoom * inset.box().getHeight()) + 2 * INSET_PADDING * side,
                side,
                west);
        AffineTransform move = AffineTransform.getTranslateInstance(frame.getCenterX(), frame.getCenterY());
        move.scale(zoom, zoom);
        move.translate(-inset.box().getCenterX(), -inset.box().getCenterY());
        add(inset, move);
        insets.add(frame);
        bounds.add(frame);
    }

    /** Along the bottom from its own side, as atlases put them, and only as far below the map as need be. */
    private Rectangle2D freePlace(double width, double height, double side, boolean west) {
        for (double bottom = bounds.getMaxY(); ; bottom += STEP * side) {
            for (double in = 0; in == 0 || in + width <= 0.5 * bounds.getWidth(); in += STEP * side) {
                Rectangle2D frame = new Rectangle2D.Double(
                        west ? bounds.getMinX() + in : bounds.getMaxX() - in - width, bottom - height, width, height);
                if (isFree(frame, side)) {
                    return frame;
                }
            }
        }
    }

    private boolean isFree(Rectangle2D frame, double side) {
        Rectangle2D room = padded(frame, 0.7 * STEP * side);
        Rectangle2D roomForCircles = padded(frame, 3 * STEP * side);
        for (int site = 0; site < sites.size(); site++) {
            if (sites.get(site).outline() == null
                    ? roomForCircles.contains(centres.get(site))
                    : shapes.get(site).intersects(room)) {
                return false;
            }
        }
        return insets.stream().noneMatch(room::intersects);
    }

    public static Rectangle2D padded(Rectangle2D box, double padding) {
        return new Rectangle2D.Double(
                box.getX() - padding,
                box.getY() - padding,
                box.getWidth() + 2 * padding,
                box.getHeight() + 2 * padding);
    }
}
