package credence.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.Recorded;
import credence.chart.Exhibit;
import credence.chart.LossFigures;
import credence.chart.export.ReadBack;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Samples;
import credence.io.Version;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.ledger.Ledger;
import credence.study.Approach;
import credence.study.Findings;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void itGivesTheFindingFirstAndTheInputsLast() throws IOException {
        Result result = Study.run(Samples.baseline());
        Exhibit exhibit = new Exhibit(
                "What if", "A larger budget saves nothing.", List.of(LossFigures.cumulative(result, 50, List.of())));
        assertThat(ReadBack.pdfText(write(new Report(result, List.of(exhibit), List.of("The file was odd.")))))
                .containsSubsequence(
                        "Wildfire baseline",
                        Findings.headline(result),
                        "Against Drone alone it saves "
                                + result.scenario()
                                        .labels()
                                        .money(result.best(Approach.Kind.SOURCE_DRO)
                                                .orElseThrow()
                                                .difference()
                                                .mean()),
                        "Warning: The file was odd.",
                        "The last simulated event",
                        Numbers.fixed(result.steps().get(49).plan().amount(0), 1),
                        "Trust in each source",
                        "The comparison",
                        result.comparison()
                                .get(1)
                                .difference()
                                .describe(result.scenario().labels()::money),
                        "What if",
                        "A larger budget saves nothing.",
                        "Cumulative loss",
                        "Assumptions",
                        "Inputs",
                        "Credence " + Version.number(),
                        "Random seed 1",
                        "South 1.1 0.3");
    }

    @Test
    void manyRegionsAndLongNamesStayInsideTheMarginsAndNeverCollide() throws IOException {
        List<String> regions = new ArrayList<>(ReadBack.AWKWARD_NAMES);
        IntStream.range(4, 52).forEach(region -> regions.add("Autonomous Province of Upper Somewhere " + region));
        List<String> sources = IntStream.range(0, 8)
                .mapToObj(source -> "UniversityOfSomewhere_ensemble_with_a_long_name_" + source)
                .toList();
        Path file = write(new Report(Study.run(ReadBack.scenario(regions, sources)), List.of(), List.of()));
        assertThat(ReadBack.pdfText(file)).contains(regions).contains("All 52 regions");
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(7);
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                List<Rectangle2D> boxes = levelLetters(pdf, page);
                assertThat(boxes)
                        .isNotEmpty()
                        .allMatch(box -> box.getMinX() > 51 && box.getMaxX() < 545 && box.getMaxY() < 815);
                assertThat(boxes)
                        .noneMatch(box -> boxes.stream().anyMatch(other -> other != box && other.intersects(box)));
            }
        }
    }

    @Test
    void anInputWithManyDigitsStaysWhole() throws IOException {
        Scenario scenario = ReadBack.scenario(List.of("North"), List.of("A", "B", "C", "D", "E", "F", "G", "H"));
        List<String> written = new ArrayList<>();
        for (int source = 1; source < 8; source++) {
            scenario = new Setting(Input.RELATIVE_ERROR, 0, source).write(scenario, 1 + source / 9.0);
            written.add(Numbers.exact(1 + source / 9.0));
        }
        assertThat(ReadBack.pdfText(write(new Report(Study.run(scenario), List.of(), List.of()))))
                .contains(written);
    }

    @Test
    void linesNeverPartADate() {
        for (double width = 150; width < 300; width += 3) {
            assertThat(TextStyle.BODY.wrap("With the same records, from the event 2023-10-14 to 2026-05-30.", width, 9))
                    .noneMatch(line -> line.endsWith("-"));
        }
    }

    @Test
    void recordsWithNoOutcomeGiveAPlanAndNoComparison() throws IOException {
        Event next = new Event("2027-01-09", new double[] {Double.NaN}, 1, (region, source) -> new Normal(100, 0));
        Scenario scenario = new Records(List.of("North"), List.of("Drone"), List.of(next)).toScenario("Next week");
        assertThat(ReadBack.pdfText(write(new Report(Study.run(scenario), List.of(), List.of()))))
                .contains(
                        "Plan for event 2027-01-09. The expected need of 100 units is met. Send 100 units",
                        "No event has an outcome yet")
                .doesNotContain("The comparison", "NaN");
    }

    @Test
    void aCancelledReportLeavesNoFile() {
        Progress cancelled = new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        Report report =
                new Report(Study.run(ReadBack.scenario(List.of("North"), List.of("Drone"))), List.of(), List.of());
        assertThatThrownBy(() -> report.write(folder.resolve("report.pdf"), cancelled))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatWasSentGetsAVerdictLikeAnyMethod() throws IOException {
        Ledger events = Recorded.ledger(IntStream.range(0, 5)
                .mapToObj(week -> Recorded.of(
                                new Event("W" + week, new double[] {100}, 1, (region, source) -> new Normal(100, 0)))
                        .withSent(region -> 50))
                .toArray(Recorded[]::new));
        Scenario scenario = new Records(List.of("North"), List.of("Drone"), events).toScenario("Past");
        assertThat(ReadBack.pdfText(write(new Report(Study.run(scenario), List.of(), List.of()))))
                .containsSubsequence("As sent", "clearly worse")
                .doesNotContain("too few forecasts");
    }

    /** The boxes of a page's letters, a little narrowed so that neighbours in a word do not touch. */
    private static List<Rectangle2D> levelLetters(PDDocument pdf, int page) throws IOException {
        List<Rectangle2D> boxes = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                if (letter.getDir() == 0 && !letter.getUnicode().isBlank()) {
                    boxes.add(new Rectangle2D.Double(
                            letter.getX() + 0.2,
                            letter.getY() - letter.getHeight(),
                            letter.getWidth() - 0.4,
                            letter.getHeight()));
                }
            }
        };
        reader.setStartPage(page);
        reader.setEndPage(page);
        reader.getText(pdf);
        return boxes;
    }

    private Path write(Report report) {
        Path file = folder.resolve("report.pdf");
        assertThat(report.write(file, Progress.NONE)).isEmpty();
        return file;
    }
}
