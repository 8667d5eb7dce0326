package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import credence.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final Path BASELINE = Cases.file("cases/baseline.json");

    @TempDir
    private Path folder;

    @Test
    void jsonHasTheDocumentedShape() {
        JsonNode run = Invocation.of("run", BASELINE, "--json").json();
        assertThat(run.get("regions")).hasToString("[\"North\",\"Central\",\"South\"]");
        assertThat(run.get("sources")).hasToString("[\"Drone\",\"Satellite\"]");
        assertThat(run.get("events")).hasSize(50);
        assertThat(run.at("/events/0").fieldNames())
                .toIterable()
                .contains("name", "trust", "allocation", "actual", "loss");
        assertThat(run.at("/events/0/trust/2")).hasToString("[0.5,0.5]");
        assertThat(run.at("/learnedTrust/2/0").doubleValue()).isBetween(0.65, 0.8);
        assertThat(run.at("/settled/0").fieldNames()).toIterable().contains("from", "low", "high");
        assertThat(run.at("/comparison/0/method").textValue()).isEqualTo("MR-DRO");
        assertThat(run.at("/comparison/0/standardError").doubleValue())
                .isBetween(0.0, run.at("/comparison/0/meanLoss").doubleValue());
        assertThat(run.get("warnings"))
                .as("the paper's rule leaves the baseline short in every event")
                .singleElement()
                .asString()
                .contains("ran short 100% of the time");
    }

    @Test
    void overridesReachTheRun() {
        JsonNode run = Invocation.of("run", BASELINE, "--json", "--events", 10, "--budget", 300, "--whole-units")
                .json();
        assertThat(run.get("settled")).hasToString("[null,null,null]");
        assertThat(run.get("events")).hasSize(10).allSatisfy(event -> {
            assertThat(event.get("allocation")).allMatch(amount -> amount.doubleValue() % 1 == 0);
            assertThat(event.get("allocation")
                            .valueStream()
                            .mapToDouble(JsonNode::doubleValue)
                            .sum())
                    .isLessThanOrEqualTo(300);
        });
    }

    @Test
    void theSummaryGivesTheFindingInWords() {
        assertThat(Invocation.of("run", BASELINE).out())
                .contains("less than the best single source (Drone)", "Perfect foresight");
    }

    @Test
    void solveAnswersOneProblemWithOneObject() throws IOException {
        Path file = Files.writeString(folder.resolve("one.json"), """
                {"budget": 15, "radius": 0, "regions": [{"unmetCost": 3, "surplusCost": 1, "samples": [20, 10]}]}""");
        for (String solver : List.of("exact", "lp")) {
            JsonNode answer =
                    Invocation.of("solve", file, "--json", "--solver", solver).json();
            assertThat(answer.get("objective").doubleValue()).isCloseTo(10, within(1e-6));
            assertThat(answer.at("/allocation/0").doubleValue()).isCloseTo(15, within(1e-6));
            assertThat(answer.get("shadowPrice").doubleValue()).isCloseTo(1, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Central", "unmetCost": 5000 | "Central", "unmetCost": -5 | regions[1]       | -5
            [0.7, 1.2, 0.3]              | [0.7, 1.2]                 | sources[1]       | 3 regions
            "events": 50,                | "events": 50               | line 17          | JSON
            "budget"                     | "budgt"                    | budgt            | "budget"
            "format": 1                  | "format": 4                | format           | newer
            "rule": "paper"              | "rule": "best"             | method           | adaptive
            "name": "South"              | "name": "North"            | North            | name
            """)
    void aBadValueIsNamedWithItsPlace(String good, String bad, String place, String reason) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.json"), Files.readString(BASELINE).replace(good, bad));
        Invocation run = Invocation.of("run", file, "--json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("bad.json", place, reason).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @CsvSource({"--budget, -1", "--order, 3", "--events, 2000000000", "--radius, NaN", "--rule, best"})
    void aBadOverrideIsNamed(String option, String value) {
        Invocation run = Invocation.of("run", BASELINE, option + "=" + value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(option);
    }
}
