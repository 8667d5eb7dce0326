package credence.io.records;

import credence.io.records.cells.Cells;
import credence.scenario.BadInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** What the reader puts right unasked, says that it did, and can be told to leave as written. Internal. */
public enum Tidying {
    NAMES("keep each spelling apart", "Keep them apart"),
    TOTALS("keep totals", "Keep totals"),
    WEEKS("sort by the numbers as written", "Sort as written"),
    BLANKS("leave empty cells empty", "Leave them empty"),
    HEADER("take one row for the header", "Take one row only"),
    SHEETS("read one sheet only", "Read one sheet only");

    private final String opposite;
    private final String button;

    Tidying(String opposite, String button) {
        this.opposite = opposite;
        this.button = button;
    }

    public static Tidying parse(String typed) {
        return Arrays.stream(values())
                .filter(kind -> kind.key().equalsIgnoreCase(typed.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--as-written is " + Cells.quote(typed) + ". Use one of "
                        + Arrays.stream(values()).map(Tidying::key).collect(Collectors.joining(", ")) + "."));
    }

    /** As the command line spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Says what was done, and offers to reverse it. */
    public Notice notice(String done) {
        // What is left out as a total may be a real region, which then gets no plan.
        return (this == TOTALS ? Notice.of(done) : Notice.decision(done))
                .withOption("To " + opposite + ", use --as-written " + key() + ".")
                .withAction(button, choices -> choices.withAsWritten(this, true));
    }

    String opposite() {
        return opposite;
    }
}
