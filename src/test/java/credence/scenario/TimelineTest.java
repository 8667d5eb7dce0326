package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Samples;
import credence.trust.Trust;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelineTest {
    /** 1 − Φ(0.25): the chance that a Normal of mean 12 and sd 2 is above 12.5. */
    private static final double ABOVE_HALFWAY = 0.401294;

    @Test
    void aWholePlanForWholeDemandRunsShortFromHalfwayToTheNextUnit() {
        assertThat(riskOfTwelve(Samples.baseline().with(Input.WHOLE_UNITS, 1))).isCloseTo(ABOVE_HALFWAY, within(1e-5));
        assertThat(riskOfTwelve(recorded(9, 14, Double.NaN).with(Input.WHOLE_UNITS, 1)))
                .isCloseTo(ABOVE_HALFWAY, within(1e-5));
    }

    @Test
    void aFractionInThePlansOrTheOutcomesLeavesTheRiskAtTheAmount() {
        assertThat(riskOfTwelve(Samples.baseline())).isCloseTo(0.5, within(1e-5));
        assertThat(riskOfTwelve(recorded(9, 14.2, Double.NaN).with(Input.WHOLE_UNITS, 1)))
                .isCloseTo(0.5, within(1e-5));
    }

    private static double riskOfTwelve(Scenario scenario) {
        double[] demands = new double[scenario.regions().size()];
        Event event = new Event("", demands, 1, (region, source) -> new Normal(12, 2));
        return new Timeline(scenario).round(event, 0).chanceShort(0, Trust.equal(demands.length, 1), 12);
    }

    private static Scenario recorded(double... outcomes) {
        List<Event> events = IntStream.range(0, outcomes.length)
                .mapToObj(day ->
                        new Event("Day " + day, new double[] {outcomes[day]}, 1, (region, source) -> new Normal(12, 2)))
                .toList();
        return new Records(List.of("Harbour"), List.of("Radar"), events).toScenario("Coast");
    }
}
