package credence.io.records.reshape;

import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Tally;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The cells that were read as not known though they are not empty, and the formulas that hold no result. */
final class UnknownValues {
    private static final int MOST_NAMED = 20;
    private static final int FEWEST_FORMULAS = 2;

    private final Set<String> spellings = new LinkedHashSet<>();
    private final Tally withheld = new Tally();
    private final Tally uncalculated = new Tally();
    private final Tally zeroFormulas = new Tally();
    private boolean anyFormulaWorked;
    private long formulas;

    void add(String cell, Supplier<String> place) {
        withheld.add(place);
        if (spellings.size() < MOST_NAMED) {
            spellings.add(cell);
        }
    }

    void addUncalculated(Supplier<String> place) {
        uncalculated.add(place);
    }

    /** Programs that write formulas store 0 for each, until a spreadsheet works them out. */
    void addFormula(double value, Supplier<String> place) {
        anyFormulaWorked |= value != 0;
        formulas++;
        zeroFormulas.add(place);
    }

    Optional<String> uncalculated() {
        return uncalculated.isEmpty()
                ? Optional.empty()
                : Optional.of("A formula was never calculated, and so was read as not known: "
                        + uncalculated.describe("cell") + ". Open the file in a spreadsheet and save it again.");
    }

    void finish(Notices notices) {
        if (!withheld.isEmpty()) {
            List<String> named = List.copyOf(spellings);
            notices.add(Notice.of(Cells.quoteAll(named) + (named.size() == 1 ? " was" : " were")
                            + " read as missing, and not as 0: " + withheld.describe("cell") + ".")
                    .withOption("To read one as a number, use --value " + Cells.quote(named.get(0) + "=0") + ".")
                    .withAction("Read as 0", choices -> {
                        TableChoices changed = choices;
                        for (String cell : named) {
                            changed = changed.withValue(cell, "0");
                        }
                        return changed;
                    }));
        }
        uncalculated().ifPresent(notices);
        if (!anyFormulaWorked && formulas >= FEWEST_FORMULAS) {
            notices.accept("Every formula holds 0, as if it was never calculated: " + zeroFormulas.describe("cell")
                    + ". Open the file in a spreadsheet, recalculate it and save it again.");
        }
    }
}
