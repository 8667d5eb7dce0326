package credence.report;

import credence.io.Csv;
import credence.io.PlanTable;
import credence.io.WholeFile;
import credence.io.Xlsx;
import credence.scenario.BadInputException;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.plan.Edition;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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
    public Optional<String> write(Edition edition, Path file, Progress progress) {
        if (this == PDF) {
            return PlanSheet.of(edition).write(file, progress);
        }
        StatedPlan plan = edition.shown();
        WholeFile.write(
                file,
                this == CSV
                        ? Csv.content(PlanTable.of(plan))
                        : Xlsx.content(
                                plan.hasStock()
                                        ? List.of(PlanTable.of(plan), PlanTable.orders(plan))
                                        : List.of(PlanTable.of(plan)),
                                progress));
        return Optional.empty();
    }
}
