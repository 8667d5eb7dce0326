package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credence.chart.export.ReadBack;
import credence.io.ScenarioFile;
import credence.scenario.Numbers;
import credence.scenario.Season;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandsTest {
    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() {
        scenario = folder.resolve("scenario.json");
        ScenarioFile.write(ReadBack.scenario(ReadBack.AWKWARD_NAMES, List.of("Drone", "Satellite")), scenario);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "svg", "pdf"})
    void runWritesTheChartsAndTablesOfTheRunThatItPrints(String format) throws IOException {
        Path out = folder.resolve("new/out");
        JsonNode json = Invocation.of("run", scenario, "--json", "--out", out, "--chart-format", format)
                .json();
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "trust." + format,
                        "allocation." + format,
                        "loss." + format,
                        "events.csv",
                        "comparison.csv",
                        "results.xlsx");
        List<String> events = Files.readAllLines(out.resolve("events.csv"));
        assertThat(events).hasSize(1 + 12 * 4);
        assertThat(events.get(3))
                .startsWith("1,'=1+1,"
                        + Numbers.exact(json.at("/events/0/allocation/2").asDouble()));
        assertThat(Files.readAllLines(out.resolve("comparison.csv")).get(1))
                .startsWith("MR-DRO,"
                        + Numbers.exact(json.at("/comparison/0/meanLoss").asDouble()));
    }

    @Test
    void theReportStatesTheOverridesThatMadeIt() throws IOException {
        Path report = folder.resolve("report.pdf");
        assertThat(Invocation.of("report", scenario, "-o", report, "--budget", 432, "--seed", 9)
                        .status())
                .isZero();
        assertThat(ReadBack.pdfText(report)).contains("Budget 432", "Random seed 9");
    }

    @Test
    void aScenarioWithASeasonHasItInTheReport() throws IOException {
        Path report = folder.resolve("report.pdf");
        ScenarioFile.write(
                ReadBack.scenario(List.of("North"), List.of("Drone")).withSeason(new Season(4, 300)), scenario);
        assertThat(Invocation.of("report", scenario, "-o", report).status()).isZero();
        assertThat(ReadBack.pdfText(report))
                .containsSubsequence("The comparison", "300 units", "Loss by policy", "Assumptions");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsNamedAndNothingIsLeft() {
        Invocation blocked = Invocation.of("run", scenario, "--out", scenario.resolve("out"));
        assertThat(blocked.status()).isEqualTo(1);
        assertThat(blocked.err()).contains("Cannot write", "scenario.json").doesNotContain("Exception");
        assertThat(Invocation.of("report", scenario, "-o", folder.resolve("absent/report.pdf"))
                        .err())
                .contains("no such file or folder");
        assertThat(folder.toFile().list()).containsExactly("scenario.json");
    }

    @Test
    void theInputIsNeverWrittenOver() throws IOException {
        String before = Files.readString(scenario);
        assertThat(Invocation.of("report", scenario, "-o", scenario).status()).isEqualTo(2);
        assertThat(scenario).hasContent(before);
        Path table = Files.writeString(folder.resolve("events.csv"), "event,region,actual,Drone\n1,North,10,12\n");
        assertThat(Invocation.of("run", table, "--out", folder).err()).contains("would be written over");
        assertThat(table).content().startsWith("event,region,actual,Drone");
    }

    @Test
    void anUnknownChartFormatIsRefused() {
        Invocation run = Invocation.of("run", scenario, "--out", folder, "--chart-format", "gif");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("\"gif\". Use png, svg or pdf.");
    }
}
