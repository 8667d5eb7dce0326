package credence.ui.records;

import static org.assertj.core.api.Assertions.assertThat;

import credence.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TableDecisionsTest extends WindowTest {
    @Test
    void whatTheReaderDecidedIsShownAndCanBeReversedAndUndone() throws IOException {
        push(KeyCode.SHORTCUT, KeyCode.I);
        willPick(Files.writeString(
                folder.resolve("untidy.csv"),
                "event,region,actual,Drone\n1,Coast,100,110\n1,Hills,<5,4\n2,COAST,90,95\n2,Hills,7,6\n"));
        click("#import-table");
        awaitText("#import-summary", "2 regions");

        pressAction("Keep them apart");
        awaitText("#import-summary", "3 regions");
        pressAction("Undo");
        awaitText("#import-summary", "1 outcome missing");
        pressAction("Read as 0");
        awaitText("#import-summary", "2 regions");
        click("#import-accept");

        await("the records", () -> workbench.scenario().isRecorded());
        assertThat(scenario().regionNames()).containsExactly("Coast", "Hills");
        assertThat(scenario().records().get(0).actual(1)).isZero();
    }

    @Test
    void aGuessedRoleIsShownOnOpeningAndIsNoWarningAfterwards() throws IOException {
        willPick(Files.writeString(
                folder.resolve("guessed.csv"),
                "event,Sector name,Drone,actual\nW1,Bay,10,11\nW1,Hills,9,8\nW2,Bay,12,\nW2,Hills,9,\n"));
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText("#import-summary", "2 regions");
        assertThat(lookup("Column \"Sector name\" was taken for the region.").tryQuery())
                .isPresent();
        click("#import-accept");

        await("the records", () -> workbench.scenario().isRecorded());
        assertThat(fx(() -> List.copyOf(workbench.document().warnings())))
                .singleElement()
                .asString()
                .startsWith("No spread is given");
    }

    private void pressAction(String label) {
        interact(() -> lookup(".import-action").queryAllAs(Button.class).stream()
                .filter(button -> button.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .fire());
    }
}
