package credence.chart.map.paint;

import credence.chart.Look;
import credence.chart.map.layout.Site;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides how each place on one picture is labelled: inside its shape, or else beside the map with a leader line, or
 * else across its borders, or else not at all.
 */
final class PlaceLabelling {
    /** Type sizes, of which the largest is used that lets most labels into their shapes. */
    private static final double[] TYPES = {12, 11, 10, 9};

    /** With more places in view than this, only labels that fit inside are written: the rest would bury the map. */
    private static final int CROWD = 120;

    private static final double LONGEST_LEADER = 66;

    /** Where a label went. */
    enum Where {
        INSIDE,
        ACROSS,
        BESIDE
    }

    /** A label with its place on the picture. */
    record Placed(LabelText label, Rectangle2D box, Where where) {}

    private final MapFigure figure;
    private final List<Shape> shapes;
    private final List<Point2D> centres;
    private final LabelPlacer placer;
    private final Look look;
    private final List<Integer> inView;
    private final double type;
    private final Map<Integer, Placed> placed = new LinkedHashMap<>();

    PlaceLabelling(
            MapFigure figure,
            List<Shape> shapes,
            List<Point2D> centres,
            Rectangle2D area,
            LabelPlacer placer,
            Look look) {
        this.figure = figure;
        this.shapes = shapes;
        this.centres = centres;
        this.placer = placer;
        this.look = look;
        inView = IntStream.range(0, shapes.size())
                .filter(site -> shapes.get(site).getBounds2D().intersects(area))
                .boxed()
                .sorted(Comparator.comparing((Integer site) -> site != figure.picked())
                        .thenComparingDouble(site -> -figure.entries().get(site).size()))
                .toList();
        type = type(area);
    }

    Map<Integer, Placed> placed() {
        return placed;
    }

    /** Regions that have outlines. */
    void placeOutlines() {
        List<Integer> sites =
                inView.stream().filter(site -> site(site).outline() != null).toList();
        double small = Math.max(8, type - 2);
        // Those that can do so leave room round each depot, for its label and its arrows.
        List<Rectangle2D> nearDepots = inView.stream()
                .filter(site -> site(site).isDepot())
                .map(this::roomAround)
                .toList();
        nearDepots.forEach(placer::reserve);
        sites.forEach(site -> placeInside(site, forms(site), 1));
        nearDepots.forEach(placer::release);
        // The narrowest first, since they have the least choice.
        for (int site : sites.stream()
                .sorted(Comparator.comparingDouble(
                        site -> shapes.get(site).getBounds2D().getWidth()))
                .toList()) {
            boolean mayStray = mayStray(site);
            placeInside(site, forms(site), mayStray ? 0.8 : 1);
            placeInside(site, forms(site, small), mayStray ? 0.7 : 1);
        }
        List<Shape> land = sites.stream().map(shapes::get).toList();
        List<Integer> rest = sites.stream()
                .filter(site -> sites.size() <= CROWD || site == figure.picked())
                // From the top down, so that the labels along a coast keep its order.
                .sorted(Comparator.comparingDouble(site -> centres.get(site).getY()))
                .toList();
        rest.stream()
                .filter(site -> !placed.containsKey(site))
                .forEach(site -> placer.keepLeadersOff(centres.get(site)));
        for (int site : rest) {
            place(
                    site,
                    Where.BESIDE,
                    Stream.of(inLine(site), stacked(site)),
                    label -> placer.beside(
                            centres.get(site), 5 * look.scale(), LONGEST_LEADER * look.scale(), label.size(), land));
        }
        for (int site : rest) {
            placeInside(site, forms(site, small), mayStray(site) ? 0.55 : 1);
            placeInside(site, Stream.of(LabelText.stacked(site(site).name(), "", small, look)), 0.85);
            place(site, Where.ACROSS, forms(site, small), label -> placer.at(List.of(centres.get(site)), label.size()));
        }
    }

    /** Depots, and regions drawn as circles. Their labels can go on any side, so they come after the arrows. */
    void placeMarkers() {
        List<Integer> sites = inView.stream()
                .filter(site -> site(site).outline() == null)
                .sorted(Comparator.comparing(site -> !site(site).isDepot()))
                .limit(CROWD)
                .toList();
        List<Shape> markers = sites.stream().map(shapes::get).toList();
        for (int site : sites) {
            Shape marker = shapes.get(site);
            LabelText stacked = stacked(site);
            Rectangle2D bounds = marker.getBounds2D();
            if (Math.hypot(stacked.size().getWidth(), 0.7 * stacked.size().getHeight()) < bounds.getWidth()
                    && markers.stream()
                            .noneMatch(other -> other != marker
                                    && other.getBounds2D().getWidth() <= bounds.getWidth()
                                    && other.intersects(bounds))) {
                place(
                        site,
                        Where.INSIDE,
                        Stream.of(stacked),
                        label -> placer.onLine(List.of(centres.get(site)), label.size()));
            }
        }
        for (double reach : List.of(5.0, LONGEST_LEADER / 3)) {
            for (int site : sites) {
                double radius = shapes.get(site).getBounds2D().getWidth() / 2 + 3 * look.scale();
                place(
                        site,
                        Where.BESIDE,
                        Stream.concat(forms(site), Stream.of(inLine(site))),
                        label -> placer.beside(
                                centres.get(site), radius, radius + reach * look.scale(), label.size(), markers));
            }
        }
    }

    private Rectangle2D roomAround(int depot) {
        double across = stacked(depot).size().getWidth() + 12 * look.scale();
        double down = 24 * look.scale();
        return new Rectangle2D.Double(
                centres.get(depot).getX() - across, centres.get(depot).getY() - down, 2 * across, 2 * down);
    }

    private void placeInside(int site, Stream<LabelText> forms, double share) {
        place(
                site,
                Where.INSIDE,
                forms,
                label -> placer.inside(shapes.get(site), centres.get(site), label.size(), share));
    }

    private void place(
            int site, Where where, Stream<LabelText> forms, Function<LabelText, Optional<Rectangle2D>> room) {
        if (!placed.containsKey(site)) {
            forms.distinct()
                    .flatMap(label -> room.apply(label).map(box -> new Placed(label, box, where)).stream())
                    .findFirst()
                    .ifPresent(found -> placed.put(site, found));
        }
    }

    private Stream<LabelText> forms(int site) {
        return forms(site, site(site).isDepot() ? Math.min(type, 10) : type);
    }

    private Stream<LabelText> forms(int site, double size) {
        String name = site(site).name();
        String value = figure.entries().get(site).text();
        return Stream.of(
                LabelText.stacked(name, value, size, look),
                LabelText.wrapped(name, value, size, look),
                LabelText.inLine(name, value, size, look));
    }

    /** Paper-coloured type would vanish where it left its shape. */
    private boolean mayStray(int site) {
        return look.palette()
                .on(figure.fill(site, look.palette()))
                .equals(look.palette().text());
    }

    private LabelText stacked(int site) {
        return forms(site).findFirst().orElseThrow();
    }

    private LabelText inLine(int site) {
        return LabelText.inLine(site(site).name(), figure.entries().get(site).text(), Math.min(type, 10), look);
    }

    /** The largest type in which the labels together cover no more than a fair share of the ground. */
    private double type(Rectangle2D area) {
        double ground = inView.stream()
                .map(site -> shapes.get(site).getBounds2D())
                .reduce(Rectangle2D::createUnion)
                .map(area::createIntersection)
                .map(box -> box.getWidth() * box.getHeight())
                .orElse(0.0);
        for (int size = 0; size < TYPES.length - 1 && inView.size() <= CROWD; size++) {
            double tried = TYPES[size];
            double covered = inView.stream()
                    .map(site -> LabelText.stacked(site(site).name(), "000", tried, look)
                            .size())
                    .mapToDouble(label -> label.getWidth() * label.getHeight())
                    .sum();
            if (covered < 0.14 * ground) {
                return tried;
            }
        }
        return TYPES[TYPES.length - 1];
    }

    private Site site(int site) {
        return figure.layout().sites().get(site);
    }
}
