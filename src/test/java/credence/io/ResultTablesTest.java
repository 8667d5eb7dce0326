package credence.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.chart.export.ReadBack;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Step;
import credence.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTablesTest {
    private static final Result RESULT = Study.run(ReadBack.scenario(ReadBack.AWKWARD_NAMES, List.of("@drone", "06")));

    @TempDir
    Path folder;

    @Test
    void theRegionsLossesAddUpToTheirEvents() {
        Table events = ResultTables.events(RESULT);
        assertThat(events.rows()).hasSize(12 * 4);
        int loss = events.columns().indexOf("loss");
        for (Step step : RESULT.steps()) {
            assertThat(events.rows().stream()
                            .filter(row -> row.get(0).equals(step.name()))
                            .mapToDouble(row -> (double) row.get(loss))
                            .sum())
                    .isCloseTo(step.loss(), within(1e-6));
        }
    }

    @Test
    void theWorkbookHasEachTableAndTheInputsWithNamesAsText() throws IOException {
        Path file = folder.resolve("results.xlsx");
        Xlsx.write(ResultTables.all(RESULT), file, Progress.NONE);
        Map<String, List<Row>> sheets = ReadBack.sheets(file);
        assertThat(sheets.keySet()).containsExactly("Comparison", "Events", "Test events", "Trust", "Inputs");
        assertThat(sheets.get("Events").subList(1, 5))
                .allMatch(row -> row.getCell(1).getType() == CellType.STRING
                        && row.getCell(1).getFormula() == null)
                .extracting(row -> row.getCellText(1))
                .isEqualTo(ReadBack.AWKWARD_NAMES);
        assertThat(sheets.get("Trust").get(2).getCell(1).asString()).isEqualTo("06");
        assertThat(sheets.get("Comparison").get(1).getCell(1).asNumber().doubleValue())
                .isEqualTo(RESULT.own().loss().mean());
        assertThat(sheets.get("Inputs"))
                .extracting(row -> row.getCellText(0) + ": " + row.getCellText(3))
                .contains(
                        "Random seed: 4711.0",
                        "Trust rule: calibrated",
                        "Demand cap: no limit",
                        "Credence version: " + Version.number());
    }

    @Test
    void aTableTooLongForOneSheetGoesOnInTheNext() throws IOException {
        Path file = folder.resolve("long.xlsx");
        WholeFile.write(
                file,
                Xlsx.content(
                        List.of(Table.of("Events", List.of("number"), 2600, row -> List.of(row))),
                        Progress.NONE,
                        1300));
        Map<String, List<Row>> sheets = ReadBack.sheets(file);
        assertThat(sheets.keySet()).containsExactly("Events", "Events 2");
        assertThat(sheets.values().stream()
                        .flatMap(rows -> rows.stream().skip(1))
                        .map(row -> row.getCell(0).asNumber().intValue()))
                .containsExactlyElementsOf(IntStream.range(0, 2600).boxed().toList());
        assertThat(sheets.get("Events 2").get(0).getCellText(0)).isEqualTo("number");
    }
}
