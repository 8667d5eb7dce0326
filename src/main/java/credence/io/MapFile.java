package credence.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credence.scenario.BadInputException;
import credence.scenario.Geography;
import credence.scenario.Numbers;
import credence.scenario.Outline;
import credence.scenario.Position;
import credence.scenario.Scenario;
import credence.scenario.Words;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * A GeoJSON file, matched to a scenario's regions. Internal.
 *
 * @param property the one whose values are the regions' names
 * @param outlines by the region's name
 * @param positions of the regions and depots that the file has as points
 * @param warnings what stayed unmatched on either side, and what was joined
 */
public record MapFile(
        String property, Map<String, Outline> outlines, Map<String, Position> positions, List<String> warnings) {
    public static final int MOST_MEGABYTES = 100;

    private static final int MOST_LISTED = 30;

    public MapFile {
        outlines = Map.copyOf(outlines);
        positions = Map.copyOf(positions);
        warnings = List.copyOf(warnings);
    }

    /** @throws BadInputException that starts with the file's name, unless the file has at least one of the regions */
    public static MapFile read(Path file, Scenario scenario) {
        List<String> warnings = new ArrayList<>();
        try {
            checkKind(file);
            List<MapFeature> features;
            try (Reader in = TextFile.open(file, warnings::add)) {
                features = Json.read(in, MapFile::features);
            }
            return match(features, scenario, warnings);
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(file.toString());
        } catch (BadInputException bad) {
            throw bad.within(file.toString());
        }
    }

    public Scenario into(Scenario scenario) {
        return Geography.withPositions(Geography.withOutlines(scenario, outlines), positions);
    }

    /** "The map has 52 regions, matched by its property "postal"." */
    public String summary() {
        return "The map has "
                + Numbers.count(outlines.size() + positions.size(), positions.isEmpty() ? "region" : "place")
                + ", matched by its property \"" + Words.clip(property, 40) + "\".";
    }

    private static void checkKind(Path file) throws IOException {
        if (Files.isDirectory(file)
                || file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(shp|zip|kml|kmz|gpkg)")) {
            throw new BadInputException(
                    "A map must be one GeoJSON file. Export this as GeoJSON from your GIS, in WGS 84 (EPSG:4326).");
        }
        if (Files.size(file) > MOST_MEGABYTES * 1_000_000L) {
            throw new BadInputException("The map has " + Numbers.fixed(Math.ceil(Files.size(file) / 1e6), 0)
                    + " MB, and the limit is " + MOST_MEGABYTES + " MB. Simplify it, or keep only your regions.");
        }
    }

    /** One feature at a time, since a tree of the whole file would take several times its size. */
    private static List<MapFeature> features(JsonParser parser) throws IOException {
        List<MapFeature> features = new ArrayList<>();
        // Python writes NaN for an empty cell among the properties, though JSON forbids it.
        parser.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
        ObjectNode top = JsonNodeFactory.instance.objectNode();
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw notGeoJson("");
        }
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    features.add(feature(Json.tree(parser), features.size() + 1));
                }
            } else {
                top.set(key, Json.tree(parser));
            }
        }
        String type = top.path("type").asText();
        if (type.equals("Feature")) {
            features.add(feature(top, 1));
        } else if (features.isEmpty() && !type.equals("FeatureCollection")) {
            throw notGeoJson(type);
        }
        features.removeIf(feature -> !feature.isDrawable());
        if (features.isEmpty()) {
            throw new BadInputException("The map has no polygons or points. Export the layer that has your regions.");
        }
        return features;
    }

    private static MapFeature feature(JsonNode feature, int number) {
        try {
            return MapFeature.of(feature);
        } catch (BadInputException bad) {
            throw bad.within("feature " + number);
        }
    }

    private static BadInputException notGeoJson(String type) {
        return new BadInputException(
                type.equals("Topology")
                        ? "This is TopoJSON. Convert it to GeoJSON first."
                        : "This is not a GeoJSON map of named features. It needs \"type\": \"FeatureCollection\" and a list of \"features\".");
    }

    private static MapFile match(List<MapFeature> features, Scenario scenario, List<String> warnings) {
        FeatureMatch match = FeatureMatch.best(features, scenario.placeNames());
        Map<String, List<Geometry>> polygons = new LinkedHashMap<>();
        match.features()
                .forEach((name, own) -> polygons.put(
                        name,
                        own.stream()
                                .flatMap(feature -> feature.polygons().stream())
                                .toList()));
        Map<String, Outline> outlines = Outlines.of(polygons);
        Map<String, Position> positions = new HashMap<>();
        // A depot is drawn as a marker, so an outline gives it only its position.
        for (String depot : scenario.logistics().depots()) {
            Outline ground = outlines.remove(depot);
            if (ground != null) {
                positions.put(depot, new Position(ground.lat(), ground.lon()));
            }
        }
        match.features()
                .forEach((name, own) -> own.stream()
                        .map(MapFeature::point)
                        .filter(point -> point != null && !outlines.containsKey(name))
                        .forEach(point -> positions.putIfAbsent(
                                name, new Position(point.getY(), Math.IEEEremainder(point.getX(), 360)))));
        if (outlines.isEmpty() && positions.isEmpty()) {
            throw new BadInputException("The features that match the regions enclose no area. Use polygons or points.");
        }
        List<String> lacking = scenario.regionNames().stream()
                .filter(name -> !outlines.containsKey(name) && !positions.containsKey(name))
                .toList();
        warn(warnings, "The map lacks ", lacking, "region", "");
        warn(
                warnings,
                "No region matches ",
                match.unmatched().stream().distinct().toList(),
                "name",
                " on the map");
        warn(warnings, "Several features were joined in ", match.repeated(), "region", "");
        return new MapFile(match.property(), outlines, positions, warnings);
    }

    private static void warn(List<String> warnings, String before, List<String> names, String noun, String after) {
        if (!names.isEmpty()) {
            List<String> listed = names.stream()
                    .limit(MOST_LISTED)
                    .map(name -> Words.clip(name.replaceAll("\\p{Cc}", " "), 40))
                    .toList();
            warnings.add(before + Numbers.count(names.size(), noun) + after + ": " + String.join(", ", listed)
                    + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more." : "."));
        }
    }
}
