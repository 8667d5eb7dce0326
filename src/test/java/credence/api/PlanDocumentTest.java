package credence.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.io.ScenarioFile;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.ledger.EventRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanDocumentTest {
    private static final Path SAMPLE = Path.of("sample-scenarios/wild-forecast.json");

    @TempDir
    Path folder;

    @Test
    void theManualsExampleRunsAndPrintsWhatThePageShows() throws IOException, InterruptedException {
        String page = Files.readString(Path.of("docs/java.md"));
        Path source = Files.writeString(folder.resolve("PlanWeek.java"), block(page, "java"));
        Path saved = folder.resolve("plan.json");
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        SAMPLE.toString(),
                        saved.toString())
                .redirectError(new File(folder.toFile(), "errors.txt"))
                .start();
        List<String> printed = program.inputReader().lines().toList();

        assertThat(program.waitFor())
                .as(Files.readString(folder.resolve("errors.txt")))
                .isZero();
        assertThat(printed).isEqualTo(block(page, "text").lines().toList());
        assertThat(PlanDocument.open(saved).nextPlan().orElseThrow().event()).isEqualTo("2026-08-10");
    }

    @Test
    void anEventKeepsTheBudgetThatItWasSentOn() {
        Path file = folder.resolve("plan.json");
        PlanDocument.open(SAMPLE)
                .withBudget(300)
                .withSent("2026-08-03", "Harbour", 200)
                .withBudget(50)
                .withOutcome("2026-08-03", "Harbour", 210)
                .save(file);

        EventRecord event = Journal.record(ScenarioFile.read(file, warning -> {}), "2026-08-03");
        assertThat(List.of(
                        event.item().supply().budget(),
                        event.item().sent(0),
                        event.event().actual(0)))
                .containsExactly(300.0, 200.0, 210.0);
        assertThat(PlanDocument.open(file).nextPlan()).isEmpty();
    }

    @Test
    void aPlanCarriesItsWarnings() {
        assertThat(PlanDocument.open(SAMPLE).nextPlan().orElseThrow().warnings())
                .anyMatch(warning -> warning.contains("24,300"));
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        PlanDocument document = PlanDocument.open(SAMPLE);

        assertThatThrownBy(() -> document.withOutcome("2026-08-03", "Harbor", 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Did you mean \"Harbour\"");
        assertThatThrownBy(() -> document.withForecast("next", "Harbour", "Satellite", Double.NaN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("A forecast is NaN");
        assertThatThrownBy(() -> document.save(folder.resolve("records.csv"))).hasMessageContaining(".json");
        assertThatThrownBy(() -> PlanDocument.open(Path.of("sample-scenarios/flood.json")))
                .hasMessageContaining("is a simulation");
    }

    @Test
    void correctingAnOldOutcomeGivesItsEventNoBudget() {
        Path file = folder.resolve("plan.json");
        String first = ScenarioFile.read(SAMPLE, warning -> {}).records().get(0).name();
        PlanDocument.open(SAMPLE)
                .withBudget(50)
                .withOutcome(first, "Harbour", 7)
                .save(file);

        EventRecord event = Journal.record(ScenarioFile.read(file, warning -> {}), first);
        assertThat(event.event().actual(0)).isEqualTo(7);
        assertThat(event.item().supply()).isNull();
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
