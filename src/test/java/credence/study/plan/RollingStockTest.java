package credence.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.BadInputException;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Moving;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import credence.study.Approach;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.trust.TrustRule;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Forecasts are certain, a depot starts with 100, and a move costs 1 a unit, so every stock can be worked out by hand. */
class RollingStockTest {
    private static final double NONE = Double.NaN;

    @ParameterizedTest
    @CsvSource({"RETURNS, 0, 0, 100", "STAYS, 20, 30, 50", "USED_UP, 5, 0, 50"})
    void theNextEventStartsAsTheRuleSays(AfterEvent rule, double north, double south, double depot) {
        Scenario closed = outcome(issue(plan(rule, "1", "2"), "1"), "1", 15, 45);
        assertThat(onHand(closed, "2")).containsExactly(north, south, depot);
    }

    @ParameterizedTest
    @EnumSource(AfterEvent.class)
    void aStocktakeOverridesAndADeliveryAddsAndBothLast(AfterEvent rule) {
        Scenario plan = plan(rule, "1", "2").with(Input.AT_MOST, 0);
        EventRecord first = Journal.record(plan, "1")
                .withItem(item -> item.withStockChanges(Map.of("Depot", 40.0), Map.of("Depot", 5.0)));
        assertThat(onHand(issue(Journal.put(plan, "1", first), "1"), "2")).containsExactly(0, 0, 45);
    }

    @Test
    void stockRollsOnFromWhatWasIssuedWhateverTheSettingsBecome() {
        Scenario issued = issue(plan(AfterEvent.STAYS, "1", "2"), "1");
        Scenario changed =
                issued.withLogistics(issued.logistics().withOnHand("Depot", 7).withRoadClosed("Depot", "North"));
        assertThat(onHand(changed, "2")).containsExactly(20, 30, 50);
    }

    @Test
    void whatReallyArrivedCountsInPlaceOfWhatWasIssued() {
        Scenario issued = issue(plan(AfterEvent.STAYS, "1", "2"), "1");
        Scenario lessened = Recorded.in(issued, 0)
                .withSent(region -> region == 0 ? 12 : NONE)
                .into(issued);
        assertThat(onHand(lessened, "2")).containsExactly(12, 30, 58);
        StatedPlan.Row north = planFor(lessened, "1").edition().shown().rows().get(0);
        assertThat(List.of(
                        north.value(PlanColumn.ENDS_WITH),
                        north.value(PlanColumn.ENDED_WITH),
                        north.value(PlanColumn.RISK)))
                .containsExactly(20.0, 12.0, 1.0);
    }

    @Test
    void historyFromBeforeTheOperationUsesNoStock() {
        Scenario plan = plan(AfterEvent.USED_UP, "1", "2");
        Scenario stocked = plan.withLogistics(plan.logistics().withOnHand("North", 9));
        assertThat(onHand(Recorded.in(stocked, 0).withActuals(region -> 20).into(stocked), "2"))
                .containsExactly(9, 0, 100);
    }

    @Test
    void anEventThatClosedWithNoPlanIssuedMovedNothingAndThatIsSaid() {
        Scenario closed = outcome(plan(AfterEvent.USED_UP, "1", "2"), "1", 15, 45);
        assertThat(onHand(closed, "2")).containsExactly(0, 0, 100);
        assertThat(planFor(closed, "2").own().sentences().eventWarnings())
                .singleElement()
                .asString()
                .startsWith("No plan was issued for event 1");
    }

    @Test
    void aLaterEventCannotBeIssuedOnADraftsStock() {
        assertThatThrownBy(() -> issue(plan(AfterEvent.STAYS, "1", "2"), "2"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("rolls on from event 1, which is not issued yet");
    }

    @Test
    void eachComparedMethodCarriesItsOwnStockForward() {
        // The source says 20 and 30 where 10 and 10 are needed. It sends 50, 20 and 20, and foresight 20 each time.
        Scenario plan = plan(AfterEvent.USED_UP, "1", "2", "3").with(Input.RULE, TrustRule.PAPER.ordinal());
        Result result = Study.run(plan.withLedger(
                plan.ledger().map(record -> record.withEvent(record.event().withActuals(region -> 10)))));
        assertThat(result.steps()).extracting(step -> step.plan().moved()).containsExactly(50.0, 20.0, 20.0);
        assertThat(result.best(Approach.Kind.FORESIGHT).orElseThrow().loss().mean())
                .isEqualTo(20);
    }

    @Test
    void eachPlanIsMadeOnceAndCanBeCancelled() {
        Plans plans = Study.run(plan(AfterEvent.STAYS, "1", "2")).plans();
        assertThatThrownBy(() -> plans.at(1, Progress.until(() -> true))).isInstanceOf(CancellationException.class);
        assertThat(plans.at(1, Progress.NONE)).isSameAs(plans.at(1, Progress.until(() -> true)));
    }

    private static double[] onHand(Scenario scenario, String event) {
        Map<String, Double> units =
                ((Supply.Stock) planFor(scenario, event).own().supply()).onHand();
        return scenario.placeNames().stream().mapToDouble(units::get).toArray();
    }

    private static Scenario issue(Scenario scenario, String event) {
        return planFor(scenario, event).issue(HistoryItem.now(), "1", List.of());
    }

    private static EventPlan planFor(Scenario scenario, String event) {
        return Study.run(scenario).plans().require(event, Progress.NONE);
    }

    private static Scenario outcome(Scenario scenario, String event, double... demand) {
        EventRecord record = Journal.record(scenario, event);
        return Journal.edit(scenario, event, record.withEvent(record.event().withActuals(region -> demand[region])));
    }

    private static Scenario plan(AfterEvent rule, String... events) {
        List<Event> open = Arrays.stream(events)
                .map(name -> new Event(
                        name, new double[] {NONE, NONE}, 1, (region, source) -> new Normal(20 + 10 * region, 0)))
                .toList();
        Scenario plan = Depots.startStock(
                new Records(List.of("North", "South"), List.of("Drone"), open)
                        .toScenario("Plan")
                        .with(Input.RULE, TrustRule.ACCURACY.ordinal())
                        .with(Input.RADIUS, 0),
                100);
        return plan.withSettings(plan.settings().withAfterEvent(rule))
                .withLogistics(plan.logistics().withMoving(new Moving(1, 0, Double.POSITIVE_INFINITY)));
    }
}
