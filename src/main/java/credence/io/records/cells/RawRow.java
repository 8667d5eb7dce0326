package credence.io.records.cells;

/**
 * A row of text where it lies in the reader's buffer, so that no string is made for its cells. It is valid only while it
 * is being offered. Internal.
 */
public final class RawRow {
    /** Reads the rows that it can. */
    @FunctionalInterface
    public interface Taker {
        /** False leaves the row to be read in the usual way. */
        boolean take(RawRow row);
    }

    private final char[] letters;
    private final char separator;
    private final int[] starts;
    private final int[] ends;
    private int number;

    RawRow(char[] letters, char separator, int width) {
        this.letters = letters;
        this.separator = separator;
        starts = new int[width];
        ends = new int[width];
    }

    public int number() {
        return number;
    }

    public char[] letters() {
        return letters;
    }

    public int start(int column) {
        return starts[column];
    }

    public int end(int column) {
        return ends[column];
    }

    /**
     * Finds the cells of the row that starts here.
     *
     * @return where the next row starts; -1 if this one has another width, quotes within a cell, or no end before the limit
     */
    int split(int line, int from, int limit) {
        number = line;
        int at = from;
        for (int column = 0; column < starts.length; column++) {
            boolean quoted = at < limit && letters[at] == '"';
            starts[column] = quoted ? ++at : at;
            at = end(at, limit, quoted ? '"' : separator);
            ends[column] = at;
            if (quoted && (at >= limit || letters[at++] != '"')) {
                return -1;
            }
            // One more character must be there, since a line feed may follow a carriage return.
            if (at + 1 >= limit) {
                return -1;
            }
            char after = letters[at++];
            if (column == starts.length - 1 ? after != '\n' && after != '\r' : after != separator) {
                return -1;
            }
        }
        return letters[at - 1] == '\r' && letters[at] == '\n' ? at + 1 : at;
    }

    private int end(int from, int limit, char closer) {
        int at = from;
        for (; at < limit; at++) {
            char letter = letters[at];
            if (letter == closer || (letter <= '"' && (letter == '"' || letter == '\n' || letter == '\r'))) {
                break;
            }
        }
        return at;
    }
}
