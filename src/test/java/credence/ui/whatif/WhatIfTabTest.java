package credence.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import credence.chart.Exhibit;
import credence.chart.Figure;
import credence.chart.LineFigure;
import credence.chart.Panel;
import credence.forecast.Sampling;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Timeline;
import credence.study.Progress;
import credence.study.Study;
import credence.study.whatif.BudgetCurve;
import credence.ui.WindowTest;
import credence.ui.control.ChartView;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class WhatIfTabTest extends WindowTest {
    private static final Scenario SMALL = Samples.baseline()
            .with(Input.BUDGET, 400)
            .with(Input.SAMPLES, 10)
            .with(Input.EVENTS, 8)
            .with(Input.TEST_EVENTS, 8);

    private void visit(Scenario scenario) {
        open(scenario);
        click("#tab-what-if");
    }

    private ComboBox<String> box(String query) {
        return lookup(query).query();
    }

    private void pick(String query, String name) {
        assertThat(fx(() -> List.copyOf(box(query).getItems()))).contains(name);
        interact(() -> box(query).setValue(name));
    }

    private List<String> offeredToReport() {
        return fx(() -> workbench.exhibits().stream().map(Exhibit::title).toList());
    }

    private List<String> regionsDrawn() {
        LineFigure trust = (LineFigure)
                lookup("#repeats-trust").<ChartView>query().figure().orElseThrow();
        return trust.panels().stream().map(Panel::title).toList();
    }

    private static String budgetFinding(Scenario scenario) {
        return BudgetCurve.run(scenario, WhatIfStudy.BUDGET.repeats(), Runnable::run, Progress.NONE, soFar -> {})
                .finding();
    }

    @Test
    void stockOnHandHasNoBudgetCurveSoTheTornadoComesFirst() {
        visit(Cases.scenario("coast"));
        figure("#tornado-chart");
        assertThat(fx(() -> lookup("#show-tornado").<ToggleButton>query().isSelected()))
                .isTrue();
    }

    @Test
    void theBudgetCurveComesUnaskedAndFollowsTheScenario() {
        visit(SMALL);
        awaitText("#budget-finding", budgetFinding(SMALL));
        assertThat(offeredToReport()).containsExactly("What the budget buys");

        Scenario poorer = SMALL.with(Input.BUDGET, 300);
        interact(() -> {
            workbench.document().edit(poorer);
            assertThat(lookup("#budget-finding").queryLabeled().getText()).isEqualTo("Working…");
            assertThat(lookup("#budget-curve").<Node>query().getPseudoClassStates())
                    .contains(PseudoClass.getPseudoClass("stale"));
            assertThat(workbench.exhibits()).isEmpty();
            lookup("#budget-curve").<ChartView>query().export();
            assertThat(workbench.noticeProperty().get()).contains("of earlier inputs");
        });
        awaitText("#budget-finding", budgetFinding(poorer));
        assertThat(fx(workbench::exhibits)).extracting(Exhibit::finding).containsExactly(budgetFinding(poorer));
    }

    @Test
    void aSweepOfOneRegionsCostPlotsThePlainRuns() {
        visit(SMALL);
        click("#show-sweep");
        awaitText("#sweep-finding", "Relative error of Drone in every region");
        pick("#sweep-input", "Cost per unit short");
        pick("#sweep-region", "South");
        enter("#what-if-repeats", "1");
        enter("#sweep-values", "9000, 2000");
        Scenario cheap = new Setting(Input.UNMET_COST, 2, Setting.ALL).write(SMALL, 2000);
        double loss = Study.run(cheap, Progress.NONE).comparison().get(0).loss().mean();
        awaitText(
                "#sweep-finding",
                "in South: learned trust loses " + SMALL.labels().money(loss) + " an event at 2,000");
        assertThat(figure("#sweep-chart").data().rows().get(0)).startsWith("Learned trust (MR-DRO)", 2000.0, loss);
        assertThat(scenario()).isEqualTo(SMALL);

        enter("#sweep-values", "2000, lots");
        awaitText("#sweep-values-problem", "\"lots\"");
        assertThat(text("#sweep-values-problem")).endsWith("Still using 9000, 2000.");
        push(KeyCode.ESCAPE);
        assertThat(text("#sweep-values")).isEqualTo("9000, 2000");
        enter("#what-if-repeats", "0");
        awaitText("#what-if-repeats-problem", "from 1 to 10,000");

        pick("#sweep-input", "Trust rule");
        awaitText("#sweep-finding", "Trust rule: ");
        assertThat(text("#sweep-values")).contains("paper", "adaptive", "accuracy");
    }

    @Test
    void longWorkStreamsStopsAndIsNeverReportedUnfinished() {
        visit(SMALL);
        click("#show-repeats");
        awaitText("#repeats-finding", "of 30 repeats");
        assertThat(offeredToReport()).contains("Luck or skill");
        enter("#what-if-repeats", "10000");
        interact(() -> workbench.document().edit(SMALL.with(Input.EVENTS, 1000)));
        await(
                "the new runs to stream in",
                () -> !lookup("#repeats-trust")
                                .<Node>query()
                                .getPseudoClassStates()
                                .contains(PseudoClass.getPseudoClass("stale"))
                        && lookup("#repeats-progress").<ProgressBar>query().getProgress() > 0);
        figure("#repeats-trust");
        click("#repeats-stop");
        awaitText("#repeats-finding", "Stopped. Only the runs");
        Figure atStop = figure("#repeats-trust");
        ThreadPoolExecutor cores = (ThreadPoolExecutor) workbench.cores();
        await("the cores to fall idle", () -> cores.getActiveCount() == 0);
        assertThat(figure("#repeats-trust")).isSameAs(atStop);
        assertThat(offeredToReport()).isEmpty();

        click("#repeats-again");
        awaitText("#repeats-finding", "Working…");
        enter("#what-if-repeats", "2");
        awaitText("#repeats-finding", "of 2 repeats");
        assertThat(offeredToReport()).containsExactly("Luck or skill");
    }

    @Test
    void recordsOfManyRegionsAreOfferedOnlyWhatMeansSomething() {
        visit(SMALL);
        click("#show-sweep");
        awaitText("#sweep-finding", "Relative error");
        Scenario wide = Roster.addRegion(Roster.addRegion(Roster.addRegion(SMALL)))
                .with(Input.BUDGET, 800)
                .with(Input.SAMPLING, Sampling.STRATIFIED.ordinal());
        Scenario records = wide.withRecords(
                IntStream.range(0, 8).mapToObj(new Timeline(wide)::event).toList());
        open(records);
        awaitText("#sweep-finding", "Cost per unit short in every region");
        assertThat(fx(() -> List.copyOf(box("#sweep-input").getItems())))
                .contains("Budget", "Trust rule")
                .doesNotContain("Relative error", "Noise", "Severity swing");
        assertThat(fx(() -> lookup("#no-chance").query().isVisible())).isTrue();

        click("#show-tornado");
        awaitText("#tornado-finding", "matters most");
        assertThat(figure("#tornado-chart").data().rows().toString())
                .contains("Cost per unit short")
                .doesNotContain("Relative error");

        click("#show-repeats");
        awaitText("#repeats-finding", "wins are counted by event");
        String last = records.regionNames().get(records.regions().size() - 1);
        assertThat(fx(this::regionsDrawn)).containsExactly("North");
        pick("#repeats-region", last);
        await("the region's trust", () -> regionsDrawn().equals(List.of(last)));
        assertThat(offeredToReport())
                .contains("What if: Cost per unit short in every region", "What matters most", "Luck or skill");
    }
}
