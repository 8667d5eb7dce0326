package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options of {@code solve} that look inside a problem. */
class SolveExtrasTest {
    private static final String PROBLEM = """
{"radius": 2, "regions": [{"unmetCost": 5, "surplusCost": 1, "samples": [10.5, 20.5]}]}""";

    @TempDir
    private Path folder;

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("problem.json"), json);
    }

    @Test
    void savesTheModelWithTheOverrides() throws IOException {
        Path model = folder.resolve("model.lp");
        Invocation.of("solve", file(PROBLEM), "--budget", "25", "--save-model", model, "--json")
                .json();
        assertThat(Files.readString(model)).contains("budget: + x_1 <= 25", "+ 2 lambda");
    }

    @Test
    void refusesAModelThatItCannotWrite() throws IOException {
        Path model = folder.resolve("model.mps");
        Map<String, Invocation> refusals = Map.of(
                ".lp or .mps", Invocation.of("solve", file(PROBLEM), "--save-model", folder.resolve("model.txt")),
                "order 2", Invocation.of("solve", file(PROBLEM), "--order", "2", "--save-model", model),
                "2 problems", Invocation.of("solve", file("[" + PROBLEM + "," + PROBLEM + "]"), "--save-model", model));
        refusals.forEach((reason, run) -> {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(reason);
        });
        assertThat(model).doesNotExist();
    }

    @Test
    void givesTheWorstCase() throws IOException {
        JsonNode worst = Invocation.of("solve", file(PROBLEM), "--worst-case", "--json")
                .json()
                .get("worstCase");
        assertThat(worst.get("moves").findValuesAsText("to")).containsExactly("10.5", "24.5");
        assertThat(worst.get("lossAtInfinity").asDouble()).isZero();
        assertThat(Invocation.of("solve", file(PROBLEM), "--worst-case").out()).contains("20.5", "24.5", "50%");
    }

    @Test
    void takesTheAmbiguitySetFromTheFileOrTheOption() throws IOException {
        Path box = file(PROBLEM.replace("\"radius\": 2", "\"ambiguity\": \"box\""));
        assertThat(Invocation.of("solve", box, "--json").json().get("objective").asDouble())
                .isCloseTo(50 / 6.0, within(1e-9));
        assertThat(Invocation.of("solve", box, "--ambiguity", "cvar", "--radius", "0", "--json")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void namesTheSetThatCannotDoSomething() throws IOException {
        Path capped = file(PROBLEM.replace("\"samples", "\"maxDemand\": 30, \"samples"));
        Map<String, Invocation> refusals = Map.of(
                "moment set cannot keep to a demand cap", Invocation.of("solve", capped, "--ambiguity", "moment"),
                "wasserstein set only", Invocation.of("solve", capped, "--ambiguity", "kl", "--solver", "lp"),
                "cvar", Invocation.of("solve", capped, "--ambiguity", "ball"));
        refusals.forEach((reason, run) -> {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(reason);
        });
    }

    @Test
    void saysWhenTheWorstCaseIsOnlyALimit() throws IOException {
        assertThat(Invocation.of("solve", file(PROBLEM), "--worst-case", "--whole-units")
                        .out())
                .contains("only as a limit");
    }
}
