package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Scenario;
import credence.ui.control.ChartView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

/** A launch builds the window in steps, which the other tests skip. */
class LaunchTest extends WindowTest {
    private Stage launchedStage;
    private MainWindow launched;

    @Test
    void theChartComesFirstThenTheRestAndThenTheBaselinePlays() {
        launch(opening -> {
            opening.showPlaying();
            assertThat(find("#overview-loss")).isNotNull();
            assertThat(find("#budget")).isNull();
        });
        await("the toolbar", () -> find("#run") != null);
        interact(() -> assertThat(((ChartView) find("#overview-loss")).figure()).isPresent());
        await("the last event", () -> {
            var frame = launched.workbench().playback().frameProperty().get();
            return frame != null && frame.hasEnded();
        });
        await(
                "every tab",
                () -> ((TabPane) find("#tabs")).getTabs().stream().allMatch(tab -> tab.getContent() != null));

        interact(() -> {
            assertThat(List.of("#budget", "#regions", "#section-method", "#status"))
                    .allMatch(id -> find(id) != null);
            assertThat(launched.workbench().document().modified().get()).isFalse();
            assertThat(launched.workbench().panelShownProperty().get()).isTrue();
        });
    }

    @Test
    void aDocumentThatOpensBeforeThePanelIsBuiltStillUnfoldsItsNotes() {
        Scenario noted = Samples.load(Samples.NAMES.get(1));
        launch(opening -> {
            opening.show();
            opening.workbench().document().open(noted, null, List.of());
        });

        await("the notes", () -> find("#section-notes-and-units") instanceof TitledPane notes && notes.isExpanded());
    }

    @Test
    void theLastFileThatIsStillThereIsOfferedBesideTheExample() throws IOException {
        Path kept = folder.resolve("kept.json");
        Path gone = folder.resolve("gone.json");
        for (Path file : List.of(kept, gone)) {
            open(Samples.load(Samples.NAMES.get(1)));
            willPick(file);
            click("#save");
            await(
                    "the save",
                    () -> file.equals(workbench.document().fileProperty().get()));
        }
        Files.delete(gone);

        launch(MainWindow::showPlaying);
        await("the offer", () -> find("#last-plan") != null);
        interact(() -> ((Button) find("#last-plan")).fire());

        await(
                "the file",
                () -> kept.equals(launched.workbench().document().fileProperty().get()));
        assertThat(fx(() -> find(".last-plan-offer").isVisible())).isFalse();
    }

    private void launch(Consumer<MainWindow> showing) {
        interact(() -> {
            launchedStage = new Stage();
            launched = new MainWindow(
                    launchedStage, Samples.baseline(), (owner, want, title, name, kinds) -> Optional.empty(), home());
            showing.accept(launched);
        });
    }

    private Node find(String selector) {
        return launchedStage.getScene().lookup(selector);
    }
}
