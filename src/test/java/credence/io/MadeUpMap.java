package credence.io;

import credence.scenario.Input;
import credence.scenario.Scenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** GeoJSON of rectangles, for tests. */
public final class MadeUpMap {
    private MadeUpMap() {}

    /** The baseline's North, Central and South, one above another. */
    public static Path baseline(Path folder) {
        return file(
                folder,
                named("North", 10, 52, 12, 53),
                named("Central", 10, 51, 12, 52),
                named("South", 10, 50, 12, 51));
    }

    /** A short run over regions of these names. */
    public static Scenario scenario(Path folder, String... names) {
        return ScenarioFile.read(
                        write(
                                folder.resolve("scenario.json"),
                                Arrays.stream(names)
                                        .map(name -> "{\"name\": \"" + name + "\", \"demand\": [5, 90]}")
                                        .collect(Collectors.joining(
                                                ",",
                                                "{\"format\": 2, \"sources\": [{\"name\": \"Drone\"}], \"regions\": [",
                                                "]}"))),
                        warning -> {})
                .with(Input.EVENTS, 2)
                .with(Input.TEST_EVENTS, 0);
    }

    public static Path file(Path folder, String... features) {
        return write(
                folder.resolve("map.geojson"),
                "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",\n", features) + "]}");
    }

    public static String named(String name, double west, double south, double east, double north) {
        return feature("\"name\": \"" + name + '"', "Polygon", rectangle(west, south, east, north));
    }

    public static String feature(String properties, String type, String coordinates) {
        return "{\"type\": \"Feature\", \"properties\": {" + properties + "}, \"geometry\": {\"type\": \"" + type
                + "\", \"coordinates\": " + coordinates + "}}";
    }

    public static String rectangle(double west, double south, double east, double north) {
        return "[[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]]".formatted(west, south, east, north);
    }

    static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
