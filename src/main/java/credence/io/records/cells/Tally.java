package credence.io.records.cells;

import credence.scenario.Numbers;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Counts something that deserves one warning however often it happens, and remembers where it first did. Internal. */
public final class Tally {
    private long count;
    private String first = "";

    public void add(Supplier<String> place) {
        if (count++ == 0) {
            first = place.get();
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** "3 rows (the first is line 7)". */
    public String describe(String noun) {
        return Numbers.count(count, noun) + " (" + (count > 1 ? "the first is " : "") + first + ")";
    }

    public void warn(String what, String noun, Consumer<String> warnings) {
        if (count > 0) {
            warnings.accept(what + ": " + describe(noun) + ".");
        }
    }
}
