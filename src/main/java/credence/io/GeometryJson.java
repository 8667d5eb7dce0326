package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Outline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** GeoJSON geometries (RFC 7946), as a map file holds them and as a scenario saves its outlines. */
final class GeometryJson {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private GeometryJson() {}

    /** The outline of a region in a scenario file, if it has one. */
    static @Nullable Outline outlineOf(Fields region) {
        if (!region.has("outline")) {
            return null;
        }
        return region.placed(() -> new Outline(FACTORY.buildGeometry(polygons(region.require("outline")))));
    }

    /** The polygons of a geometry of any type; lines and points have none. */
    static List<Geometry> polygons(JsonNode geometry) {
        List<Geometry> polygons = new ArrayList<>();
        switch (geometry.path("type").asText()) {
            case "Polygon" -> polygons.add(polygon(geometry.path("coordinates")));
            case "MultiPolygon" -> list(geometry.path("coordinates")).forEach(rings -> polygons.add(polygon(rings)));
            case "GeometryCollection" -> geometry.path("geometries").forEach(part -> polygons.addAll(polygons(part)));
            case "Point", "MultiPoint", "LineString", "MultiLineString" -> {}
            default ->
                throw new BadInputException(
                        "The outline is not a GeoJSON geometry. Use \"type\": \"Polygon\" or \"MultiPolygon\", with \"coordinates\".");
        }
        polygons.removeIf(Geometry::isEmpty);
        return polygons;
    }

    static Coordinate position(JsonNode position) {
        if (!position.isArray() || position.size() < 2) {
            throw new BadInputException("The coordinates hold " + Fields.show(position)
                    + " where a position belongs. Use two numbers, [longitude, latitude], nested as the type needs.");
        }
        for (JsonNode degrees : List.of(position.get(0), position.get(1))) {
            if (!degrees.isNumber() || !Double.isFinite(degrees.doubleValue())) {
                throw new BadInputException(
                        "The coordinates hold " + (degrees.isNumber() ? degrees.asText() : Fields.show(degrees))
                                + " where a number belongs. Use two numbers without quotes, [longitude, latitude], nested as the type needs.");
            }
        }
        double lon = position.get(0).doubleValue();
        double lat = position.get(1).doubleValue();
        // Some files count longitude from 0 to 360, and some put a pole a rounding error past 90.
        if (Math.abs(lon) > 360 || Math.abs(lat) > 90.001) {
            throw new BadInputException("The position [" + Numbers.exact(lon) + ", " + Numbers.exact(lat) + "] "
                    + (Math.abs(lon) <= 90 && Math.abs(lat) <= 180
                            ? "has its latitude first, or is not in degrees. GeoJSON puts longitude first."
                            : "is not in degrees of longitude and latitude.")
                    + " Export the map again in WGS 84 (EPSG:4326).");
        }
        return new Coordinate(lon, Math.max(-90, Math.min(90, lat)));
    }

    /** On one line, since nobody reads it. */
    static void write(Outline outline, JsonGenerator json) throws IOException {
        List<String> parts = new ArrayList<>();
        for (Polygon part : outline.parts()) {
            List<String> rings = new ArrayList<>(List.of(text(part.getExteriorRing())));
            for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
                rings.add(text(part.getInteriorRingN(hole)));
            }
            parts.add(bracketed(rings));
        }
        json.writeRawValue("{\"type\": \"MultiPolygon\", \"coordinates\": " + bracketed(parts) + "}");
    }

    private static String text(LinearRing ring) {
        List<String> positions = new ArrayList<>();
        for (Coordinate at : ring.getCoordinates()) {
            positions.add(bracketed(List.of(Numbers.exact(at.getX()), Numbers.exact(at.getY()))));
        }
        return bracketed(positions);
    }

    private static String bracketed(List<String> values) {
        return "[" + String.join(",", values) + "]";
    }

    private static Polygon polygon(JsonNode given) {
        if (list(given).isEmpty()) {
            return FACTORY.createPolygon();
        }
        LinearRing shell = ring(given.get(0), Double.NaN);
        if (shell.isEmpty()) {
            return FACTORY.createPolygon();
        }
        List<LinearRing> holes = new ArrayList<>();
        for (int hole = 1; hole < given.size(); hole++) {
            holes.add(ring(given.get(hole), shell.getEnvelopeInternal().centre().getX()));
        }
        holes.removeIf(Geometry::isEmpty);
        return FACTORY.createPolygon(shell, holes.toArray(LinearRing[]::new));
    }

    /**
     * A closed ring, or an empty one for fewer than three corners. A step from 179 to −179 is taken as 2° eastward.
     *
     * @param near a longitude that the ring should start within half a turn of, or NaN
     */
    private static LinearRing ring(JsonNode positions, double near) {
        CoordinateList ring = new CoordinateList();
        CoordinateList asGiven = new CoordinateList();
        double last = near;
        for (JsonNode position : list(positions)) {
            Coordinate at = position(position);
            double lon = Math.abs(at.getX() - last) > 180
                    ? at.getX() + 360 * Math.rint((last - at.getX()) / 360)
                    : at.getX();
            asGiven.add(at, false);
            ring.add(new Coordinate(lon, at.getY()), false);
            last = lon;
        }
        // A ring round a pole, as Antarctica's, does not come back to its start that way.
        if (!ring.isEmpty() && Math.abs(last - ring.getCoordinate(0).getX()) > 180) {
            ring = asGiven;
        }
        ring.closeRing();
        return ring.size() < 4 ? FACTORY.createLinearRing() : FACTORY.createLinearRing(ring.toCoordinateArray());
    }

    private static JsonNode list(JsonNode value) {
        if (!value.isArray()) {
            throw new BadInputException("The coordinates "
                    + (value.isMissingNode() ? "are missing" : "hold " + Fields.show(value) + " where a list belongs")
                    + ". A Polygon has a list of rings, and a ring is a list of positions.");
        }
        return value;
    }
}
