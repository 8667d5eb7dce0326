package credence.ui.paper;

import static org.assertj.core.api.Assertions.assertThat;

import credence.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;

class PaperWindowTest extends WindowTest {
    @Test
    void aReaderCancelsRecomputesReadsAndSaves() throws IOException {
        click("_Help");
        click("Reproduce the paper…");
        // Fired at once, since the work could end before a pointer got there.
        interact(() -> lookup("#paper-cancel").<Button>query().fire());
        awaitText("#paper-finding", "Cancelled");
        click("#paper-again");
        awaitText("#paper-finding", "5 of 6 in Table II");

        click("#tab-table-ii");
        awaitText("#table-ii .table-cell", "155.79");
        assertThat(fx(() -> lookup("#table-ii").query().lookupAll(".table-cell").stream()
                        .filter(cell -> cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass("differs")))
                        .map(cell -> ((Labeled) cell).getText())
                        .toList()))
                .singleElement()
                .asString()
                .matches("14\\d\\.\\d\\d ± .* \\*");
        click("#tab-figure-5");
        assertThat(figure("#figure-5-budget-400").heading().title()).contains("budget 400");

        Path table = Files.writeString(folder.resolve("table-2.csv"), "mine");
        willPick(folder);
        click("#paper-save");
        awaitText(".label", "Replace 1 file?");
        assertThat(table).hasContent("mine");
        click("Replace");
        awaitText("#paper-notice", "Saved 9 files");
        assertThat(table).content().contains("155.79");
        assertThat(folder.resolve("figure-3-trust.png")).isNotEmptyFile();
    }
}
