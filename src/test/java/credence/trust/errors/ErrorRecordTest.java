package credence.trust.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credence.Cases;
import credence.allocation.Allocation;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import credence.forecast.Draws;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErrorRecordTest {
    private static final Terms TERMS = new Terms("A", 20, 1, 0, Double.POSITIVE_INFINITY);
    private static final Forecast BELIEF = new Normal(100, 10);

    /** The answers come from an independent Python program, at a budget of 500 and with outcomes one event late. */
    @Test
    void radiiScalesPlansAndRisksMatchTheReference() throws IOException {
        ErrorRecord record = ErrorRecord.empty(4);
        List<Observation> late = null;
        for (JsonNode event : new ObjectMapper()
                .readTree(Cases.file("cases/learned-radius.json").toFile())) {
            Forecast[] beliefs = new Forecast[4];
            int[] planned = IntStream.range(0, 4)
                    .filter(region -> event.get("mean").get(region).isNumber())
                    .toArray();
            List<Need> needs = new ArrayList<>();
            List<Double> scales = new ArrayList<>();
            List<Observation> outcomes = new ArrayList<>();
            for (int region : planned) {
                Forecast belief = new Normal(read(event, "mean", region), read(event, "sd", region));
                double scale = record.scale(region, belief);
                beliefs[region] = belief;
                needs.add(Need.drawn(TERMS, belief, Draws.stratified(200)));
                scales.add(scale);
                assertThat(scale).isCloseTo(read(event, "scale", region), within(1e-4 * scale));
                if (event.get("actual").get(region).isNumber()) {
                    outcomes.add(new Observation(
                            TERMS, belief, scale, belief.quantile(20 / 21.0), read(event, "actual", region)));
                }
            }
            assertThat(record.radius()).isEqualTo(event.get("radius").asDouble());
            Allocation plan = Solver.exact()
                    .allocate(new Problem(needs, 500, Wasserstein.scaled(record.radius(), scales), false, null));
            for (int place = 0; place < planned.length; place++) {
                int region = planned[place];
                assertThat(plan.amount(place)).isCloseTo(read(event, "allocation", region), within(0.05));
                assertThat(record.chanceAbove(region, beliefs[region], plan.amount(place)))
                        .isCloseTo(read(event, "chanceShort", region), within(0.003));
            }
            record = record.afterPlanning(beliefs);
            record = late == null ? record : record.afterOutcomes(late);
            late = outcomes;
        }
        assertThat(record.radius()).isPositive();
    }

    @Test
    void withNoOutcomeTheRadiusIsZeroAndTheRiskIsTheBeliefs() {
        assertThat(ErrorRecord.empty(1).radius()).isZero();
        assertThat(ErrorRecord.empty(1).chanceAbove(0, BELIEF, 100)).isEqualTo(0.5);
    }

    @Test
    void theRadiusGrowsToTheMissAndNoFurther() {
        // A radius of 1 raises the plan by 10 · 19/(2√20), or 21.2, from 116.7.
        assertThat(after(TERMS, 150).radius()).isEqualTo(1.6);
        assertThat(after(TERMS, 110).radius()).isZero();
    }

    @Test
    void aRadiusThatCouldNotMoveThePlanIsNotLearned() {
        assertThat(after(TERMS.withBounds(0, 105), 150).radius()).isZero();
        assertThat(after(new Terms("A", 3, 3, 0, 999), 150).radius()).isZero();
        assertThat(after(new Terms("A", 3, 0, 0, 999), 150).radius()).isZero();
    }

    private static ErrorRecord after(Terms terms, double demand) {
        ErrorRecord record = ErrorRecord.empty(1);
        for (int event = 0; event < 30; event++) {
            record = record.afterOutcomes(List.of(new Observation(terms, BELIEF, 10, 116.7, demand)));
        }
        return record;
    }

    private static double read(JsonNode event, String key, int region) {
        return event.get(key).get(region).asDouble();
    }
}
