package credence.report;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.export.ReadBack;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Input;
import credence.scenario.ledger.PlanColumn;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.study.plan.Edition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanSheetTest {
    @TempDir
    Path folder;

    @Test
    void onlyThisEventsWarningsStandAboveTheAmounts() throws IOException {
        Edition plan = plan("[20, 30]").withWarnings(List.of("The file was odd."));

        assertThat(text(plan))
                .containsSubsequence(
                        plan.shown().sentences().headline(),
                        "Warning: Radio forecasts 9,000",
                        "Amounts, in crews",
                        "Total 50",
                        PlanColumn.RISK.help(),
                        "Forecasts, and the trust",
                        "Already recorded as sent",
                        "Warning: The file was odd.",
                        "For repeating this plan: ")
                .containsOnlyOnce("Radio forecasts 9,000");
    }

    @Test
    void whatWasSentHasAColumnOnlyWhereItDiffers() throws IOException {
        assertThat(text(plan("[20, 30]"))).contains("Forecast Send Risk");
        assertThat(text(plan("[20, 25]"))).contains("Forecast Send Sent Risk", "Total 50 45");
    }

    @Test
    void theDistrictFitsOnePageWithEveryOrder() throws IOException {
        Result result = Study.run(Samples.load("wildfire-district").with(Input.TEST_EVENTS, 0));
        Edition plan =
                result.plans().at(result.steps().size() - 1, Progress.NONE).edition();

        assertThat(text(plan))
                .contains("Page 1 of 1", "Roads closed: between Main Base and Eagle Pass, both ways.")
                .contains(plan.shown().moves().stream().map(plan.shown()::order).toList());
    }

    private Edition plan(String sent) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), """
                {"format": 2, "unit": "crews", "budget": 50, "method": {"wholeUnits": true},
                 "regions": [{"name": "Bay"}, {"name": "Coast"}],
                 "sources": [{"name": "Drone"}, {"name": "Ranger"}, {"name": "Radio"}],
                 "records": [{"name": "W1", "actual": [null, null], "fixed": [20, 30], "sent": %s,
                              "forecasts": [[[20, 2], [21, 2], [9000, 2]], [[30, 3], [30, 3], [31, 3]]]}]}
                """.formatted(sent));
        return Study.run(ScenarioFile.read(file, warning -> {}))
                .plans()
                .next(Progress.NONE)
                .orElseThrow()
                .edition();
    }

    private String text(Edition plan) throws IOException {
        Path file = folder.resolve("sheet.pdf");
        PlanSheet.of(plan).write(file, Progress.NONE);
        return ReadBack.pdfText(file);
    }
}
