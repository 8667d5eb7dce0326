package credence.io.records;

import credence.io.TextFile;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Records;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Tables of records: CSV, TSV, XLSX or Parquet, in any of the layouts that {@code reshape} knows. Errors start with the file's name. */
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
        return TableImport.of(file, choices, progress, Notices.of(warnings)).records();
    }

    /** Gives every failure of a step the file's name and a remedy. */
    static <T> T reading(Path file, Reading<T> step) {
        try {
            return step.get();
        } catch (IOException failure) {
            throw Refusal.in(file, TextFile.unreadable(failure));
        } catch (BadInputException bad) {
            throw Refusal.in(file, bad);
        } catch (OutOfMemoryError full) {
            throw Refusal.in(
                    file,
                    new BadInputException("There is not enough memory to read this. " + Limits.memoryAdvice(), full));
        }
    }
}
