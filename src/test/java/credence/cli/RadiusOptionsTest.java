package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The radius and the ambiguity set in files, options and JSON. */
class RadiusOptionsTest {
    private static final String SAMPLE = "sample-scenarios/costly-shortfall.json";

    @TempDir
    private Path folder;

    @Test
    void onlyFormatThreeLearnsTheRadiusUnasked() throws IOException {
        assertThat(Invocation.of("run", SAMPLE).out()).contains("learned radius", "Learned trust, no radius");
        for (Object old :
                new Object[] {changed("\"format\": 3", "\"format\": 2"), "sample-scenarios/records-long.csv"}) {
            assertThat(Invocation.of("run", old).out())
                    .contains("0.01 of order 1")
                    .doesNotContain("Learned trust, no radius");
        }
    }

    @Test
    void aLearnedRadiusIsSavedAsTheWord() throws IOException {
        Scenario scenario = Samples.load("costly-shortfall");
        Path file = folder.resolve("saved.json");
        ScenarioFile.write(scenario, file);
        assertThat(Files.readString(file)).containsPattern("\"radius\" ?: ?\"learned\"");
        assertThat(ScenarioFile.read(file, warning -> {})).isEqualTo(scenario);
    }

    @Test
    void eachEventGivesItsRadiusWorstCaseAndRisk() throws IOException {
        JsonNode events = Invocation.of("run", SAMPLE, "--json").json().get("events");
        assertThat(events.get(0).get("radius").asDouble()).isZero();
        assertThat(events.get(99).get("radius").asDouble()).isPositive();
        assertThat(events).allSatisfy(event -> {
            assertThat(event.get("worstCase").asDouble()).isPositive();
            assertThat(event.get("chanceShort"))
                    .hasSize(3)
                    .allMatch(chance -> chance.isNumber() && chance.asDouble() <= 1);
        });
    }

    @Test
    void anotherSetSaysThatItDoesNotLearn() {
        Invocation run = Invocation.of("run", SAMPLE, "--ambiguity", "kl");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("The kl set has no learned radius, so it uses 0.1");
    }

    @Test
    void whatCannotBeDoneIsRefusedByName() throws IOException {
        Path problem = Files.writeString(folder.resolve("problem.json"), "{\"regions\": [{\"samples\": [1]}]}");
        Map<String, Invocation> refusals = Map.of(
                "cvar set has no learned radius",
                Invocation.of("run", SAMPLE, "--ambiguity", "cvar", "--radius", "learned"),
                "moment set cannot keep to a demand cap",
                Invocation.of("run", changed("[40, 80]", "[40, 80], \"maxDemand\": 99"), "--ambiguity", "moment"),
                "a learned radius has order 2",
                Invocation.of("run", SAMPLE, "--solver", "lp"),
                "learned from outcomes",
                Invocation.of("solve", problem, "--radius", "learned"),
                "or learned",
                Invocation.of("run", changed("\"samples\": 5", "\"radius\": \"learnt\"")));
        refusals.forEach((reason, run) -> {
            assertThat(run.status()).as(reason).isEqualTo(2);
            assertThat(run.err()).contains(reason);
        });
    }

    private Path changed(String old, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("changed.json"),
                Files.readString(Path.of(SAMPLE)).replace(old, replacement));
    }
}
