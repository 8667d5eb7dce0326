package credence.chart.map.layout;

import credence.scenario.Outline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * One polygon of a site, or its point, within half a turn of the map's middle, so that 179°E lies beside 179°W.
 *
 * @param isChief whether it is the site's largest, which carries its label
 */
record LandPiece(int site, Geometry shape, boolean isChief) {
    static List<LandPiece> of(List<Site> sites) {
        double middle = Math.toDegrees(Math.atan2(
                sites.stream()
                        .mapToDouble(site -> Math.sin(Math.toRadians(site.lon())))
                        .sum(),
                sites.stream()
                        .mapToDouble(site -> Math.cos(Math.toRadians(site.lon())))
                        .sum()));
        GeometryFactory factory = new GeometryFactory();
        List<LandPiece> parts = new ArrayList<>();
        for (int place = 0; place < sites.size(); place++) {
            Site site = sites.get(place);
            Outline outline = site.outline();
            if (outline == null) {
                parts.add(new LandPiece(
                        place, near(factory.createPoint(new Coordinate(site.lon(), site.lat())), middle), true));
            } else {
                List<Polygon> polygons = outline.parts().stream()
                        .sorted(Comparator.comparingDouble(polygon -> -polygon.getArea()
                                * Math.cos(Math.toRadians(
                                        polygon.getEnvelopeInternal().centre().getY()))))
                        .toList();
                for (int rank = 0; rank < polygons.size(); rank++) {
                    parts.add(new LandPiece(place, near(polygons.get(rank), middle), rank == 0));
                }
            }
        }
        return parts;
    }

    static Envelope box(List<LandPiece> parts) {
        Envelope box = new Envelope();
        parts.forEach(part -> box.expandToInclude(part.box()));
        return box;
    }

    Envelope box() {
        return shape.getEnvelopeInternal();
    }

    boolean isPoint() {
        return shape.getDimension() == 0;
    }

    private static Geometry near(Geometry shape, double middle) {
        double turns = Math.rint((middle - shape.getEnvelopeInternal().centre().getX()) / 360);
        return turns == 0
                ? shape
                : AffineTransformation.translationInstance(360 * turns, 0).transform(shape);
    }
}
