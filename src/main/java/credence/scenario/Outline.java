package credence.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The shape of a region, with x as longitude and y as latitude in degrees. A part that crosses the 180th meridian is
 * whole, so its longitudes run past 180. Immutable. Internal.
 */
public final class Outline {
    private final Geometry shape;
    private final Coordinate centre;

    /** @param shape one polygon or several */
    public Outline(Geometry shape) {
        if (!(shape.getArea() > 0)) {
            throw new BadInputException("The outline encloses no area. Use a polygon with at least three corners.");
        }
        this.shape = shape.copy();
        Polygon largest = parts().stream()
                .max(Comparator.comparingDouble(part -> part.getArea()
                        * Math.cos(Math.toRadians(
                                part.getEnvelopeInternal().centre().getY()))))
                .orElseThrow();
        Coordinate centroid = largest.getCentroid().getCoordinate();
        centre = SimplePointInAreaLocator.isContained(centroid, largest)
                ? centroid
                : largest.getInteriorPoint().getCoordinate();
    }

    /** Copies of its polygons, such as a mainland and its islands. */
    public List<Polygon> parts() {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(part -> (Polygon) shape.getGeometryN(part).copy())
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** Of its centre: the centroid of its largest part, or a point inside where the centroid is not. */
    public double lat() {
        return centre.getY();
    }

    /** Of its centre, from −180 to 180. */
    public double lon() {
        return Math.IEEEremainder(centre.getX(), 360);
    }

    @Override
    public boolean equals(Object other) {
        return this == other || (other instanceof Outline outline && parts().equals(outline.parts()));
    }

    @Override
    public int hashCode() {
        return centre.hashCode();
    }

    @Override
    public String toString() {
        return "Outline of " + Numbers.count(shape.getNumPoints(), "point");
    }
}
