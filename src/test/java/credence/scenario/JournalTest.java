package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.forecast.Event;
import credence.forecast.Normal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
    @ParameterizedTest
    @CsvSource({
        "2026-01-03, 2026-01-10, 2026-01-17",
        "2026-01-15, 2026-02-15, 2026-03-15",
        "2026-03-31, 2026-04-30, 2026-05-31",
        "2026-01-31, 2026-02-28, 2026-03-31",
        "2026-11, 2026-12, 2027-01",
        "W01, W02, W03",
        "2026-W04, 2026-W05, 2026-W06",
        "2025-W51, 2025-W52, 2026-W01",
        "2026-W51, 2026-W52, 2026-W53",
        "2026 Q3, 2026 Q4, 2027 Q1",
        "2026 week 8, 2026 week 9, 2026 week 10",
        "3/4/26, 10/4/26, Event 3",
        "Week 8, Week 9, Week 10",
        "2, 1, Event 3"
    })
    void aNewEventContinuesTheNames(String first, String second, String next) {
        assertThat(Journal.nextName(history(event(first, 5), event(second, 5)))).isEqualTo(next);
    }

    @Test
    void anEventAwaitingItsOutcomeComesNext() {
        Scenario scenario = history(event("1", 5), event("2", Double.NaN));
        assertThat(Journal.nextName(scenario)).isEqualTo("2");
        assertThat(Journal.put(scenario, "2", event("2", 7)).records()).containsExactly(event("1", 5), event("2", 7));
    }

    @Test
    void anEventCannotTakeAnothersName() {
        assertThatThrownBy(() -> Journal.put(history(event("1", 5), event("2", 6)), "2", event("1", 6)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("already named \"1\"");
    }

    @Test
    void aPlanThatLosesItsLastEventIsStillAPlan() {
        Scenario emptied = Journal.remove(history(event("1", 5)), "1");
        assertThat(emptied.isRecorded()).isTrue();
        assertThat(emptied.learningEvents()).isZero();
    }

    @Test
    void anEventTypedIntoASimulationIsItsTrialAndFollowsItsRegion() {
        Scenario tried = Journal.put(history(event("1", 5)).withRecords(List.of()), "1", event("1", Double.NaN));
        Scenario grown = Roster.addRegion(Roster.renameRegion(tried, 0, "Hills"));
        assertThat(grown.isRecorded()).isFalse();
        assertThat(Journal.find(grown, "1").forecast(0, 0)).isEqualTo(new Normal(5, 1));
        assertThat(Journal.find(grown, "1").hasForecast(1)).isFalse();
    }

    @Test
    void anEventIsReplayedAtItsOwnBudgetUnlessThatIsOverridden() {
        Scenario lowered = history(event("1", 5).withBudget(40), event("2", 5)).with(Input.BUDGET, 3);
        assertThat(new Timeline(lowered).round(0).planner().budget()).isEqualTo(40);
        assertThat(new Timeline(lowered).round(1).planner().budget()).isEqualTo(3);
        Scenario overridden = Setting.of(Input.BUDGET).override(lowered, 2);
        assertThat(new Timeline(overridden).round(0).planner().budget()).isEqualTo(2);
        assertThat(overridden.records()).isEqualTo(lowered.records());
    }

    @Test
    void deletingAnEventLeavesAnEarlierOneOfTheSameName() {
        assertThat(Journal.remove(history(event("May", 5), event("May", 6)), "May")
                        .records())
                .containsExactly(event("May", 5));
    }

    @Test
    void clearingAnOutcomeToRetypeItKeepsTheEventsOwnBudget() {
        Event past = event("1", 5).withBudget(40);
        Scenario today = history(past).with(Input.BUDGET, 3);
        Event cleared = Journal.edited(today, past, past.withActuals(region -> Double.NaN));
        assertThat(Journal.edited(today, cleared, cleared.withActuals(region -> 6)))
                .isEqualTo(event("1", 6).withBudget(40));
    }

    @Test
    void anOutcomeTypedByMistakeLeavesNoBudgetBehind() {
        Event open = event("1", Double.NaN);
        Scenario today = history(open).with(Input.BUDGET, 3);
        Event typed = Journal.edited(today, open, open.withActuals(region -> 6));
        assertThat(typed.budget()).isEqualTo(3);
        assertThat(Journal.edited(today, typed, typed.withActuals(region -> Double.NaN)))
                .isEqualTo(open);
    }

    private static Event event(String name, double actual) {
        return new Event(name, new double[] {actual}, 1, (region, source) -> new Normal(5, 1));
    }

    private static Scenario history(Event... events) {
        return new Records(List.of("North"), List.of("Drone"), List.of(events)).toScenario("History");
    }
}
