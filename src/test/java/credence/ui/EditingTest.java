package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import credence.study.Result;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowTest {
    @Test
    void editRunReadSaveAndReopen() {
        awaitText("#headline", "less than the best single source (Drone)");
        enter("#budget", "400");
        enter("#regions-1-1", "9000");
        click("#run");
        click("#to-end");
        Result result = awaitRun();
        assertThat(result.scenario().budget()).isEqualTo(400);
        assertThat(result.scenario().regions().get(1).unmetCost()).isEqualTo(9000);
        awaitText("#findings", "The budget ran short in");
        Path file = folder.resolve("mine.json");
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        await("the save", () -> stage.getTitle().equals("mine.json – Credence"));
        push(KeyCode.SHORTCUT, KeyCode.N);
        await("a new document", () -> workbench.scenario().budget() == 1000);
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText("#budget", "400");
        assertThat(awaitRun().scenario()).isEqualTo(result.scenario());
    }
}
