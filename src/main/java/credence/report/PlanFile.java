package credence.report;

import credence.io.Csv;
import credence.io.PlanTable;
import credence.io.WholeFile;
import credence.io.Xlsx;
import credence.scenario.BadInputException;
import credence.study.Progress;
import credence.study.plan.EventPlan;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that a plan is saved as. Internal. */
public enum PlanFile {
    PDF,
    CSV,
    XLSX;

    /** @throws BadInputException if the file's ending is none of them */
    public static PlanFile of(Path file) {
        return Arrays.stream(values())
                .filter(kind -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + kind.ending()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + " does not say what kind of file to write. End its name with .pdf, .csv or .xlsx."));
    }

    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Writes the file whole or not at all.
     *
     * @return a warning, if names have letters that no font here can draw
     */
    public Optional<String> write(EventPlan plan, Path file, Progress progress) {
        if (this == PDF) {
            return new PlanSheet(plan).write(file, progress);
        }
        WholeFile.write(
                file,
                this == CSV
                        ? Csv.content(PlanTable.of(plan))
                        : Xlsx.content(
                                Stream.concat(Stream.of(PlanTable.of(plan)), plan.orders().map(PlanTable::of).stream())
                                        .toList(),
                                progress));
        return Optional.empty();
    }
}
