package credence.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.study.Study;
import credence.trust.TrustRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every forecast here is Normal with a mean of 100 and a deviation of 10, so that totals have a closed form. */
class TotalNeedTest {
    private static final double Z95 = Normal.score(0.95);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10, 600})
    void withNoOutcomeTheTotalIsThatOfMildlyCorrelatedRegions(int regions) {
        TotalNeed need = TotalNeed.of(basis(plan(events(1, regions, 0))), 0);
        double deviation = 10 * Math.sqrt(regions + 0.3 * regions * (regions - 1));
        assertThat(need.p50()).isCloseTo(100.0 * regions, within(0.04 * deviation));
        assertThat(need.p80()).isCloseTo(100.0 * regions + Normal.score(0.8) * deviation, within(0.04 * deviation));
        assertThat(need.p95()).isCloseTo(100.0 * regions + Z95 * deviation, within(0.04 * deviation));
        assertThat(need.own95().in(0)).isCloseTo(100 + 10 * Z95, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void whereRegionsErrTogetherTheStatedChancesHold(TrustRule rule) {
        List<Recorded> events = events(400, 8, 0.7);
        PlanBasis basis = basis(plan(events).with(Input.RULE, rule.ordinal()));
        int above = 0;
        int shortSomewhere = 0;
        for (int step = 200; step < 400; step++) {
            double[] demand = events.get(step).record().event().actuals();
            TotalNeed need = TotalNeed.of(basis, step);
            above += Arrays.stream(demand).sum() > need.p95() ? 1 : 0;
            shortSomewhere += IntStream.range(0, 8)
                            .anyMatch(region -> demand[region] > need.enough95().in(region))
                    ? 1
                    : 0;
        }
        // Ten are expected. Regions taken as independent would pass their total's 95% point about fifty times.
        assertThat(above).isBetween(2, 20);
        assertThat(shortSomewhere).isBetween(2, 20);
    }

    @Test
    void enoughEverywhereIsTheLargestMissOfNineteenKnownEvents() {
        List<Recorded> events = events(22, 3, 0.3);
        events.set(4, events.get(4).withActuals(region -> region == 1 ? 170 : 100));
        PlanBasis basis = basis(plan(events));
        assertThat(TotalNeed.of(basis, 18).enough95()).isNull();
        TotalNeed need = TotalNeed.of(basis, 19);
        assertThat(need.enough95().in(2)).isCloseTo(170, within(1e-6));
        assertThat(need.sentences(Labels.named("")).get(1)).contains("510 units", "19 times in 20");
        PlanBasis late = basis(plan(events).with(Input.DELAY, 2));
        assertThat(TotalNeed.of(late, 20).enough95()).isNull();
        assertThat(TotalNeed.of(late, 21)).isEqualTo(need);
    }

    @Test
    void anEventsOwnOutcomeAndLaterOnesChangeNothing() {
        List<Recorded> events = events(25, 3, 0.3);
        TotalNeed before = TotalNeed.of(basis(plan(events)), 22);
        IntStream.range(22, 25)
                .forEach(step -> events.set(step, events.get(step).withActuals(region -> 900)));
        assertThat(TotalNeed.of(basis(plan(events)), 22)).isEqualTo(before);
    }

    @Test
    void aRegionWithoutAForecastIsLeftOutAndACapIsKept() {
        List<Recorded> events = events(1, 2, 0);
        events.set(0, events.get(0).withForecast(0, 0, null));
        TotalNeed need = TotalNeed.of(basis(plan(events).with(Input.MAX_DEMAND, 112)), 0);
        assertThat(need.own95().in(0)).isNaN();
        assertThat(need.sentences(Labels.named("")))
                .containsExactly(
                        "The total need is as likely to be above 100 units as below. One time in 5 it is above 108,"
                                + " and one time in 20 above 112.",
                        "What would be enough everywhere at once cannot be told until 19 events have outcomes."
                                + " Giving each region what covers it alone, 19 times in 20, means planning for 112 units.");
    }

    private static List<Recorded> events(int count, int regions, double correlation) {
        Random random = new Random(1);
        List<Recorded> events = new ArrayList<>();
        for (int event = 1; event <= count; event++) {
            double shared = Math.sqrt(correlation) * random.nextGaussian();
            double[] demand = new double[regions];
            Arrays.setAll(demand, region -> 100 + 10 * (shared + Math.sqrt(1 - correlation) * random.nextGaussian()));
            events.add(Recorded.of(new Event("" + event, demand, 1, (region, source) -> new Normal(100, 10))));
        }
        return events;
    }

    private static Scenario plan(List<Recorded> events) {
        List<String> regions = IntStream.range(0, events.get(0).record().event().regions())
                .mapToObj(region -> "Region " + region)
                .toList();
        return new Records(regions, List.of("Drone"), Recorded.ledger(events.toArray(Recorded[]::new)))
                .toScenario("Plan")
                .with(Input.RULE, TrustRule.PAPER.ordinal());
    }

    private static PlanBasis basis(Scenario scenario) {
        Result run = Study.run(scenario);
        return new PlanBasis(scenario, run.steps(), run.tests(), run.learned(), run.warnings());
    }
}
