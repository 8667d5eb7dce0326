package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Samples;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final double UNKNOWN = Double.NaN;

    @Test
    void itFillsWhatIsEmptyListsWhatItRevisesAndDropsNothing() {
        Recorded sent = event("1", 10, 12).withBudget(40).withSent(region -> 11).withFixed(region -> 11);
        Scenario plan = table(sent, event("2", UNKNOWN, 13)).toScenario("Plan").with(Input.BUDGET, 30);

        Merge merge = merge(plan, table(event("1", 9, UNKNOWN), event("2", 14, 15), event("3", UNKNOWN, 16)));

        assertThat(Recorded.all(merge.scenario()))
                .containsExactly(
                        sent.withActuals(region -> 9), event("2", 14, 15).withBudget(30), event("3", UNKNOWN, 16));
        assertThat(merge.revisions())
                .extracting(Merge.Revision::describe)
                .containsExactly("1, North, real demand: 10 is now 9", "2, North, Drone: 13 is now 15");
        assertThat(merge.summary())
                .containsExactly(
                        "1 new event: 3.",
                        "Filled in: 1 real demand.",
                        "The budget of 30 units is recorded for event 2.",
                        "What was sent is not recorded for event 2, since no plan was issued. Enter it under Plan, or add a table with a column \"sent\".",
                        "2 values revised.");
    }

    @Test
    void useAsStatedOutlivesTheSameValueAndNotAnother() {
        Recorded marked =
                event("1", UNKNOWN, 5).withForecast(0, 0, Normal.point(5).asStated(true));
        Scenario plan = table(marked).toScenario("Plan");
        assertThat(merge(plan, table(event("1", UNKNOWN, 5))).changesNothing()).isTrue();
        assertThat(Recorded.all(merge(plan, table(event("1", UNKNOWN, 6))).scenario()))
                .containsExactly(event("1", UNKNOWN, 6));
    }

    @Test
    void newNamesJoinThePlan() {
        Scenario plan = table(event("1", 10, 12)).toScenario("Plan").with(Input.UNMET_COST, 70);
        Event week = new Event("2", new double[] {3, 4}, 2, (region, source) -> Normal.point(10.0 * region + source));

        Scenario merged = merge(plan, new Records(List.of("Bay", "North"), List.of("Ranger", "Drone"), List.of(week)))
                .scenario();

        assertThat(merged.regionNames()).containsExactly("North", "Bay");
        assertThat(merged.sourceNames()).containsExactly("Drone", "Ranger");
        assertThat(merged.regions().get(1).unmetCost()).isEqualTo(70);
        assertThat(merged.initialTrust().row(0)).containsExactly(0.5, 0.5);
        assertThat(merged.records().get(0).forecasts(0)).containsExactly(Normal.point(12), null);
        assertThat(merged.records().get(1).forecasts(0)).containsExactly(Normal.point(11), Normal.point(10));
        assertThat(merged.records().get(1).actuals()).containsExactly(4, 3);
    }

    @Test
    void aSimulationTakesNoRealEvents() {
        assertThatThrownBy(() -> merge(Samples.baseline(), named("1")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a simulation");
    }

    @Test
    void anEventKeepsTheBudgetThatItWasSentOn() {
        Scenario plan = table(event("1", UNKNOWN, 12)).toScenario("Plan").with(Input.BUDGET, 30);
        Scenario sent = merge(plan, table(event("1", UNKNOWN, UNKNOWN).withSent(region -> 25)))
                .scenario();
        Scenario over = merge(sent.with(Input.BUDGET, 10), table(event("1", 14, UNKNOWN)))
                .scenario();
        assertThat(Recorded.in(over, 0).budget()).isEqualTo(30);
    }

    @Test
    void aDepotsStockIsRecordedAtTheDepotWhenTheTableAlsoBringsARegion() {
        Scenario plan = Depots.startStock(table(event("1", UNKNOWN, 12)).toScenario("Plan"), 9);
        Event outcomes = new Event("1", new double[] {3, 4}, 1, (region, source) -> null);
        Scenario merged = merge(plan, new Records(List.of("North", "Bay"), List.of("Drone"), List.of(outcomes)))
                .scenario();
        assertThat(merged.placeNames()).containsExactly("North", "Bay", "Depot");
        assertThat(Recorded.in(merged, 0).onHand(merged)).containsExactly(0, 0, 9);
    }

    private static Merge merge(Scenario plan, Records table) {
        return new Merge(plan, table, List.of());
    }

    private static Records named(String names) {
        return table(
                Arrays.stream(names.split(" ")).map(name -> event(name, 5, 5)).toArray(Recorded[]::new));
    }

    private static Records table(Recorded... events) {
        return new Records(List.of("North"), List.of("Drone"), Recorded.ledger(events));
    }

    private static Recorded event(String name, double actual, double forecast) {
        return Recorded.of(new Event(
                name,
                new double[] {actual},
                1,
                (region, source) -> Double.isNaN(forecast) ? null : Normal.point(forecast)));
    }
}
