package credence.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.Recorded;
import credence.io.Samples;
import credence.scenario.ledger.Ledger;
import credence.study.Progress;
import credence.study.Study;
import credence.study.season.Policy;
import credence.study.season.SeasonResult;
import credence.study.season.SeasonStudy;
import credence.study.whatif.BudgetCurve;
import credence.study.whatif.Tornado;
import org.junit.jupiter.api.Test;

class BoundsTest {
    private static final Scenario SMALL = Samples.baseline()
            .with(Input.EVENTS, 4)
            .with(Input.TEST_EVENTS, 4)
            .with(Input.SAMPLES, 10)
            .with(Input.BUDGET, 400);
    private static final Scenario BOUNDED = set(set(SMALL, Input.AT_LEAST, 0, 350), Input.AT_MOST, 1, 10);

    @Test
    void everyPlanOfARunKeepsToThem() {
        assertThat(Study.run(BOUNDED).compared()).isNotEmpty().allSatisfy(step -> {
            assertThat(step.plan().amount(0)).isEqualTo(350);
            assertThat(step.plan().amount(1)).isLessThanOrEqualTo(10);
        });
    }

    @Test
    void impossibleOnesAreRefusedWithCauseAndRemedy() {
        String first = SMALL.regionNames().get(0);
        assertThatThrownBy(() -> BOUNDED.with(Input.BUDGET, 300))
                .hasMessage(
                        first + " needs at least 350, and the budget is 300. Raise the budget, or lower its minimum.");
        assertThatThrownBy(() -> set(BOUNDED, Input.AT_LEAST, 1, 11)).hasMessageContaining("raise the maximum");
        Scenario narrow = set(set(SMALL, Input.AT_LEAST, 0, 2.2), Input.AT_MOST, 0, 2.8);
        assertThatThrownBy(() -> narrow.with(Input.WHOLE_UNITS, 1)).hasMessageContaining("no whole number");
    }

    @Test
    void aPastEventWhoseBudgetCannotMeetThemCutsThemInProportion() {
        Scenario two = set(BOUNDED, Input.AT_LEAST, 2, 50);
        Timeline timeline = new Timeline(two);
        assertThat(new Timeline(Recorded.of(timeline.event(0)).withBudget(80).into(two.withLedger(Ledger.EMPTY_PLAN)))
                        .round(0)
                        .plan(two.initialTrust())
                        .amounts())
                .containsExactly(70, 0, 10);
    }

    @Test
    void whatIfTriesNoBudgetBelowTheMinimums() {
        assertThat(BudgetCurve.run(BOUNDED, 1, Runnable::run, Progress.NONE, soFar -> {})
                        .sweep()
                        .points()
                        .get(0)
                        .value())
                .isEqualTo(350);
        assertThat(Tornado.run(BOUNDED, 1, Runnable::run, Progress.NONE, soFar -> {})
                        .swings())
                .anyMatch(swing -> swing.input().equals("Budget"));
    }

    @Test
    void aSeasonSetsTheMinimumsAsideForTheEventsToCome() {
        SeasonResult exact = SeasonStudy.run(BOUNDED.withSeason(new Season(3, 1050)), 3, Runnable::run, Progress.NONE);
        double forced =
                exact.comparison().get(Policy.FIRST_COME.ordinal()).loss().mean();
        assertThat(exact.comparison()).allMatch(standing -> standing.loss().mean() == forced);
        assertThatThrownBy(
                        () -> SeasonStudy.run(BOUNDED.withSeason(new Season(3, 1049)), 3, Runnable::run, Progress.NONE))
                .hasMessageContaining("minimums take 1,050 over 3 events");
    }

    private static Scenario set(Scenario scenario, Input input, int region, double value) {
        return new Setting(input, region, Setting.ALL).write(scenario, value);
    }
}
