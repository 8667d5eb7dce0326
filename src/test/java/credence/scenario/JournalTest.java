package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.Recorded;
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
        "3/4/26, 10/4/26, 17/4/26",
        "4/3/26, 4/10/26, 4/17/26",
        "Storm, 3/4/26, Event 3",
        "February 2026, March 2026, April 2026",
        "Nov-26, Dec-26, Jan-27",
        "Januar 2026, Februar 2026, März 2026",
        "November, December, January",
        "12:00, 13:00, 14:00",
        "11:59, 12:59, 13:59",
        "12:58, 12:59, 13:00",
        "Start, 13:00, 14:00",
        "10:00 am, 11:00 am, 12:00 pm",
        "2026-04-03 12:00, 2026-04-03 18:00, 2026-04-04 00:00",
        "2026-04-03 18:00, 2026-04-04, 2026-04-04 06:00",
        "Apr 29, Apr 30, May 1",
        "23 Apr, 30 Apr, 7 May",
        "Mon 14 Dec 2026, Tue 15 Dec 2026, Wed 16 Dec 2026",
        "April 1st 2026, April 2nd 2026, April 3rd 2026",
        "30.04.2026, 01.05.2026, 02.05.2026",
        "20260429, 20260430, 20260501",
        "Saturday, Sunday, Monday",
        "Storm 2026-04-29, Storm 2026-04-30, Storm 2026-05-01",
        "Q3 2026, Q4 2026, Q1 2027",
        "Week 51 2025, Week 52 2025, Week 1 2026",
        "2025-W52, 2025-W53, 2026-W01",
        "Week 51, Week 52, Week 1",
        "Week 1, Week 52, Week 53",
        "Day 30, Day 31, Day 32",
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
        Scenario lowered = Recorded.of(event("1", 5))
                .withBudget(40)
                .into(history(event("1", 5), event("2", 5)))
                .with(Input.BUDGET, 3);
        assertThat(new Timeline(lowered).round(0).planner().budget()).isEqualTo(40);
        assertThat(new Timeline(lowered).round(1).planner().budget()).isEqualTo(3);
        Scenario overridden = Setting.of(Input.BUDGET).override(lowered, 2);
        assertThat(new Timeline(overridden).round(0).planner().budget()).isEqualTo(2);
        assertThat(overridden.records()).isEqualTo(lowered.records());
    }

    @Test
    void twoEventsNeverShareAName() {
        assertThat(history(event("May", 5), event("May (2)", 7), event("May", 6))
                        .records())
                .containsExactly(event("May", 5), event("May (2)", 7), event("May (3)", 6));
    }

    @Test
    void clearingAnOutcomeToRetypeItKeepsTheEventsOwnBudget() {
        Scenario today = Recorded.of(event("1", 5))
                .withBudget(40)
                .into(history(event("1", 5)))
                .with(Input.BUDGET, 3);
        assertThat(Recorded.all(withOutcome(withOutcome(today, Double.NaN), 6)))
                .containsExactly(Recorded.of(event("1", 6)).withBudget(40));
    }

    @Test
    void anOutcomeTypedByMistakeLeavesNoBudgetBehind() {
        Scenario today = history(event("1", Double.NaN)).with(Input.BUDGET, 3);
        assertThat(Recorded.in(withOutcome(today, 6), 0).budget()).isEqualTo(3);
        assertThat(withOutcome(withOutcome(today, 6), Double.NaN)).isEqualTo(today);
    }

    private static Scenario withOutcome(Scenario scenario, double demand) {
        return Journal.edit(
                scenario,
                "1",
                Recorded.in(scenario, 0).withActuals(region -> demand).record());
    }

    private static Event event(String name, double actual) {
        return new Event(name, new double[] {actual}, 1, (region, source) -> new Normal(5, 1));
    }

    private static Scenario history(Event... events) {
        return new Records(List.of("North"), List.of("Drone"), List.of(events)).toScenario("History");
    }
}
