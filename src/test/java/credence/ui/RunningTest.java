package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.study.Study;
import credence.ui.control.ChartView;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RunningTest extends WindowTest {
    /** Takes minutes, so that no test sees it end. */
    private static final Scenario ENDLESS =
            Samples.baseline().with(Input.EVENTS, 100_000).with(Input.SAMPLES, 20_000);

    @Test
    void aLongRunStreamsAndStopsWhenTold() {
        interact(() -> workbench.document().open(ENDLESS, null, List.of()));
        awaitText("#headline", "So far");
        awaitText("#status", "Running");
        click("#stop");
        Result stopped = fx(() -> workbench.runner().resultProperty().get());
        awaitText("#status", "Stopped after");
        await(
                "the work to end",
                () -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .noneMatch(frame -> frame.getClassName().equals(Study.class.getName())));
        assertThat(fx(() -> workbench.runner().resultProperty().get())).isSameAs(stopped);
        assertThat(stopped.isComplete()).isFalse();
    }

    @Test
    void aNewerEditCancelsTheOlderRunWhoseResultNeverAppears() {
        List<Double> budgets = new java.util.concurrent.CopyOnWriteArrayList<>();
        interact(() -> {
            workbench
                    .runner()
                    .resultProperty()
                    .addListener((property, old, result) ->
                            budgets.add(result.scenario().budget()));
            IntStream.range(300, 320)
                    .forEach(budget ->
                            workbench.document().edit(Samples.baseline().with(Input.BUDGET, budget)));
        });
        awaitRun();
        assertThat(budgets).containsOnly(319.0);
    }

    @Test
    void oldResultsAreMarkedAndCannotPassForNewOnes() {
        interact(() -> {
            workbench.document().edit(ENDLESS);
            workbench.playback().stop();
        });
        awaitText("#out-of-date", "Out of date: press Run");
        click("#pin");
        assertThat(fx(() -> List.copyOf(workbench.pins()))).isEmpty();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        awaitText("#plan-headline", "Event 50");
        click("#copy-plan");
        awaitText("#status", "earlier inputs");
    }

    @Test
    void aDoubleClickOnRunPlaysOnceToTheEnd() {
        Result result = awaitRun();
        interact(() -> workbench.playback().speedProperty().set(8));
        doubleClickOn("#run");
        await("the end", () -> !workbench.playback().playingProperty().get());
        assertThat(text("#position")).isEqualTo("50 / 50");
        assertThat(awaitRun()).isSameAs(result);
    }

    @Test
    void theScrubberAndStepMoveEveryTabToTheSameEvent() {
        interact(() -> lookup("#scrubber").<Slider>query().setValue(12));
        click("#step");
        awaitText("#findings", "Event 13.");
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        awaitText("#plan-headline", "Event 13, simulated");
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        awaitText("#compare-headline", "So far");
        assertThat(text("#position")).isEqualTo("13 / 50");
    }

    @Test
    void pinChangeAndCompare() {
        click("#pin");
        enter("#budget", "400");
        awaitRun();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        awaitText(".pin-text", "Budget: 1000 (now 400)");
        assertThat(figure("#compare-cumulative").data().toString()).contains("Pin 1");
        click(".restore-pin");
        awaitText(".pin-text", "Same inputs as now");
        click(".remove-pin");
        await("the pin to go", () -> !lookup("#pins").query().isVisible());
    }

    @Test
    void theTrustTabShowsAnyRegionOfMany() {
        Scenario flood = Samples.load("flood");
        open(flood);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        String last = flood.regionNames().get(11);
        figure("#trust-heat-map");
        interact(() -> lookup("#trust-region").<ComboBox<String>>query().setValue(last));
        awaitText(".chip", last);
        await(
                "its path",
                () -> lookup("#trust-paths")
                        .<ChartView>query()
                        .figure()
                        .orElseThrow()
                        .data()
                        .toString()
                        .contains(last));
        assertThat(fx(() -> lookup("#source-record")
                        .<TableView<?>>query()
                        .getItems()
                        .size()))
                .isEqualTo(5);
    }

    @Test
    void everyTabWorksInBothThemesWithOneRegionOneSourceAndOneEvent() {
        open(Roster.removeSource(Roster.removeRegion(Roster.removeRegion(Samples.baseline(), 0), 0), 0)
                .with(Input.EVENTS, 1)
                .with(Input.TEST_EVENTS, 0)
                .with(Input.BUDGET, 0));
        for (String chart : List.of("#overview-trust", "#trust-paths", "#plan-why", "#compare-means")) {
            assertThat(figure(chart).heading().title()).isNotBlank();
            push(KeyCode.SHORTCUT, KeyCode.D);
            interact(() -> lookup("#tabs").<TabPane>query().getSelectionModel().selectNext());
        }
    }
}
