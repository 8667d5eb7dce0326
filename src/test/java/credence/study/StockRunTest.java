package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.Recorded;
import credence.allocation.Move;
import credence.io.Samples;
import credence.scenario.BadInputException;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.Items;
import credence.scenario.Journal;
import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Timeline;
import credence.scenario.ledger.HistoryItem;
import credence.study.plan.EventPlan;
import credence.study.season.SeasonStudy;
import credence.study.whatif.BudgetCurve;
import credence.study.whatif.Sweep;
import credence.study.whatif.Sweepable;
import credence.study.whatif.Tornado;
import credence.trust.TrustRule;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StockRunTest {
    private static final Scenario COAST = Cases.scenario("coast");
    private static final Scenario BUDGET = Samples.baseline()
            .with(Input.BUDGET, 400)
            .with(Input.EVENTS, 6)
            .with(Input.TEST_EVENTS, 4)
            .with(Input.SAMPLES, 20);
    private static final Scenario DEPOT = Depots.startStock(BUDGET, 400);

    @Test
    void anEventStartsFromItsOwnStockAndEveryLossIncludesTheMoves() {
        Step first = Study.run(COAST).steps().get(0);
        assertThat(first.plan().amounts()).containsExactly(4, 3, 18);
        // Seven units come from the depot or from Town, which have no position, at 100 each.
        assertThat(first.plan().moved()).isEqualTo(7);
        assertThat(Study.run(COAST).comparison())
                .allMatch(standing -> standing.loss().mean() == 700);
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void freeMovesFromOneDepotRunAsTheBudgetDoes(TrustRule rule) {
        List<Standing> expected =
                Study.run(BUDGET.with(Input.RULE, rule.ordinal())).comparison();
        List<Standing> found = Study.run(DEPOT.with(Input.RULE, rule.ordinal())).comparison();
        for (int place = 0; place < expected.size(); place++) {
            assertThat(found.get(place).loss().mean())
                    .isCloseTo(expected.get(place).loss().mean(), within(1e-3));
        }
        assertThat(Depots.stopStock(DEPOT).budget()).isEqualTo(400);
    }

    @Test
    void aRegionWithNoForecastGivesItsStockDownToItsMinimum() {
        Scenario dry = COAST.withLogistics(COAST.logistics().withOnHand("Depot", 0));
        Scenario kept = new Setting(Input.AT_LEAST, 1, Setting.ALL).write(dry, 7);
        Scenario silent = Journal.put(kept, "Day 2", kept.records().get(1).withForecast(1, 0, null));
        assertThat(Study.run(silent).steps().get(1).plan().moves()).containsExactly(new Move("Hills", "Town", 2, 200));
    }

    @Test
    void recordingKeepsTheStockThatTheEventHad() {
        EventPlan plan = next(COAST);
        Recorded over =
                Recorded.in(plan.issue(HistoryItem.now(), "1", List.of()), 1).withActuals(region -> 6);
        Scenario recorded = over.into(COAST);
        Scenario later = recorded.withLogistics(recorded.logistics().withOnHand("Depot", 90));
        assertThat(over.onHand(COAST)).containsExactly(2, 9, 0, 7);
        assertThat(Study.run(later).steps().get(1).plan().moves())
                .isEqualTo(plan.amounts().moves());
        // Harbour is 2 over and Town 2 short; 6 units go to Harbour at 100, 1 to Town at 50 and 3 at 100.
        assertThat(new Timeline(later)
                        .round(1)
                        .outcome(Study.run(later)
                                .steps()
                                .get(1)
                                .diagnostics()
                                .sent()
                                .orElseThrow())
                        .loss())
                .isEqualTo(2 * 1000 + 2 * 5000 + 950);
    }

    @Test
    void aPlanSaysWhatItsMovesCostAndSave() {
        // Staying leaves Harbour 6 and Town 4 short, and Hills 3 over: 53,000.
        assertThat(next(COAST).own().sentences().headline())
                .isEqualTo("Move 10 crews in 3 orders, at a cost of $950. After that cost, it is expected to save "
                        + COAST.labels().money(53_000 - 950) + " against leaving everything where it is.");
        assertThat(next(COAST).own().moves().stream()
                        .map(move -> next(COAST).own().order(move) + " ("
                                + COAST.labels().money(move.cost()) + ")."))
                .contains("Move 6 crews from Depot to Harbour ($600).", "Move 1 from Depot to Town ($50).");
        assertThat(Study.run(COAST)
                        .plans()
                        .at(0, Progress.NONE)
                        .own()
                        .sentences()
                        .notes())
                .singleElement()
                .asString()
                .contains("the event's own stock", "moved 7 crews", "$700");
    }

    @Test
    void aFixedAmountIsMovedToAndItsCostIncludesTheMoves() {
        EventPlan plan = next(withOpen(COAST, open -> open.withFixed(region -> region == 1 ? 9 : Double.NaN)));
        // Hills keeps 3 too many, so the depot's 7 leave 3 short. They go to Town first, which is cheaper to reach.
        assertThat(plan.amounts().amounts()).containsExactly(5, 9, 4);
        assertThat(plan.amounts().moves())
                .containsExactly(new Move("Depot", "Harbour", 3, 300), new Move("Depot", "Town", 4, 200));
        assertThat(plan.own().sentences().notes().get(0))
                .contains(COAST.labels().money(3_000 + 15_000 + 500 - 950) + " more");
    }

    @Test
    void aFixHoldsInARegionWithNoForecast() {
        EventPlan plan = next(withOpen(
                COAST, open -> open.withForecast(1, 0, null).withFixed(region -> region == 1 ? 8 : Double.NaN)));
        assertThat(plan.amounts().moves()).contains(new Move("Hills", "Town", 1, 100));
        assertThat(plan.amounts().total()).isEqualTo(18);
    }

    @Test
    void aFixThatTheStockCannotReachIsRefused() {
        assertThatThrownBy(() -> next(withOpen(COAST, open -> open.withFixed(region -> region == 0 ? 12 : Double.NaN))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Harbour needs at least 12, and only 9 can reach it.");
    }

    @Test
    void anOpenEventsOwnBudgetOrStockReplacesTheScenarios() {
        EventPlan onBudget = next(withOpen(COAST, open -> open.withBudget(5)));
        assertThat(onBudget.own().moves()).isEmpty();
        assertThat(onBudget.own().sentences().headline()).startsWith("Send 5 crews");

        EventPlan fromStock =
                next(withOpen(Depots.stopStock(COAST), open -> open.withOnHand(COAST.placeNames(), 8, 6, 0, 4)));
        assertThat(fromStock.own().sentences().headline())
                .startsWith("Move 4 crews from Depot to Town, at a cost of $200.");
    }

    private static Scenario withOpen(Scenario scenario, UnaryOperator<Recorded> change) {
        return change.apply(Recorded.in(scenario, 1)).into(scenario);
    }

    private static EventPlan next(Scenario scenario) {
        return Study.run(scenario).plans().next(Progress.NONE).orElseThrow();
    }

    @Test
    void theTornadoVariesTheStockAndTheCostOfMoving() {
        Map<String, Tornado.Swing> swings = swings(COAST);
        // Day 1 moves 7 units at 100 each. A fifth less leaves 16 in Town and 4 in the depot: 5 short, and 2 moves at
        // 50 and 2 at 100.
        assertThat(swings.get("Cost of moving").lower().mean()).isCloseTo(-140, within(1e-9));
        assertThat(swings.get("Cost of moving").higher().mean()).isCloseTo(140, within(1e-9));
        assertThat(swings.get("Stock on hand").lower().mean()).isEqualTo(25_000 + 300 - 700);

        Scenario pinned = new Setting(Input.AT_LEAST, 0, Setting.ALL).write(COAST, 9);
        assertThat(swings(pinned)).containsKey("Cost of moving").doesNotContainKey("Stock on hand");
        assertThat(swings(DEPOT)).containsKey("Stock on hand").doesNotContainKey("Cost of moving");
    }

    @Test
    void theStockAndTheCostOfMovingCanBeSwept() {
        assertThat(losses(COAST, "stock-scale", 0.8, 1.0)).containsExactly(25_300.0, 700.0);
        assertThat(losses(COAST, "moving-scale", 0.0, 2.0)).containsExactly(0.0, 1400.0);
        Scenario closed = COAST.withLogistics(COAST.logistics().withRoadClosed("Town", "Depot"));
        assertThat(closed.with(Input.MOVING_SCALE, 0).logistics().closedRoads())
                .isEqualTo(closed.logistics().closedRoads());
        assertThatThrownBy(() -> Sweepable.parse(COAST, "stock")).hasMessageContaining("stock-scale=");
        assertThatThrownBy(() -> Sweepable.parse(BUDGET, "stock-scale")).hasMessageContaining("Vary the budget");
        assertThatThrownBy(() -> Sweepable.parse(DEPOT, "moving-scale")).hasMessageContaining("moving is free");
        assertThat(Sweepable.inputs(Items.add(COAST)))
                .doesNotContain(Input.STOCK_SCALE, Input.UNMET_COST, Input.BUDGET);
    }

    private static List<Double> losses(Scenario scenario, String name, Double... values) {
        return Sweep.run(
                        scenario,
                        Sweepable.parse(scenario, name),
                        List.of(values),
                        1,
                        Runnable::run,
                        Progress.NONE,
                        soFar -> {})
                .points()
                .stream()
                .map(point -> point.trial().loss().mean())
                .toList();
    }

    private static Map<String, Tornado.Swing> swings(Scenario scenario) {
        return Tornado.run(scenario, 1, Runnable::run, Progress.NONE, soFar -> {}).swings().stream()
                .collect(Collectors.toMap(Tornado.Swing::input, swing -> swing));
    }

    @Test
    void aRunWarnsOfPlacesWhoseDistanceIsUnknown() {
        assertThat(Study.run(COAST).warnings()).anyMatch(warning -> warning.contains("no position for Town and Depot"));
    }

    @Test
    void aFindingOnMovesOrTheBudgetCountsOnlyEventsOfItsKind() {
        Recorded onBudget = Recorded.in(COAST, 0).withBudget(10);
        assertThat(Findings.budget(Study.run(onBudget.into(COAST))))
                .isEqualTo("The stock on hand replaces the budget.");
        assertThat(Findings.budget(Study.run(Depots.stopStock(COAST)))).startsWith("No outcome shows yet");
    }

    @Test
    void whatIfCopesAndASeasonIsRefused() {
        Scenario priced =
                DEPOT.withLogistics(DEPOT.logistics().withMoving(new Moving(10, 0, Double.POSITIVE_INFINITY)));
        assertThat(Sweepable.inputs(priced)).doesNotContain(Input.BUDGET);
        for (Input input : Sweepable.inputs(priced)) {
            Setting setting = new Setting(input, Setting.ALL, Sweepable.hasSource(input) ? 0 : Setting.ALL);
            List<Double> values = Sweepable.suggest(priced, setting).subList(0, 1);
            assertThat(Sweep.run(priced, setting, values, 1, Runnable::run, Progress.NONE, soFar -> {})
                            .points())
                    .hasSize(1);
        }
        assertThat(Tornado.run(priced, 1, Runnable::run, Progress.NONE, soFar -> {})
                        .swings())
                .isNotEmpty();
        assertThatThrownBy(() -> BudgetCurve.run(priced, 1, Runnable::run, Progress.NONE, soFar -> {}))
                .hasMessageContaining("no budget to vary");
        assertThatThrownBy(() -> SeasonStudy.run(priced, 1, Runnable::run, Progress.NONE))
                .hasMessage(Logistics.NO_SEASON);
    }
}
