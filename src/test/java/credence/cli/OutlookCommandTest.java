package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlookCommandTest {
    private static final String STORM = "sample-scenarios/storm-supplies.json";

    @Test
    void theJsonHasTheOutlookTheItemsAndTheLoads() {
        JsonNode plan = Invocation.of("plan", STORM, "--json").json();
        JsonNode outlook = plan.get("outlook");
        double need = sum(outlook.get("expectedNeed"));

        assertThat(outlook.at("/total/p50").doubleValue()).isCloseTo(need, within(0.01 * need));
        assertThat(outlook.at("/total/p80").doubleValue())
                .isStrictlyBetween(need, outlook.at("/total/p95").doubleValue());
        assertThat(sum(outlook.get("enough95")))
                .isGreaterThan(outlook.at("/total/p95").doubleValue());
        assertThat(plan.at("/items/1/name").textValue()).isEqualTo("Cots");
        assertThat(sum(plan.at("/items/1/allocation"))).isEqualTo(800);
        assertThat(sum(plan.at("/items/1/expectedShort"))).isCloseTo(0.6 * need - 800, within(10.0));
        assertThat(plan.get("loads")
                        .valueStream()
                        .mapToDouble(load -> load.at("/cargo/Cots").doubleValue())
                        .sum())
                .isEqualTo(800);
        assertThat(plan.get("bound").doubleValue())
                .isLessThanOrEqualTo(plan.get("objective").doubleValue());
    }

    @Test
    void worseScalesTheNeedAndKeepsTodaysPlanBesideIt() {
        JsonNode today = Invocation.of("plan", STORM, "--json").json();
        JsonNode worse = Invocation.of("plan", STORM, "--worse", 0.3, "--json").json();

        assertThat(sum(worse.at("/outlook/expectedNeed")))
                .isCloseTo(1.3 * sum(today.at("/outlook/expectedNeed")), within(1e-6));
        assertThat(worse.at("/worse/todaysPlan/0/allocation")).isEqualTo(today.at("/items/0/allocation"));
        assertThat(Invocation.of("plan", STORM, "--worse", -2).err()).contains("such as 0.3");
    }

    @Test
    void manyRegionsInWholeUnitsWithTooFewTripsComeNearTheBound(@TempDir Path folder) throws IOException {
        ObjectNode plan = (ObjectNode) new ObjectMapper().readTree(new File(STORM));
        ArrayNode regions = plan.putArray("regions");
        ObjectNode event = plan.putArray("records").addObject().put("name", "W1");
        ArrayNode actual = event.putArray("actual");
        ArrayNode forecasts = event.putArray("forecasts");
        plan.putArray("sources").addObject().put("name", "Drone");
        Random random = new Random(1);
        for (int region = 0; region < 150; region++) {
            regions.addObject()
                    .put("name", "R" + region)
                    .put("lat", 45 + random.nextDouble())
                    .put("lon", 10 + random.nextDouble());
            int need = random.nextInt(80, 600);
            actual.addNull();
            forecasts.addArray().addArray().add(need).add(need / 8);
        }
        for (JsonNode depot : plan.get("depots")) {
            ((ObjectNode) depot)
                    .put("trips", 90)
                    .putObject("onHand")
                    .put("Water", 60_000)
                    .put("Cots", 10_000)
                    .put("Generators", 600);
        }

        JsonNode answer = Invocation.of(
                        "plan", Files.writeString(folder.resolve("large.json"), plan.toString()), "--json")
                .json();

        assertThat(answer.get("objective").doubleValue())
                .isLessThan(1.1 * answer.get("bound").doubleValue());
    }

    private static double sum(JsonNode numbers) {
        return numbers.valueStream().mapToDouble(JsonNode::doubleValue).sum();
    }
}
