package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credence.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveStockTest {
    private static final String PROBLEM = """
            {"radius": 0,
             "regions": [{"name": "Harbour", "onHand": 2, "atLeast": 4, "samples": [8]},
                         {"name": "Hills", "onHand": 9, "samples": [9]}],
             "depots": [{"name": "Depot", "onHand": 7}],
             "moving": {"perUnit": 100},
             "routes": [{"from": "Hills", "to": "Harbour", "closed": true}]}
            """;

    @TempDir
    private Path folder;

    /** The answers come from HiGHS, with null where there is no plan. */
    @Test
    void aListReachesTheReferenceCostsOrSaysWhyNot() throws IOException {
        JsonNode found = Invocation.of("solve", Cases.file("cases/dispatch.json"), "--json")
                .json();
        JsonNode answers = new ObjectMapper()
                .readTree(Cases.file("cases/dispatch-answers.json").toFile());
        assertThat(found).hasSize(48).hasSameSizeAs(answers);
        for (int place = 0; place < answers.size(); place++) {
            JsonNode solved = found.get(place);
            if (answers.get(place).isNull()) {
                assertThat(solved.get("objective").isNull())
                        .as("problem %d", place)
                        .isTrue();
                assertThat(solved.get("reason").asText()).containsPattern("R\\d.* at (least|most) \\d");
            } else {
                double expected = answers.get(place).doubleValue();
                assertThat(solved.get("objective").doubleValue())
                        .as("problem %d", place)
                        .isCloseTo(expected, within(1e-9 * Math.max(1, expected)));
            }
        }
    }

    @Test
    void theObjectiveIncludesTheMoves() throws IOException {
        JsonNode solved = Invocation.of("solve", saved(PROBLEM), "--json").json();
        assertThat(solved.get("moves").toString())
                .isEqualTo("[{\"from\":\"Depot\",\"to\":\"Harbour\",\"amount\":6,\"cost\":600}]");
        assertThat(solved.get("movingCost").doubleValue()).isEqualTo(600);
        assertThat(solved.get("objective").doubleValue()).isEqualTo(600);
    }

    @Test
    void oneImpossibleProblemIsRefusedWithItsCauseAndRemedy() throws IOException {
        Invocation refused = Invocation.of("solve", saved(PROBLEM.replace("\"atLeast\": 4", "\"atLeast\": 12")));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err().replaceAll("\\s+", " "))
                .contains("Harbour needs at least 12, and only 9 can reach it. Open a route, or lower its minimum.");
    }

    @Test
    void theCommandsListTheOrdersWithTheirCostAndSaving() {
        for (String command : new String[] {"plan", "run"}) {
            assertThat(Invocation.of(command, Cases.file("cases/coast.json"))
                            .out()
                            .replaceAll("\\s+", " "))
                    .contains("at a cost of $950", "against leaving everything where it is")
                    .contains("Move 6 crews from Depot to Harbour ($600).");
        }
    }

    @Test
    void aSeasonIsRefusedBeforeAnyStockIsAssumed() {
        Invocation refused = Invocation.of("season", Cases.file("cases/coast.json"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("A season cannot be planned").doesNotContain("assumed");
    }

    private Path saved(String problem) throws IOException {
        return Files.writeString(folder.resolve("problem.json"), problem);
    }
}
