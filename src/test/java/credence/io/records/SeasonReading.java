package credence.io.records;

import static credence.io.records.MadeUpSeason.REGIONS;
import static credence.io.records.MadeUpSeason.SOURCES;
import static credence.io.records.MadeUpSeason.WEEKS;
import static credence.io.records.MadeUpSeason.cells;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.forecast.Forecast;
import credence.io.records.MadeUpSeason.Cell;
import credence.scenario.Records;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;

/** Reads a table of the {@link MadeUpSeason}, and compares it with the figures that it was made from. */
abstract class SeasonReading {
    @TempDir
    Path folder;

    final List<Notice> notices = new ArrayList<>();

    Records read(String table) throws IOException {
        return read(table, TableChoices.NONE);
    }

    Records read(String table, TableChoices choices) throws IOException {
        return read(Files.writeString(folder.resolve("table.csv"), table), choices);
    }

    Records read(Path file, TableChoices choices) {
        notices.clear();
        return TableImport.of(file, choices, Progress.NONE, notices::add).records();
    }

    /** The warnings, but for the one that every table of points gets. */
    List<String> said() {
        return notices.stream()
                .map(Notice::message)
                .filter(message -> !message.startsWith("No spread"))
                .toList();
    }

    void assertSaid(String... parts) {
        assertThat(said()).anySatisfy(message -> assertThat(message).contains(parts));
    }

    /** The choices that a button beside the last reading's warnings makes. */
    TableChoices press(String label) {
        return press(notices, label);
    }

    static TableChoices press(List<Notice> shown, String label) {
        return shown.stream()
                .flatMap(notice -> notice.actions().stream())
                .filter(action -> action.label().equals(label))
                .findFirst()
                .orElseThrow()
                .change()
                .apply(TableChoices.NONE);
    }

    static void assertSeason(Records records) {
        assertThat(records.regions()).isEqualTo(REGIONS);
        assertFigures(records);
    }

    static void assertFigures(Records records) {
        assertThat(records.sources()).isEqualTo(SOURCES);
        assertThat(records.regions()).hasSameSizeAs(REGIONS);
        assertThat(records.events()).hasSize(WEEKS);
        cells(SOURCES).forEach(cell -> {
            assertThat(Double.valueOf(records.events().get(cell.week()).actual(cell.place())))
                    .as("%s", cell)
                    .isEqualTo(Double.valueOf(cell.actual().isEmpty() ? "NaN" : cell.actual()));
            assertThat(forecast(records, cell).median()).as("%s", cell).isCloseTo(cell.mean(), within(1e-6));
        });
    }

    static void assertSeasonWithSpreads(Records records) {
        assertSeason(records);
        cells(SOURCES)
                .forEach(cell -> assertThat(forecast(records, cell).spread())
                        .as("%s", cell)
                        .isCloseTo(0.2 * cell.mean(), withinPercentage(0.5)));
    }

    static Forecast forecast(Records records, Cell cell) {
        return Objects.requireNonNull(
                records.events().get(cell.week()).forecast(cell.place(), SOURCES.indexOf(cell.source())));
    }
}
