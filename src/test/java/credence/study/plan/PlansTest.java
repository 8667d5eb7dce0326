package credence.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.PlanTable;
import credence.io.Samples;
import credence.scenario.BadInputException;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Merge;
import credence.scenario.Moving;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Setting;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.trust.TrustRule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Forecasts here are certain and right, so that every amount and cost can be worked out by hand. */
class PlansTest {
    private static final double NONE = Double.NaN;

    @Test
    void theRestIsSolvedRoundAFixAndItsCostIsStated() {
        Scenario scenario = plan(open("1", 20, 30).withFixed(region -> region == 0 ? 25 : NONE))
                .with(Input.BUDGET, 50);
        EventPlan plan = next(scenario);
        assertThat(plan.amounts().amounts()).containsExactly(25, 25);
        // North is 5 over at 1,000, which leaves South 5 short at 2,000.
        assertThat(plan.edition().shown().sentences().notes())
                .containsExactly(
                        "Fixing North at 25 is expected to cost $15k more than the method's own plan.",
                        "Worst-case cost $15k, which is the expected cost at a radius of 0.");
        assertThat(plan.own().rows()).extracting(StatedPlan.Row::label).containsExactly("North (fixed)", "South");
        assertThat(plan.briefing().lines())
                .extracting(line -> plan.reasons(line).title())
                .containsExactly("North is fixed by hand at 25 units", "Why South gets 25 units");
    }

    @Test
    void aRegionWithoutAForecastCanBeGivenAnAmount() {
        Recorded event = open("1", 20, 30).withForecast(0, 0, null);
        assertThat(next(plan(event)).edition().shown().sentences().eventWarnings())
                .singleElement()
                .asString()
                .contains("Nothing is planned for North");
        EventPlan fixed =
                next(plan(event.withFixed(region -> region == 0 ? 8 : NONE)).with(Input.BUDGET, 30));
        assertThat(fixed.amounts().amounts()).containsExactly(8, 22);
        assertThat(fixed.edition().shown().sentences().eventWarnings()).isEmpty();
    }

    @Test
    void fixesThatCannotBeSentAreRefusedWithTheCause() {
        Scenario fixed = plan(open("1", 20, 30).withFixed(region -> 20.5));
        assertThatThrownBy(() -> next(fixed.with(Input.BUDGET, 40)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("come to 41 units, and the budget is 40");
        assertThatThrownBy(() -> next(fixed.withSeason(new Season(3, 35))))
                .hasMessageContaining("the season has 35 left");
        assertThatThrownBy(() -> next(fixed.with(Input.WHOLE_UNITS, 1))).hasMessageContaining("North is fixed at 20.5");
    }

    @Test
    void aPastEventShowsWhatWasSentBesideAReplayAtItsOwnBudget() {
        Recorded past = past("1", 20, 30).withBudget(45).withSent(region -> 22).withFixed(region -> 22);
        EventPlan replay = plans(plan(past).with(Input.BUDGET, 10)).at(0, Progress.NONE);
        assertThat(replay.own().header())
                .containsExactly("Region", "Forecast", "Sent", "Replay", "Risk short", "Needed", "Loss");
        assertThat(replay.own().cells())
                .containsExactly(
                        List.of("North", "20", "22", "20", "0%", "20", "$2k"),
                        List.of("South", "30", "22", "25", "100%", "30", "$16k"));
        assertThat(replay.edition().shown().sentences().notes())
                .singleElement()
                .asString()
                .contains("the event's own budget of 45");
        assertThat(replay.reasons(replay.briefing().lines().get(0)).title())
                .isEqualTo("Why the replay gives North 20 units");
    }

    @Test
    void whatWasSentIsComparedOnTheEventsThatRecordIt() {
        Scenario scenario = plan(past("1", 20, 30), past("2", 20, 30).withSent(region -> 22));
        assertThat(AsSent.finding(Study.run(scenario)))
                .hasValue(
                        "Over the 1 event with a record of it, what was sent lost $18k an event, and the method's replay"
                                + " $0, a gap within chance.");
        assertThat(AsSent.finding(Study.run(plan(past("1", 20, 30))))).isEmpty();
    }

    @Test
    void aSeasonKeepsItsStockForTheRegionThatNeedsItMost() {
        // Three events need 60 in North at 5,000 a unit, so of a stock of 70 only 10 can go to South.
        EventPlan plan = next(plan(open("1", 20, 30)).withSeason(new Season(3, 70)));
        assertThat(plan.amounts().amount(0)).isCloseTo(20, within(0.1));
        assertThat(plan.amounts().amount(1)).isLessThan(10.1);
        assertThat(plan.edition().shown().sentences().headline()).contains("of the 70 left");
        assertThat(plan.edition().shown().sentences().notes())
                .first()
                .asString()
                .contains("Hold back", "2 events to come");
    }

    @Test
    void whatIsSentComesOffTheStockFromTheSeasonsStart() {
        Scenario scenario = plan(past("1", 20, 30), past("2", 20, 30).withSent(region -> 30), open("3", 20, 30))
                .withSeason(new Season(2, 72));
        assertThat(next(scenario).amounts().amounts()).containsExactly(12, 0);
        assertThat(next(scenario).checks().warnings()).isEmpty();

        Scenario restarted = Journal.startSeasonAt(scenario, "3");
        Scenario renamed =
                Journal.put(restarted, "2", restarted.records().get(1).withName("Storm"));
        assertThat(next(renamed).edition().shown().sentences().headline()).contains("of the 72 left");
        assertThat(next(Journal.remove(renamed, "Storm"))
                        .edition()
                        .shown()
                        .sentences()
                        .headline())
                .contains("of the 72 left");
    }

    @Test
    void openEventsTogetherNeverPassTheStock() {
        Plans plans = plans(
                plan(open("1", 20, 30), open("2", 20, 30), open("3", 20, 30)).withSeason(new Season(2, 60)));
        double total = plans.at(0, Progress.NONE).amounts().total()
                + plans.at(1, Progress.NONE).amounts().total();
        assertThat(total).isCloseTo(60, within(1e-9));
        assertThat(plans.at(2, Progress.NONE).amounts().total()).isCloseTo(0, within(1e-9));
        assertThat(plans.at(2, Progress.NONE).edition().shown().sentences().eventWarnings())
                .singleElement()
                .asString()
                .contains("is over");
    }

    @Test
    void aSeasonWarnsOfAnEventThatDoesNotSayWhatWasSent() {
        Scenario scenario =
                plan(past("1", 20, 30).withBudget(50), open("2", 20, 30)).withSeason(new Season(4, 100));
        assertThat(next(scenario).checks().warnings())
                .singleElement()
                .asString()
                .contains("not recorded for 1");
    }

    @Test
    void aPastEventWithNoBudgetOfItsOwnIsReplayedAtNoLessThanItWasSent() {
        Scenario scenario = plan(past("1", 20, 30).withSent(region -> 24), open("2", 20, 30))
                .with(Input.BUDGET, 10);

        assertThat(plans(scenario).at(0, Progress.NONE).amounts().total()).isCloseTo(48, within(1e-9));
        assertThat(next(scenario).amounts().total()).isCloseTo(10, within(1e-9));
        assertThat(Study.run(scenario).warnings()).noneMatch(warning -> warning.contains("more was sent"));
        assertThat(plans(scenario.atOneBudget()).at(0, Progress.NONE).amounts().total())
                .isCloseTo(10, within(1e-9));
        assertThat(Study.run(scenario.atOneBudget()).warnings()).anyMatch(warning -> warning.contains("more was sent"));
    }

    @Test
    void aRegionRanShortOnlyIfWhatItWasSentFellShort() {
        Scenario scenario = plan(past("1", 20, 30).withBudget(50).withSent(region -> 25), open("2", 20, 30));

        assertThat(next(scenario).own().columns())
                .contains(PlanColumn.RAN_SHORT)
                .doesNotContain(PlanColumn.REPLAY_SHORT);
        assertThat(next(plan(past("1", 20, 30), open("2", 20, 30))).own().columns())
                .contains(PlanColumn.REPLAY_SHORT)
                .doesNotContain(PlanColumn.RAN_SHORT);
        assertThat(next(scenario).own().rows().stream().map(row -> row.value(PlanColumn.RAN_SHORT)))
                .containsExactly(0.0, 1.0);
    }

    @Test
    void theReasonsNameWhatHoldsAnAmountDown() {
        Scenario free = plan(open("1", 20, 30));

        assertThat(conclusion(free)).endsWith("the best amount is 30 units.");
        assertThat(conclusion(free.with(Input.BUDGET, 25)))
                .contains("sharing 25 units among all regions makes it 5 units", "save at least $2k");
        assertThat(conclusion(free.with(Input.AT_MOST, 12))).endsWith("its maximum makes it 12 units.");
        assertThat(conclusion(free.with(Input.AT_LEAST, 40))).endsWith("its minimum makes it 40 units.");
    }

    private static String conclusion(Scenario scenario) {
        EventPlan plan = next(scenario);
        return plan.reasons(plan.briefing().lines().get(1)).conclusion();
    }

    @Test
    void aTrialIsLabelledAndKeepsToTheStock() {
        Scenario simulation = Samples.baseline().withSeason(new Season(2, 200));
        Event typed = Journal.find(simulation, "1").withForecasts((region, source) -> new Normal(110, 10));
        EventPlan plan = next(Journal.put(simulation, "1", typed));
        assertThat(plan.own().title()).isEqualTo("Trial plan for event 1");
        // Every unit is sure to be needed now and later alike, so the two events share the stock.
        assertThat(plan.amounts().total()).isCloseTo(100, within(0.2));
        assertThat(plans(simulation).next(Progress.NONE)).isEmpty();
    }

    @Test
    void aSeasonWarnsOfAnEventThatSaysOnlyPartOfWhatWasSent() {
        Scenario scenario = plan(past("1", 20, 30).withSent(region -> region == 0 ? 20 : NONE), open("2", 20, 30))
                .withSeason(new Season(4, 100));
        assertThat(next(scenario).checks().warnings())
                .singleElement()
                .asString()
                .contains("not recorded for 1 (South)");
    }

    @Test
    void anAddedOutcomeCountsAsAnEventOfTheSeasonEvenWithNoBudgetLimit() {
        Scenario awaiting = plan(open("1", 20, 30), open("2", 20, 30)).withSeason(new Season(4, 100));
        Records outcomes =
                new Records(awaiting.regionNames(), awaiting.sourceNames(), Recorded.ledger(past("1", 20, 30)));
        EventPlan plan = next(new Merge(awaiting, outcomes, List.of()).scenario());
        assertThat(plan.checks().warnings()).singleElement().asString().contains("not recorded for 1");
        assertThat(plan.edition().shown().sentences().notes())
                .first()
                .asString()
                .contains("2 events to come");
    }

    @Test
    void aSeasonWhoseStockIsBelowTheMinimumsSendsWhatThereIs() {
        EventPlan plan = next(plan(open("1", 20, 30)).with(Input.AT_LEAST, 10).withSeason(new Season(3, 4)));
        assertThat(plan.amounts().amounts()).containsExactly(2, 2);
        assertThat(plan.edition().shown().sentences().eventWarnings())
                .singleElement()
                .asString()
                .contains("below the minimum");
    }

    @Test
    void aSeasonWithNoForecastAtAllSendsNothing() {
        Recorded silent = open("1", 20, 30).withForecast(0, 0, null).withForecast(1, 0, null);
        assertThat(plans(plan(silent).withSeason(new Season(3, 40)))
                        .at(0, Progress.NONE)
                        .edition()
                        .shown()
                        .sentences()
                        .headline())
                .isEqualTo("Send 0 units of the 40 left for the season.");
    }

    @Test
    void anEventsOwnBudgetIsNamedEvenBelowTheMinimums() {
        assertThat(next(plan(open("1", 1, 1).withBudget(8)).with(Input.AT_LEAST, 10))
                        .edition()
                        .shown()
                        .sentences()
                        .headline())
                .startsWith("Send 8 units of the 8 at hand.");
    }

    @Test
    void aMissingForecastIsWarnedOfOnceAndNotOnceItsAmountIsFixed() {
        Recorded event = open("Monday", 20, 30).withForecast(0, 0, null);
        assertThat(next(plan(event).with(Input.AT_LEAST, 2)).own().sentences().warnings())
                .filteredOn(warning -> warning.contains("North"))
                .containsExactly("Nothing is planned for North in Monday, not even a minimum, for want of a forecast."
                        + " Add one, or fix an amount by hand.");
        assertThat(Study.run(plan(event)).warnings()).anyMatch(warning -> warning.contains("North"));
        assertThat(next(plan(event.withFixed(region -> region == 0 ? 8 : NONE)))
                        .own()
                        .sentences()
                        .warnings())
                .noneMatch(warning -> warning.contains("North"));
    }

    @Test
    void startingAStockChangesNothingOfTheEventsThatHadABudgetOrNoLimit() {
        Scenario before = plan(
                past("1", 20, 30).withBudget(45).withSent(region -> 22),
                past("2", 20, 30).withBudget(Double.POSITIVE_INFINITY).withSent(region -> 30));
        Scenario stocked = Depots.startStock(before, 10);
        Result after = Study.run(stocked.withLogistics(stocked.logistics().withMoving(new Moving(100, 0, 50))));
        assertThat(after.comparison()).isEqualTo(Study.run(before).comparison());
        assertThat(after.plans()
                        .at(1, Progress.NONE)
                        .edition()
                        .shown()
                        .sentences()
                        .headline())
                .isEqualTo("Sent 60 units.");
    }

    @Test
    void aSavedAmountIsNotCutShortByTheLastDigitsOfArithmetic() {
        double nearly = Math.nextDown(120.0);
        assertThat(PlanTable.of(next(plan(open("1", nearly, 1.23456))).own()).rows())
                .extracting(row -> row.get(3))
                .containsExactly(120.0, 1.23456);
    }

    private static EventPlan next(Scenario scenario) {
        return plans(scenario).next(Progress.NONE).orElseThrow();
    }

    private static Plans plans(Scenario scenario) {
        return Study.run(scenario).plans();
    }

    private static Scenario plan(Recorded... events) {
        Scenario scenario = new Records(List.of("North", "South"), List.of("Drone"), Recorded.ledger(events))
                .toScenario("Plan")
                .with(Input.RULE, TrustRule.ACCURACY.ordinal())
                .with(Input.RADIUS, 0);
        return new Setting(Input.UNMET_COST, 1, Setting.ALL).write(scenario, 2000);
    }

    private static Recorded open(String name, double... demand) {
        return past(name, demand).withActuals(region -> NONE);
    }

    private static Recorded past(String name, double... demand) {
        return Recorded.of(new Event(name, demand, 1, (region, source) -> new Normal(demand[region], 0)));
    }
}
