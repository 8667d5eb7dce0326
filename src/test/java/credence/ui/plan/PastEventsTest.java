package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.ScenarioFile;
import credence.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PastEventsTest extends WindowTest {
    @Test
    void theyOpenOnTheLastOutcomeAndTheArrowsStopThere() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), """
                {"format": 2, "budget": 50, "regions": [{"name": "Bay"}], "sources": [{"name": "Drone"}],
                 "records": [{"name": "W1", "actual": [18], "forecasts": [[[20, 2]]]},
                             {"name": "W2", "actual": [25], "forecasts": [[[24, 2]]]},
                             {"name": "W3", "actual": [null], "forecasts": [[[22, 2]]]}]}
                """);
        open(ScenarioFile.read(file, warning -> {}));
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);

        click("#past-event");
        awaitText("#plan-headline", "Looking back at W2");
        assertThat(fx(() -> lookup("#later-event").query().isDisabled())).isTrue();
        click("#earlier-event");
        awaitText("#plan-headline", "Looking back at W1");

        click("#next-event");
        awaitText("#plan-headline", "Plan for W3");
        click("#past-event");
        awaitText("#plan-headline", "Looking back at W2");
    }
}
