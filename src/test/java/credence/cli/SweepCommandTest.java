package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SweepCommandTest {
    private static final String FILE = "sample-scenarios/stock-for-a-season.json";

    @Test
    void aPointWithOneRepeatEqualsTheRunWithThatValue() {
        Map.of("budget", "350", "rule", "accuracy", "unmet-cost", "700", "seed", "9")
                .forEach((name, value) -> {
                    JsonNode point = Invocation.of("sweep", FILE, "--vary", name + "=" + value, "--json")
                            .json()
                            .get(0);
                    JsonNode run = Invocation.of("run", FILE, "--" + name, value, "--json")
                            .json();
                    assertThat(point.get("value").asText()).isEqualTo(value);
                    for (String key : List.of("method", "meanLoss", "standardError")) {
                        assertThat(point.get("comparison").findValues(key))
                                .isNotEmpty()
                                .isEqualTo(run.get("comparison").findValues(key));
                    }
                });
    }

    @Test
    void valuesKeepTheirOrderAndNoLimitIsNull() {
        JsonNode points = Invocation.of("sweep", FILE, "--vary", "budget=500,none,300", "--repeats", 2, "--json")
                .json();
        assertThat(points.findValues("value")).map(JsonNode::toString).containsExactly("500", "null", "300");
        assertThat(points.findValuesAsText("repeats")).containsOnly("2");
    }

    @Test
    void theSummaryHasARowAValue() {
        assertThat(Invocation.of("sweep", FILE, "--vary", "noise:Drone=0,0.4", "--repeats", 2)
                        .out())
                .contains("Noise of Drone: learned trust loses", "Mean of 2 repeats", "\n  0.4 ");
    }

    @Test
    void mistakesNameTheRemedy() {
        Map.of(
                        "budgt=1", "Did you mean budget?",
                        "noise:Dron=1", "Did you mean Drone?",
                        "relative-error:Drone:Forrest=1", "The regions are Villages, Forest and Grassland",
                        "budget:Forest=1", "one value for the whole scenario",
                        "budget", "as in budget=200,",
                        "budget=1,000", "write 1000",
                        "budget=400,", "empty place",
                        "rule=best", "adaptive, accuracy, paper or calibrated",
                        "demand-to=10", "At 10: ",
                        "stock=5", "credence season")
                .forEach((vary, remedy) -> {
                    Invocation run = Invocation.of("sweep", FILE, "--vary", vary);
                    assertThat(run.status()).as(vary).isEqualTo(2);
                    assertThat(run.err()).contains("--vary: ", remedy);
                });
    }
}
