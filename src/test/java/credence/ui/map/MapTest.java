package credence.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.Figure;
import credence.io.MadeUpMap;
import credence.io.MapFile;
import credence.io.Samples;
import credence.scenario.Geography;
import credence.ui.WindowTest;
import credence.ui.control.ChartRequest;
import credence.ui.control.ChartView;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class MapTest extends WindowTest {
    @Test
    void aMapIsOutOfSightUntilItIsAddedAndABadFileChangesNothing() {
        assertThat(lookup("#map").tryQuery()).isEmpty();
        willPick(MadeUpMap.file(folder, MadeUpMap.named("North", 5e5, 4e6, 6e5, 5e6)));
        addAMap();
        awaitText(".dialog-pane .label", "is not in degrees");
        answer("OK");
        assertThat(scenario()).isEqualTo(Samples.baseline());

        willPick(MadeUpMap.file(folder, MadeUpMap.named("North", 1, 1, 2, 2), MadeUpMap.named("East", 2, 1, 3, 2)));
        addAMap();
        awaitText(".dialog-pane .label", "The map lacks 2 regions: Central, South.");
        answer("OK");
        assertThat(figure("#map").heading().subtitle()).endsWith("not on the map: Central and South");
        interact(workbench.document()::undo);
        assertThat(Geography.hasOutlines(scenario())).isFalse();
        await("the map to go", () -> lookup("#map").tryQuery().isEmpty());
    }

    @Test
    void aClickPicksTheRegionInThePlanTooAndTheZoomOutlivesIt() {
        open(MapFile.read(MadeUpMap.baseline(folder), Samples.baseline()).into(Samples.baseline()));
        figure("#map");
        Bounds map = fx(() -> {
            ChartView chart = lookup("#map").query();
            return chart.localToScreen(chart.getBoundsInLocal());
        });
        drag(map.getCenterX() - 40, map.getCenterY() - 20).dropBy(80, 50);
        await("the zoom", () -> lookup("#map").lookup("Reset zoom").query().isVisible());
        assertThat(fx(workbench.pickedRegionProperty()::get)).isEmpty();
        clickOn(map.getCenterX(), map.getCenterY());
        await("a pick", () -> !workbench.pickedRegionProperty().get().isEmpty());
        assertThat(fx(workbench.pickedRegionProperty()::get)).isEqualTo("Central");
        await("the region's own charts", () -> titleOf("#overview-trust").equals("Forecasts for Central"));
        click("Risk");
        await("the risk", () -> titleOf("#map").equals("Chance of running short"));
        assertThat(fx(() -> lookup("#map").lookup("Reset zoom").query().isVisible()))
                .isTrue();
        interact(() -> {
            ChartView chart = lookup("#map").query();
            List<Figure> exported = new ArrayList<>();
            chart.addEventHandler(ChartRequest.EXPORT, request -> {
                exported.add(request.figure());
                request.consume();
            });
            chart.lookupAll(".button").stream()
                    .map(Button.class::cast)
                    .filter(button -> button.getText().equals("Reset zoom"))
                    .forEach(Button::fire);
            chart.export();
            assertThat(chart.figure().orElseThrow()).hasFieldOrPropertyWithValue("picked", 1);
            assertThat(exported).singleElement().hasFieldOrPropertyWithValue("picked", -1);
        });

        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        assertThat(figure("#plan-why").heading().title()).startsWith("Why Central");
    }

    @Test
    void noChartRunsOverItsCardWhileASlowFrameMakesRoomForTheMap() {
        awaitRun();
        figure("#overview-loss");
        List<Double> overruns = new ArrayList<>();
        interact(() -> {
            ChartView chart = lookup("#overview-loss").query();
            // Past the frame's budget, so that charts are asked to wait.
            stage.getScene().addPreLayoutPulseListener(() -> LockSupport.parkNanos(60_000_000));
            stage.getScene()
                    .addPostLayoutPulseListener(() -> overruns.add(chart.getChildrenUnmodifiable()
                                    .get(0)
                                    .getLayoutBounds()
                                    .getWidth()
                            - chart.getWidth()));
        });

        willPick(MadeUpMap.baseline(folder));
        addAMap();
        await("the map", () -> !titleOf("#map").isEmpty());
        int before = fx(() -> {
            Platform.requestNextPulse();
            return overruns.size();
        });
        await("the map's frame", () -> overruns.size() > before);

        assertThat(fx(() -> List.copyOf(overruns))).allMatch(overrun -> overrun <= 0);
    }

    private String titleOf(String chart) {
        return lookup(chart)
                .<ChartView>tryQuery()
                .flatMap(ChartView::figure)
                .map(figure -> figure.heading().title())
                .orElse("");
    }

    private void addAMap() {
        click("_File");
        click("Add a map…");
    }
}
