package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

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

    private static double sum(JsonNode numbers) {
        return numbers.valueStream().mapToDouble(JsonNode::doubleValue).sum();
    }
}
