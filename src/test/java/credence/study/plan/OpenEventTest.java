package credence.study.plan;

import static credence.study.plan.ItemPlans.forecast;
import static credence.study.plan.ItemPlans.issue;
import static credence.study.plan.ItemPlans.outcome;
import static credence.study.plan.ItemPlans.planFor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forecasts are certain, at 100 people in the North and 50 in the South, so every figure can be worked out by hand. */
class OpenEventTest {
    private static final String SCARCE =
            "'budget': 90, 'regions': [{'name': 'North', 'unmetCost': 20}, {'name': 'South', 'unmetCost': 10}]";
    private static final String ITEMS = """
            'items': [{'name': 'Water', 'unit': 'cases', 'perNeed': 2, 'unmetCost': 30, 'weight': 1, 'price': 1},
                      {'name': 'Cots', 'perNeed': 0.5, 'unmetCost': 200, 'weight': 10, 'price': 10}],
            """;
    private static final String REGIONS = "'regions': [{'name': 'North', 'priority': 2}, {'name': 'South'}]";
    private static final String TRUCKS = ITEMS + REGIONS
            + ", 'depots': [{'name': 'Yard', 'onHand': {'Water': 400, 'Cots': 60}}], 'vehicle': {'capacity': 400, 'perTrip': 50}";

    @TempDir
    private Path folder;

    @Test
    void itLeadsWithWhatIsMissingAndWarnsOfARegionThatGetsNothing() {
        StatedPlan plan = own(SCARCE);

        assertThat(plan.sentences().lead())
                .isEqualTo(
                        "Of an expected need of 150 people, about 60 (40%) will be missing, in South (50) and North (10).");
        assertThat(column(plan, PlanColumn.MET)).containsExactly(0.9, 0.0);
        assertThat(plan.sentences().eventWarnings())
                .containsExactly("Shares are uneven: North has 90% of its need met, but South none.");
    }

    @ParameterizedTest
    @CsvSource({
        "0.4, 70, 20, 'at least 40% of its expected need.', $200",
        "0.9, 60, 30, '60% of its expected need (there is too little for 90%).', $300"
    })
    void aFairShareIsKeptAsFarAsItCanBeAndSaysWhatItCosts(
            double share, double north, double south, String level, String cost) {
        StatedPlan plan = own(SCARCE + ", 'fairShare': " + share);

        assertThat(column(plan, PlanColumn.SEND)).containsExactly(north, south);
        assertThat(plan.sentences().notes())
                .anySatisfy(note -> assertThat(note).contains(level, cost + " more than the cheapest plan"));
    }

    @Test
    void oneMoreUnitIsWhatAWholeUnitSavesAndNotTheSlope() {
        Scenario plan =
                forecast(new ItemPlans(folder).read(SCARCE), "1", 0, 90.25, 50).with(Input.WHOLE_UNITS, 0);

        // A quarter of it goes to the North at $20, and the rest to the South at $10.
        assertThat(planFor(plan, "1").own().sentences().headline()).contains("One more unit is expected to save $12.5");
    }

    @Test
    void itemsShareFunds() {
        // A dollar saves $60 or $30 in water, and $40 or $20 in cots.
        StatedPlan plan = own(ITEMS + REGIONS + ", 'funds': 750");

        assertThat(column(plan.forItem("Water"), PlanColumn.SEND)).containsExactly(200.0, 50.0);
        assertThat(column(plan.forItem("Cots"), PlanColumn.SEND)).containsExactly(50.0, 0.0);
    }

    @Test
    void itemsShareWholeTrips() {
        EventPlan plan = planFor(scenario(TRUCKS), "1");

        assertThat(plan.own().loads())
                .extracting(Load::to, Load::vehicles, Load::cargo)
                .containsExactly(
                        tuple("North", 2L, Map.of("Water", 200.0, "Cots", 50.0)),
                        tuple("South", 1L, Map.of("Water", 100.0, "Cots", 10.0)));
        assertThat(plan.own().sentences().lead()).contains("150 people", "15 cots (20%) will be missing", "South");
        assertThat(plan.briefing().worstCaseCost()).isCloseTo(15 * 200 + 3 * 50, within(1e-6));
        assertThat(plan.bound()).isBetween(3000.0, 3150 + 1e-6);
    }

    @Test
    void anIssuedPlanOfItemsIsTheSameWhenReopened() {
        Scenario issued = issue(scenario(TRUCKS), "1");

        assertThat(new ItemPlans(folder).reopened(issued)).isEqualTo(issued);
        assertThat(planFor(outcome(issued, "1", 7, 9), "1").edition().printed())
                .isEqualTo(planFor(issued, "1").edition().printed());
    }

    @Test
    void aWorseNeedStandsBesideTodaysPlan() {
        WhatIfs.Worse worse =
                whatIfs(scenario(SCARCE.replace("90", "180")), "1").worse(0.3);

        assertThat(worse.beside().get(0))
                .containsExactly(
                        new WhatIfs.Beside("North", 130, 100, 30, 130, 0),
                        new WhatIfs.Beside("South", 65, 50, 15, 50, 15));
        assertThat(worse.plan().total().p50()).isCloseTo(195, within(1e-9));
    }

    @Test
    void aWorseNeedNamesEveryItemThatRunsShort() {
        assertThat(whatIfs(scenario(TRUCKS), "1").worse(0.2).finding())
                .contains("leaves about 60 cases of water and 30 cots missing");
    }

    @Test
    void aClosedEventSaysWhatWasReallyMissing() {
        assertThat(planFor(outcome(issue(scenario(TRUCKS), "1"), "1", 110, 40), "1")
                        .edition()
                        .notes())
                .contains(
                        "By the real demand so far recorded, the regions were short of 20 cases of water and 15 cots.");
    }

    @Test
    void ordersThatHaveLeftAreNotExplainedByAnotherPlan() {
        Scenario issued = issue(scenario(TRUCKS), "1");
        EventPlan now = planFor(issued, "1");
        EventPlan late = planFor(
                issued.withSettings(
                        new ItemPlans(folder).read(TRUCKS + ", 'leadTime': 1").settings()),
                "1");

        assertThat(now.explains(now.edition())).isTrue();
        assertThat(late.explains(late.edition())).isFalse();
    }

    @Test
    void moreStockIsPricedFromNoneToPastTheNeed() {
        assertThat(whatIfs(scenario(SCARCE), "1").moreStock(0).points())
                .contains(
                        new WhatIfs.Point(0, 150, 2500), new WhatIfs.Point(90, 60, 700), new WhatIfs.Point(240, 0, 0));
    }

    @Test
    void aChangeIsSplitByItsCauses() {
        Scenario next = forecast(issue(scenario(SCARCE), "1"), "2", 0, 70, 50).with(Input.BUDGET, 100);

        assertThat(whatIfs(next, "2").changes(0))
                .endsWith(
                        "North goes from 90 to 70: −20 from the forecasts.",
                        "South goes from 0 to 30: +20 from the forecasts and +10 from the stock.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'Cots': 60    | 'Cotz': 60                             | Cotz   | Cots
            'weight': 10  | 'weight': 500                          | Cots   | 400
            'priority': 2 | 'atLeast': {'Cots': 50, 'Water': 350} | trips  | North
            """)
    void badInputNamesItsPlace(String from, String to, String first, String second) {
        String keys = TRUCKS.replace("'Yard', ", "'Yard', 'trips': 2, ").replace(from, to);

        assertThatThrownBy(() -> own(keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(first, second);
    }

    private Scenario scenario(String keys) {
        return forecast(new ItemPlans(folder).read(keys), "1", 0, 100, 50);
    }

    private StatedPlan own(String keys) {
        return planFor(scenario(keys), "1").own();
    }

    private static WhatIfs whatIfs(Scenario scenario, String event) {
        Plans plans = Study.run(scenario).plans();
        return plans.whatIfs(plans.require(event, Progress.NONE), Progress.NONE);
    }

    private static List<Double> column(StatedPlan plan, PlanColumn column) {
        return plan.rows().stream().map(row -> row.value(column)).toList();
    }
}
