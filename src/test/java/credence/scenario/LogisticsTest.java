package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.Recorded;
import credence.io.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogisticsTest {
    private static final Scenario COAST = Cases.scenario("coast");

    @TempDir
    Path folder;

    @Test
    void distanceIsAlongAGreatCircle() {
        assertThat(new Position(0, 179).kmTo(new Position(0, -91))).isCloseTo(6371 * Math.PI / 2, within(1e-6));
        assertThat(new Position(60, 0).kmTo(new Position(60, 180))).isCloseTo(6371 * Math.PI / 3, within(1e-6));
    }

    @Test
    void everythingIsSaved() {
        Path file = folder.resolve("coast.json");
        ScenarioFile.write(COAST, file);
        assertThat(ScenarioFile.read(file, warning -> {})).isEqualTo(COAST);
        assertThat(COAST.logistics().onHand()).isEqualTo(Map.of("Harbour", 2.0, "Hills", 9.0, "Depot", 7.0));
        assertThat(Recorded.in(COAST, 0).onHand(COAST)).containsExactly(0, 0, 20, 5);
    }

    @Test
    void renamingKeepsAllThatIsSaidOfAPlace() {
        Scenario renamed = Depots.rename(Roster.renameRegion(COAST, 1, " Ridge "), 0, "Yard");
        assertThat(renamed.logistics().onHand()).isEqualTo(Map.of("Harbour", 2.0, "Ridge", 9.0, "Yard", 7.0));
        assertThat(renamed.logistics().routes())
                .containsExactly(new Route("Ridge", "Harbour", Route.CLOSED), new Route("Yard", "Town", 50));
        assertThat(Depots.rename(Roster.renameRegion(renamed, 1, "Hills"), 0, "Depot"))
                .isEqualTo(COAST);
        assertThatThrownBy(() -> Roster.renameRegion(COAST, 1, "Depot")).hasMessageContaining("named \"Depot\"");
        assertThatThrownBy(() -> Roster.renameRegion(COAST, 1, "Harbour")).hasMessageContaining("named \"Harbour\"");
        assertThatThrownBy(() -> Depots.rename(COAST, 0, "Hills")).hasMessageContaining("named \"Hills\"");
    }

    @Test
    void removingAPlaceTakesItsStockAndRoutesAndNoOthers() {
        Scenario fewer = Roster.removeRegion(COAST, 1);
        assertThat(fewer.logistics().routes()).containsExactly(new Route("Depot", "Town", 50));
        assertThat(Recorded.in(fewer, 0).onHand(fewer)).containsExactly(0, 20, 5);
        Scenario bare = Depots.remove(Roster.removeRegion(fewer, 0), 0);
        assertThat(Recorded.in(bare, 0).onHand(bare)).containsExactly(20);
        assertThat(bare.logistics().onHand())
                .as("no stock, and not a budget without limit")
                .isEqualTo(Map.of("Town", 0.0));
        assertThat(Recorded.in(Depots.add(Roster.addRegion(COAST)), 0).onHand(Depots.add(Roster.addRegion(COAST))))
                .containsExactly(0, 0, 20, 0, 5, 0);
    }

    @Test
    void aDifferenceNamesWhatChanged() {
        assertThat(Difference.between(
                        COAST,
                        COAST.withLogistics(
                                COAST.logistics().withOnHand("Depot", 8).withRoute(new Route("Hills", "Harbour", 3)))))
                .isEqualTo(List.of(
                        new Difference("On hand in Depot", "7", "8"),
                        new Difference("Route from Hills to Harbour", "closed", "3")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "onHand": 2, | "onHand": 2, "atLeast": 12, | Harbour needs at least 12, and only 9 can reach it. Open a route, or lower its minimum.
            "format": 2, | "format": 2, "budget": 9, | The stock replaces the budget
            "format": 2, | "format": 2, "season": {"stock": 9}, | A season cannot be planned with stock on hand
            "onHand": 2, | "onHand": -2, | of "Harbour" is -2
            "onHand": 2, | "onHand": 2.5, | Make its stock whole
            "lat": 45.0, | "lat": 95, | regions[0] (Harbour): Latitude (lat) is 95
            "lat": 45.0, | `` | "lat" is missing
            "to": "Town" | "to": "Twon" | Did you mean "Town"?
            "to": "Town" | "to": "Depot" | to itself
            "closed": true | "closed": true, "cost": 1 | either a "cost" or "closed"
            "perKm": 2 | "perKm": "2" | moving: "perKm" is "2"
            "name": "Depot" | "name": "Town" | Two places are named "Town"
            [0, 0, 20, 5] | [0, 0, 20, 5, 1] | for 5 places, and there are 4
            [0, 0, 20, 5] | [0, 0] | one value for each region
            """)
    void badInputIsRefusedWithItsCause(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.json"),
                Files.readString(Cases.file("cases/coast.json")).replace(good, bad));
        assertThatThrownBy(() -> ScenarioFile.read(file, warning -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
