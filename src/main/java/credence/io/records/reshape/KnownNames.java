package credence.io.records.reshape;

import credence.io.records.cells.RawRow;
import credence.io.records.cells.Row;
import java.util.HashMap;
import java.util.Map;

/** The names that a column has held, each with its number. In a sorted table, it finds one without making a string. */
final class KnownNames {
    private static final class Name {
        final char[] letters;
        final int number;
        /** The one that followed it last time, which in a sorted table follows it again. */
        Name next = this;

        Name(String text, int number) {
            letters = text.toCharArray();
            this.number = number;
        }
    }

    private final int column;
    private final Map<String, Name> names = new HashMap<>();
    private Name last = new Name("", -1);

    KnownNames(int column) {
        this.column = column;
    }

    /** Notes the row's name, unless it was read as something else than is written. */
    void learn(Row row, String name, int number) {
        if (name.equals(row.cell(column))) {
            turnTo(names.computeIfAbsent(name, first -> new Name(name, number)));
        }
    }

    /** The number of the row's name, or -1 if it is new. */
    int find(RawRow row) {
        if (holds(row, last)) {
            return last.number;
        }
        if (holds(row, last.next)) {
            last = last.next;
            return last.number;
        }
        Name name = names.get(new String(row.letters(), row.start(column), row.end(column) - row.start(column)));
        if (name == null) {
            return -1;
        }
        turnTo(name);
        return name.number;
    }

    private void turnTo(Name name) {
        last.next = name.equals(last) ? last.next : name;
        last = name;
    }

    private boolean holds(RawRow row, Name name) {
        char[] letters = row.letters();
        int start = row.start(column);
        int left = row.end(column) - start;
        if (left != name.letters.length) {
            return false;
        }
        // Names that differ mostly do so at the end.
        while (left > 0 && letters[start + left - 1] == name.letters[left - 1]) {
            left--;
        }
        return left == 0;
    }
}
