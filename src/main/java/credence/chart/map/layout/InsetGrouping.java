package credence.chart.map.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The parts of the main map, and the groups so far off that they would shrink it, which become insets. */
record InsetGrouping(List<LandPiece> main, List<List<LandPiece>> insets) {
    /** The share of the sites, nearest the middle, that is always on the main map. */
    private static final double CORE = 0.75;

    // Gaps, as shares of the core's diagonal. Points have nothing between them, so they may lie further apart.
    private static final double TOUCHING = 0.03;
    private static final double NEIGHBOURING_POINT = 0.25;
    private static final double SAME_INSET = 0.15;

    /** A group that widens the main map by less than this stays in its true place. */
    private static final double HARMLESS_GROWTH = 1.08;

    /** So do all groups, if together they widen it by less than this. */
    private static final double HARMLESS_IN_ALL = 1.3;

    /** A group that would widen the main map this many times is an inset, however near it is. */
    private static final double TOO_MUCH_GROWTH = 3;

    /** Any other must lie at least this far off, in degrees of latitude: about 300 km. */
    private static final double FAR = 2.7;

    /** A few points lie far apart by nature, so points must also lie this many times their usual spacing off. */
    private static final double FAR_SPACINGS = 2.5;

    private static final int MOST_INSETS = 6;

    static InsetGrouping of(List<LandPiece> parts) {
        Envelope box = core(parts);
        double squeeze = Math.cos(Math.toRadians(box.centre().getY()));
        double size = diagonal(box, squeeze);
        List<LandPiece> main = new ArrayList<>();
        List<LandPiece> far = parts;
        for (int before = -1; main.size() > before; ) {
            before = main.size();
            Map<Boolean, List<LandPiece>> near = far.stream()
                    .collect(Collectors.partitioningBy(part ->
                            gap(box, part.box(), squeeze) <= size * (part.isPoint() ? NEIGHBOURING_POINT : TOUCHING)));
            main.addAll(near.getOrDefault(true, List.of()));
            far = near.getOrDefault(false, List.of());
            box.expandToInclude(LandPiece.box(main));
        }
        if (size == 0 || box.getWidth() > 180 || growth(box, LandPiece.box(parts), squeeze) < HARMLESS_IN_ALL) {
            return new InsetGrouping(parts, List.of());
        }
        List<List<LandPiece>> groups = clusters(far, SAME_INSET * size, squeeze);
        for (double reach = 2 * SAME_INSET * size; groups.size() > MOST_INSETS; reach *= 2) {
            groups = clusters(far, reach, squeeze);
        }
        double spacing = diagonal(box, squeeze) / Math.sqrt(main.size());
        Predicate<List<LandPiece>> stays = group -> !isFar(group, box, spacing, squeeze);
        groups.stream().filter(stays).forEach(main::addAll);
        return new InsetGrouping(main, groups.stream().filter(stays.negate()).toList());
    }

    private static boolean isFar(List<LandPiece> group, Envelope main, double spacing, double squeeze) {
        Envelope box = LandPiece.box(group);
        double growth = growth(main, box, squeeze);
        double far = group.stream().allMatch(LandPiece::isPoint) ? Math.max(FAR, FAR_SPACINGS * spacing) : FAR;
        return growth >= TOO_MUCH_GROWTH || (growth >= HARMLESS_GROWTH && gap(main, box, squeeze) >= far);
    }

    private static Envelope core(List<LandPiece> parts) {
        List<LandPiece> chief = parts.stream().filter(LandPiece::isChief).toList();
        Coordinate middle = new Coordinate(
                median(chief.stream().map(part -> part.box().centre().getX()).toList()),
                median(chief.stream().map(part -> part.box().centre().getY()).toList()));
        return LandPiece.box(chief.stream()
                .sorted(Comparator.comparingDouble(part -> part.box().centre().distance(middle)))
                .limit((long) Math.floor(CORE * chief.size()) + 1)
                .toList());
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static List<List<LandPiece>> clusters(List<LandPiece> parts, double reach, double squeeze) {
        record Cluster(List<LandPiece> parts, Envelope box) {}
        List<Cluster> clusters = new ArrayList<>();
        for (LandPiece part : parts) {
            Cluster grown = new Cluster(new ArrayList<>(List.of(part)), part.box());
            for (int other = clusters.size() - 1; other >= 0; other--) {
                if (gap(clusters.get(other).box(), grown.box(), squeeze) <= reach) {
                    Cluster joined = clusters.remove(other);
                    joined.parts().addAll(grown.parts());
                    joined.box().expandToInclude(grown.box());
                    grown = joined;
                }
            }
            clusters.add(grown);
        }
        return clusters.stream().map(Cluster::parts).toList();
    }

    /** @param squeeze the length of a degree of longitude, in degrees of latitude */
    private static double gap(Envelope one, Envelope other, double squeeze) {
        return Math.hypot(
                squeeze * Math.max(0, Math.max(one.getMinX() - other.getMaxX(), other.getMinX() - one.getMaxX())),
                Math.max(0, Math.max(one.getMinY() - other.getMaxY(), other.getMinY() - one.getMaxY())));
    }

    private static double growth(Envelope box, Envelope added, double squeeze) {
        Envelope both = box.copy();
        both.expandToInclude(added);
        return diagonal(both, squeeze) / diagonal(box, squeeze);
    }

    private static double diagonal(Envelope box, double squeeze) {
        return Math.hypot(squeeze * box.getWidth(), box.getHeight());
    }
}
