package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credence.scenario.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperCommandTest {
    @TempDir
    private Path folder;

    @Test
    void printsEveryTableBesideThePublishedValues() {
        Invocation run = Invocation.of("paper", "--seeds", 2);

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsSubsequence(
                        "Table I.", "152.25", "Table II.", "Table III.", "Table IV.", "Table V.", "6,621.60")
                .containsPattern("MR-DRO, paper's t\\* +155.79 +15\\d\\.\\d\\d ± ")
                .containsPattern("MR-DRO, our t\\* +155.79 +14\\d\\.\\d\\d ± ");
    }

    @Test
    void theFolderHoldsTheFiguresAndTheNumbersThatWerePrinted() throws IOException {
        Path out = folder.resolve("new/paper");

        JsonNode printed = Invocation.of("paper", "--seeds", 2, "--json", "--out", out, "--chart-format", "svg")
                .json();

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "figure-3-trust.svg",
                        "figure-4-budget-1000.svg",
                        "figure-5-budget-400.svg",
                        "table-1.csv",
                        "table-2.csv",
                        "table-3.csv",
                        "table-4.csv",
                        "table-5.csv",
                        "tables.xlsx");
        assertThat(out.resolve("figure-5-budget-400.svg")).content().contains("budget 400", "$410k");
        assertThat(Files.readAllLines(out.resolve("table-2.csv")).get(1))
                .startsWith("\"MR-DRO, paper's t*\",Loss ($k),155.79,"
                        + Numbers.exact(printed.at("/tables/1/values/0/mean").asDouble()));
    }

    @Test
    void aFolderThatCannotBeMadeIsNamedAndTheTablesAreNotLost() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "mine");

        Invocation run = Invocation.of("paper", "--seeds", 2, "--out", file);

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(file.toString(), "a file is in the way");
        assertThat(run.out()).contains("Table V.");
        assertThat(file).hasContent("mine");
    }

    @Test
    void oneSeedHasNoSpreadAndIsRefused() {
        Invocation run = Invocation.of("paper", "--seeds", 1);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("from 2 to 500");
    }
}
