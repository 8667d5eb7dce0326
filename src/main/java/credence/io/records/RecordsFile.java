package credence.io.records;

import credence.io.TextFile;
import credence.io.records.cells.TableFile;
import credence.io.records.checks.Totals;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Records;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Tables of records: CSV, TSV or XLSX, long or wide. Errors start with the file's name. */
public final class RecordsFile {
    @FunctionalInterface
    interface Reading<T> {
        T get() throws IOException;
    }

    private RecordsFile() {}

    /**
     * Reads a table, with regions and sources in the natural order of their names.
     *
     * @throws BadInputException if it cannot be read, or can be read in two ways; see {@link Doubt#behind}
     * @throws CancellationException once the progress is cancelled
     */
    public static Records read(Path file, TableChoices choices, Progress progress, Consumer<String> warnings) {
        return reading(file, () -> {
            TableFile table = TableFile.of(file, choices, warnings);
            Layout layout = Layout.of(table, choices);
            try {
                layout.check(choices);
            } catch (BadInputException bad) {
                throw bad.within(table.place(layout.header().number()));
            }
            Records records = new TableReader(table, layout, choices, progress).read(warnings);
            Totals.warn(records, warnings);
            return records;
        });
    }

    /** Gives every failure of a step the file's name and a remedy. */
    static <T> T reading(Path file, Reading<T> step) {
        try {
            return step.get();
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(file.toString());
        } catch (BadInputException bad) {
            throw bad.within(file.toString());
        } catch (OutOfMemoryError full) {
            throw new BadInputException(
                    file + ": There is not enough memory to read this. " + Limits.memoryAdvice(), full);
        }
    }
}
