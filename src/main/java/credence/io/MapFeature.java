package credence.io;

import com.fasterxml.jackson.databind.JsonNode;
import credence.scenario.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * One feature of a GeoJSON file.
 *
 * @param properties those that could be a name, in the file's order, and the feature's own {@code id}
 * @param point its position, if it is a point
 */
record MapFeature(
        Map<String, String> properties,
        List<Geometry> polygons,
        @Nullable Coordinate point) {
    static MapFeature of(JsonNode feature) {
        Map<String, String> properties = new LinkedHashMap<>();
        feature.path("properties").properties().forEach(entry -> add(properties, entry.getKey(), entry.getValue()));
        add(properties, "id", feature.path("id"));
        if (!feature.hasNonNull("geometry")) {
            return new MapFeature(properties, List.of(), null);
        }
        JsonNode geometry = feature.get("geometry");
        boolean point = geometry.path("type").asText().equals("Point")
                && !geometry.path("coordinates").isEmpty();
        return new MapFeature(
                properties,
                GeometryJson.polygons(geometry),
                point ? GeometryJson.position(geometry.path("coordinates")) : null);
    }

    boolean isDrawable() {
        return point != null || !polygons.isEmpty();
    }

    private static void add(Map<String, String> properties, String key, JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            properties.putIfAbsent(key, Numbers.exact(value.doubleValue()));
        } else if (value.isTextual() && !value.asText().isBlank()) {
            properties.putIfAbsent(key, value.asText().strip());
        }
    }
}
