package credence.io;

import static credence.io.MadeUpMap.feature;
import static credence.io.MadeUpMap.file;
import static credence.io.MadeUpMap.named;
import static credence.io.MadeUpMap.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.scenario.BadInputException;
import credence.scenario.Geography;
import credence.scenario.Input;
import credence.scenario.Outline;
import credence.scenario.Region;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;

class MapFileTest {
    @TempDir
    Path folder;

    @Test
    void findsThePropertyThatHasTheNames() {
        Path map = file(
                folder,
                feature(
                        "\"row\": 1, \"fips\": \"06\", \"postal\": \"CA\", \"name\": \"São Paulo\"",
                        "Polygon",
                        rectangle(0, 0, 1, 1)),
                feature(
                        "\"row\": 6, \"fips\": \"01\", \"postal\": \"AL\", \"name\": \"St. Mary's\"",
                        "Polygon",
                        rectangle(1, 0, 2, 1)),
                feature(
                        "\"row\": 3, \"fips\": \"72\", \"postal\": \"PR\", \"name\": \"Ely\"",
                        "Polygon",
                        rectangle(2, 0, 3, 1)));
        assertThat(read(map, "AL", "CA").property()).isEqualTo("postal");
        assertThat(read(map, "06", "01").property()).isEqualTo("fips");
        assertThat(read(map, "6", "1", "72").outlines().get("6").lon()).isEqualTo(0.5);
        assertThat(read(map, "SAO PAULO", "st marys").outlines().get("st marys").lon())
                .isEqualTo(1.5);
    }

    @Test
    void listsWhatIsUnmatchedOnEitherSideAndWhatWasJoined() {
        MapFile map = read(
                file(folder, named("North", 0, 1, 1, 2), named("North", 1, 1, 2, 2), named("East", 2, 0, 3, 2)),
                "North",
                "South");
        assertThat(map.warnings())
                .containsExactly(
                        "The map lacks 1 region: South.",
                        "No region matches 1 name on the map: East.",
                        "Several features were joined in 1 region: North.");
        assertThat(map.outlines().get("North").parts())
                .extracting(Polygon::getArea)
                .containsExactly(2.0);
    }

    @Test
    void outlinesAreSavedAndOutliveEveryEditOfTheRegions() {
        Scenario mapped =
                MapFile.read(MadeUpMap.baseline(folder), Samples.baseline()).into(Samples.baseline());
        Scenario edited = Roster.addRegion(
                Roster.renameRegion(Roster.removeRegion(mapped, 0), 0, "Middle").with(Input.UNMET_COST, 7));
        assertThat(edited.regions())
                .extracting(Region::outline)
                .containsExactly(
                        mapped.regions().get(1).outline(),
                        mapped.regions().get(2).outline(),
                        null);
        assertThat(edited.regions().get(0).outline().lat()).isEqualTo(51.5);
        ScenarioFile.write(edited, folder.resolve("saved.json"));
        assertThat(ScenarioFile.read(folder.resolve("saved.json"), warning -> {}))
                .isEqualTo(edited);
        assertThat(Geography.withoutOutlines(mapped)).isEqualTo(Samples.baseline());
    }

    @Test
    void aRegionAcrossThe180thMeridianIsOnePieceHoweverItIsWritten() {
        for (String written : List.of(
                named("Isle", 179, 0, -177, 2),
                named("Isle", 179, 0, 183, 2),
                feature(
                        "\"name\": \"Isle\"",
                        "MultiPolygon",
                        "[" + rectangle(179, 0, 180, 2) + "," + rectangle(-180, 0, -177, 2) + "]"))) {
            Outline isle = read(file(folder, written), "Isle").outlines().get("Isle");
            assertThat(isle.parts()).extracting(Polygon::getArea).containsExactly(8.0);
            assertThat(isle.lon()).isEqualTo(-179);
        }
    }

    @Test
    void anOpenRingThatCrossesItselfIsMendedAndTheCentreOfACurvedOneIsInside() {
        MapFile map = read(
                file(
                        folder,
                        feature("\"name\": \"Bow\"", "Polygon", "[[[0,0,9],[2,2,9],[2,0,9],[0,2,9]]]"),
                        feature(
                                "\"name\": \"Bay\"",
                                "Polygon",
                                "[[[0,0],[9,0],[9,1],[1,1],[1,8],[9,8],[9,9],[0,9],[0,0]]]")),
                "Bow",
                "Bay");
        assertThat(map.outlines().get("Bow").parts())
                .extracting(Polygon::getArea)
                .containsExactly(1.0, 1.0);
        assertThat(map.outlines().get("Bay").lon()).isBetween(0.0, 1.0);
    }

    @Test
    void aDetailedMapIsThinnedAndItsBorderStaysShared() {
        String border = IntStream.rangeClosed(0, 30_000)
                .mapToObj(step -> "[" + (1 + 0.1 * Math.sin(step / 900.0)) + "," + step / 30_000.0 + "]")
                .collect(Collectors.joining(","));
        MapFile map = read(
                file(
                        folder,
                        feature("\"name\": \"West\"", "Polygon", "[[" + border + ",[0,1],[0,0]]]"),
                        feature("\"name\": \"East\"", "Polygon", "[[" + border + ",[2,1],[2,0]]]")),
                "West",
                "East");
        Polygon west = map.outlines().get("West").parts().get(0);
        Polygon east = map.outlines().get("East").parts().get(0);
        assertThat(west.getNumPoints() + east.getNumPoints()).isLessThan(Outlines.ENOUGH_POINTS);
        assertThat(west.intersection(east).getArea()).isZero();
        assertThat(west.getArea() + east.getArea()).isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            North | Polygon    | [[[500000,4100000],[500900,4100000],[500900,4100900]]] | is not in degrees
            North | Polygon    | [[[38,-120],[39,-120],[39,-121]]]                      | has its latitude first
            North | Polygon    | [[0,0],[1,0],[1,1]]                                    | feature 1: The coordinates hold 0
            North | Polygon    | [[["0","0"],[1,0],[1,1]]]                              | "0" where a number belongs
            North | Polygon    | [[[0,NaN],[1,0],[1,1]]]                                | NaN where a number belongs
            North | Polygon    | 7                                                      | where a list belongs
            North | Polygon    | [[[0,0],[1,0]                                          | the JSON is broken
            North | Polygon    | [[[0,0],[1,1],[2,2]]]                                  | enclose no area
            North | Circle     | [0,0]                                                  | not a GeoJSON geometry
            North | LineString | [[0,0],[1,1]]                                          | no polygons or points
            Wales | Polygon    | [[[0,0],[1,0],[1,1]]]                                  | Its first feature has name "Wales"
            """)
    void aBadFeatureIsRefusedWithItsCause(String name, String type, String coordinates, String cause) {
        refused(file(folder, feature("\"name\": \"" + name + '"', type, coordinates)), cause);
    }

    @Test
    void otherKindsOfFileAndOneTooLargeAreRefused() throws IOException {
        Path file = folder.resolve("other.json");
        refused(MadeUpMap.write(file, "{\"type\": \"Topology\"}"), "TopoJSON");
        refused(MadeUpMap.write(file, "[1]"), "not a GeoJSON map");
        refused(MadeUpMap.write(file, ""), "empty");
        refused(folder.resolve("states.shp"), "Export this as GeoJSON");
        refused(folder.resolve("absent.geojson"), "Cannot read");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(100_000_001);
        }
        refused(file, "has 101 MB, and the limit is 100 MB");
    }

    @Test
    void aPropertyThatIsNotANumberIsPassedOver() {
        Path map = file(folder, feature("\"people\": NaN, \"name\": \"North\"", "Point", "[10, 50]"));

        assertThat(read(map, "North").positions()).containsOnlyKeys("North");
    }

    private static void refused(Path file, String cause) {
        assertThatThrownBy(() -> MapFile.read(file, Samples.baseline()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(cause);
    }

    private MapFile read(Path map, String... regions) {
        return MapFile.read(map, MadeUpMap.scenario(folder, regions));
    }
}
