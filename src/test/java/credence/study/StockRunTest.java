package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.allocation.Move;
import credence.forecast.Event;
import credence.io.Samples;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Timeline;
import credence.study.plan.EventPlan;
import credence.study.plan.EventPlans;
import credence.study.season.SeasonStudy;
import credence.study.whatif.BudgetCurve;
import credence.study.whatif.Sweep;
import credence.study.whatif.Sweepable;
import credence.study.whatif.Tornado;
import credence.trust.TrustRule;
import java.util.List;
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
        EventPlan plan = new EventPlans(Study.run(COAST), Progress.NONE).next().orElseThrow();
        Event over = plan.asSent().withActuals(region -> 6);
        Scenario recorded = Journal.put(COAST, "Day 2", over);
        Scenario later = recorded.withLogistics(recorded.logistics().withOnHand("Depot", 90));
        assertThat(over.onHand()).containsExactly(2, 9, 0, 7);
        assertThat(Study.run(later).steps().get(1).plan().moves())
                .isEqualTo(plan.amounts().moves());
        // Harbour is 2 over and Town 2 short; 6 units go to Harbour at 100, 1 to Town at 50 and 3 at 100.
        assertThat(new Timeline(later).round(1).outcomeAsSent().loss()).isEqualTo(2 * 1000 + 2 * 5000 + 950);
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
