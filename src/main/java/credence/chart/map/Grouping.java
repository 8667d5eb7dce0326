package credence.chart.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The parts of the main map, and the groups so far off that they would shrink it, which become insets. */
record Grouping(List<Part> main, List<List<Part>> insets) {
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

    private static final int MOST_INSETS = 6;

    static Grouping of(List<Part> parts) {
        Envelope box = core(parts);
        double squeeze = Math.cos(Math.toRadians(box.centre().getY()));
        double size = diagonal(box, squeeze);
        List<Part> main = new ArrayList<>();
        List<Part> far = parts;
        for (int before = -1; main.size() > before; ) {
            before = main.size();
            Map<Boolean, List<Part>> near = far.stream()
                    .collect(Collectors.partitioningBy(part ->
                            gap(box, part.box(), squeeze) <= size * (part.isPoint() ? NEIGHBOURING_POINT : TOUCHING)));
            main.addAll(near.getOrDefault(true, List.of()));
            far = near.getOrDefault(false, List.of());
            box.expandToInclude(Part.box(main));
        }
        if (size == 0 || box.getWidth() > 180 || growth(box, Part.box(parts), squeeze) < HARMLESS_IN_ALL) {
            return new Grouping(parts, List.of());
        }
        List<List<Part>> groups = clusters(far, SAME_INSET * size, squeeze);
        for (double reach = 2 * SAME_INSET * size; groups.size() > MOST_INSETS; reach *= 2) {
            groups = clusters(far, reach, squeeze);
        }
        Predicate<List<Part>> stays = group -> growth(box, Part.box(group), squeeze) < HARMLESS_GROWTH;
        groups.stream().filter(stays).forEach(main::addAll);
        return new Grouping(main, groups.stream().filter(stays.negate()).toList());
    }

    private static Envelope core(List<Part> parts) {
        List<Part> chief = parts.stream().filter(Part::isChief).toList();
        Coordinate middle = new Coordinate(
                median(chief.stream().map(part -> part.box().centre().getX()).toList()),
                median(chief.stream().map(part -> part.box().centre().getY()).toList()));
        return Part.box(chief.stream()
                .sorted(Comparator.comparingDouble(part -> part.box().centre().distance(middle)))
                .limit((long) Math.floor(CORE * chief.size()) + 1)
                .toList());
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static List<List<Part>> clusters(List<Part> parts, double reach, double squeeze) {
        record Cluster(List<Part> parts, Envelope box) {}
        List<Cluster> clusters = new ArrayList<>();
        for (Part part : parts) {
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
