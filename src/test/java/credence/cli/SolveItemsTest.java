package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveItemsTest {
    /** Harbour lies one degree, or 111.2 km, north of the depot. */
    private static final String PROBLEM = """
            {"radius": 0,
             "items": [{"name": "Water", "unit": "cases", "perNeed": 3, "unmetCost": 12, "surplusCost": 1, "weight": 4},
                       {"name": "Cots", "perNeed": 0.6, "unmetCost": 200, "surplusCost": 20, "weight": 9}],
             "regions": [{"name": "Harbour", "lat": 46, "lon": 10, "samples": [100]}],
             "depots": [{"name": "Depot", "lat": 45, "lon": 10, "onHand": {"Water": 900, "Cots": 300}, "trips": 2}],
             "vehicle": {"capacity": 1500, "perTrip": 50, "perKm": 1, "kmh": 60}}
            """;

    @TempDir
    private Path folder;

    @Test
    void givesTheFixedNames() throws IOException {
        JsonNode answer = solve(PROBLEM, "--json").json();
        assertThat(answer.get("objective").doubleValue()).isCloseTo(2 * (50 + 111.195), within(0.01));
        assertThat(answer.get("bound").doubleValue()).isCloseTo(2 * (50 + 111.195), within(0.01));
        assertThat(answer.get("items"))
                .hasToString("[{\"name\":\"Water\",\"allocation\":[300]},{\"name\":\"Cots\",\"allocation\":[60]}]");
        assertThat(answer.at("/loads/0").toString())
                .startsWith(
                        "{\"from\":\"Depot\",\"to\":\"Harbour\",\"vehicles\":2,\"cargo\":{\"Water\":300,\"Cots\":60}");
        assertThat(answer.at("/loads/0/hours").doubleValue()).isCloseTo(111.195 / 60, within(1e-3));
    }

    @Test
    void printsTheAmountsAndTheLoads() throws IOException {
        assertThat(solve(PROBLEM, "--whole-units").out().lines())
                .containsExactly(
                        "Worst expected loss 322.39, including 322.39 for moving.",
                        "No plan is better by as much as 0.01%.",
                        "  Region   Water (cases)  Cots",
                        "  Harbour            300    60",
                        "  From        To  Trips  Water  Cots  Weight   km  Hours    Cost",
                        "  Depot  Harbour      2    300    60   1,740  111    1.9  322.39");
    }

    @Test
    void warnsOfAPlaceWithNoPosition() throws IOException {
        assertThat(solve(PROBLEM.replace("\"lat\": 46, \"lon\": 10,", "")).err())
                .contains("There is no position for Harbour, so trips to and from there count as 0 km.");
    }

    @Test
    void aRadiusIsInUnitsOfNeed() throws IOException {
        assertThat(solve(PROBLEM, "--json", "--radius", "10")
                        .json()
                        .get("objective")
                        .doubleValue())
                .isCloseTo(322.39 + 10 * (3 * 12 + 0.6 * 200), within(0.01));
    }

    @Test
    void aFairShareSaysWhatItReachedAndWhatItCosts() throws IOException {
        String problem = """
                {"radius": 0, "budget": 100, "fairShare": 0.8,
                 "regions": [{"name": "A", "unmetCost": 5, "priority": 2, "samples": [100]},
                             {"name": "B", "unmetCost": 4, "samples": [100]}]}
                """;
        assertThat(solve(problem).out().replaceAll("\\s+", " "))
                .contains(
                        "too little for a fair share of 80%. The most that every region can have is 50%, which costs 300.00.");
        assertThat(solve(problem, "--json").json().at("/fairShare/reached/0").doubleValue())
                .isCloseTo(0.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "Cots": 300     | "Cot": 300                             | depots[0] (Depot): onHand: No item is called "Cot". Did you mean "Cots"?
            "weight": 9     | "weight": 1600                         | vehicle: One unit of Cots weighs 1600, and the vehicle carries 1500. Raise the vehicle's capacity
            "samples"       | "atLeast": {"Water": 800}, "samples"   | Harbour needs 3 trips for its minimum, and Depot can make 2. Allow more trips
            "samples"       | "atLeast": {"Water": 901}, "samples"   | Water: Harbour needs at least 901, and all the stock on hand comes to 900. Add stock
            "samples"       | "atLeast": 5, "samples"                | regions[0] (Harbour): "atLeast" is 5. With several items, give an amount for each
            "samples"       | "unmetCost": 5, "samples"              | regions[0] (Harbour): "unmetCost" belongs to each item
            "samples"       | "priority": 0, "samples"               | regions[0] (Harbour): The priority (priority) is 0. Use a number above 0
            "samples"       | "onHand": {"Cots": 900}, "atMost": {"Cots": 9}, "trips": 1, "samples" | Harbour needs 6 trips to come down to its maximum, and can make 1
            "trips": 2      | "trips": 2.5                           | depots[0] (Depot): "trips" is 2.5. Use a whole number
            "name": "Cots"  | "name": "Water"                        | Two items are named "Water"
            "weight": 9     | "budget": 9                            | Cots has a budget, and there is stock on hand
            "radius": 0     | "funds": 100                           | There are both funds and stock on hand
            "radius": 0     | "budget": 100                          | "budget" cannot be shared by items
            "radius": 0     | "fairShare": 80                        | The fair share (fairShare) is 80. Use a number from 0 to 1.
            "kmh": 60       | "kmh": 0                               | vehicle: The vehicle's speed (kmh) is 0
            """)
    void badInputNamesThePlaceAndTheRemedy(String good, String bad, String message) throws IOException {
        Invocation run = solve(PROBLEM.replace(good, bad));
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("problem.json: " + message);
    }

    private Invocation solve(String problem, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("problem.json"), problem);
        return Invocation.of(
                Stream.concat(Stream.of("solve", file), Stream.of(options)).toArray());
    }
}
