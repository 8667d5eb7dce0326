package credence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.Estimate;
import credence.study.Progress;
import credence.study.season.SeasonStudy;
import credence.study.whatif.BudgetCurve;
import credence.study.whatif.Repeats;
import credence.study.whatif.Sweep;
import credence.study.whatif.Tornado;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

class WhatIfFiguresTest {
    private static final Scenario SMALL = Samples.load("stock-for-a-season")
            .with(Input.SAMPLES, 8)
            .with(Input.EVENTS, 6)
            .with(Input.TEST_EVENTS, 6)
            .with(Input.SEASON_EVENTS, 2)
            .with(Input.STOCK, 600);

    /** Every study's exhibit, at each stage in which the window could show it. */
    private static List<Exhibit> exhibits(Scenario scenario) {
        List<Exhibit> all = new ArrayList<>();
        Executor here = Runnable::run;
        for (Input input : List.of(Input.BUDGET, Input.RULE)) {
            List<Double> values =
                    input == Input.RULE ? List.of(0.0, 2.0) : List.of(500.0, Double.POSITIVE_INFINITY, 100.0);
            Sweep.run(
                    scenario,
                    Setting.of(input),
                    values,
                    2,
                    here,
                    Progress.NONE,
                    soFar -> all.add(WhatIfFigures.exhibit(soFar)));
        }
        BudgetCurve.run(scenario, 1, here, Progress.NONE, soFar -> all.add(WhatIfFigures.exhibit(soFar)));
        Tornado.run(scenario, 1, here, Progress.NONE, soFar -> all.add(WhatIfFigures.exhibit(soFar)));
        Repeats.run(scenario, 2, here, Progress.NONE, soFar -> all.add(WhatIfFigures.exhibit(soFar)));
        SeasonStudy.run(scenario, 2, here, Progress.NONE, soFar -> all.add(SeasonFigures.exhibit(soFar)));
        return all;
    }

    @Test
    void everyStageDrawsEvenWithNothingToAllocate() {
        Scenario barren = SMALL.with(Input.DEMAND_FROM, 0)
                .with(Input.DEMAND_TO, 0)
                .with(Input.BUDGET, 0)
                .with(Input.STOCK, 0);
        for (Scenario scenario : List.of(SMALL, barren)) {
            assertThat(exhibits(scenario)).hasSizeGreaterThan(20).allSatisfy(exhibit -> {
                assertThat(exhibit.finding()).endsWith(".").doesNotContain("NaN", "Infinity", "–", "No event has");
                exhibit.figures()
                        .forEach(figure ->
                                figure.draw(new Look(Palette.LIGHT, 1)).createBufferedImage(400, 240));
            });
        }
    }

    @Test
    void aSweepIsPlottedInRisingOrderWithItsInterval() {
        Sweep sweep = Sweep.run(
                SMALL, Setting.of(Input.BUDGET), List.of(500.0, 100.0), 4, Runnable::run, Progress.NONE, soFar -> {});
        Estimate loss = sweep.points().get(1).trial().loss();
        assertThat(WhatIfFigures.exhibit(sweep).figures().get(0).data().rows().get(0))
                .containsExactly("Learned trust (MR-DRO)", 100.0, loss.mean(), loss.low(), loss.high());
    }
}
