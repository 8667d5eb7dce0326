package credence.io.records.cells;

import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text. Unlike Commons CSV it allows padding around a quoted cell, and it bounds a row's length, so
 * that a stray quote cannot draw a whole file into memory.
 */
final class TextRows implements Rows {
    private static final int LONGEST_ROW = 1_000_000;
    private static final int END = -1;
    private static final BitSet UNTYPED = new BitSet();

    private final Reader in;
    private final char separator;
    private final double length;
    private final char[] buffer = new char[1 << 17];
    private final StringBuilder cell = new StringBuilder();
    private int position;
    private int available;
    private long passed;
    private long rowStart;
    private int line = 1;
    private int width = 8;

    /** @param length about how many characters there are */
    TextRows(Reader in, char separator, long length) {
        this.in = in;
        this.separator = separator;
        this.length = Math.max(1, length);
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (peek() != END) {
            int first = line;
            rowStart = passed + position;
            List<String> cells = new ArrayList<>(width);
            int after;
            do {
                cells.add(Cells.tidy(cell(first)));
                checkLength(first);
                after = take();
            } while (after == separator);
            width = cells.size();
            Row row = new Row(first, cells, UNTYPED);
            if (row.filled() > 0) {
                return row;
            }
        }
        return null;
    }

    @Override
    public int skim(int cells, RawRow.Taker taker) {
        RawRow row = new RawRow(buffer, separator, cells);
        int first = line;
        for (int next = row.split(line, position, available);
                next >= 0 && taker.take(row);
                next = row.split(line, position, available)) {
            position = next;
            line++;
        }
        return line - first;
    }

    @Override
    public double share() {
        return Math.min(1, (passed + position) / length);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private String cell(int first) throws IOException {
        while (peek() == ' ' || (peek() == '\t' && separator != '\t')) {
            position++;
        }
        cell.setLength(0);
        if (peek() == '"') {
            quoted(first);
        }
        while (peek() != END) {
            int start = position;
            int end = start;
            while (end < available && buffer[end] != separator && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            position = end;
            if (end < available && cell.isEmpty()) {
                return unwrap(new String(buffer, start, end - start));
            }
            cell.append(buffer, start, end - start);
            if (end < available) {
                break;
            }
            checkLength(first);
        }
        return unwrap(cell.toString());
    }

    /** {@code ="06"} is how exports keep Excel from dropping a leading zero. */
    private static String unwrap(String text) {
        return text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1
                ? text.substring(2, text.length() - 1)
                : text;
    }

    private void quoted(int first) throws IOException {
        position++;
        for (int letter = take(); letter != '"' || peek() == '"'; letter = take()) {
            if (letter == END) {
                throw new BadInputException("line " + first
                        + ": a quote opens and never closes. Close it, or check that the file is not cut off.");
            }
            cell.append((char) (letter == '"' ? take() : letter));
            checkLength(first);
        }
        while (peek() == ' ') {
            position++;
        }
        int after = peek();
        // Two stray quotes would otherwise swallow the rows between them.
        if (line > first && after != separator && after != '\n' && after != '\r' && after != END) {
            throw new BadInputException(
                    "line " + first + ": a quote opens and runs on to line " + line + ". Close it or remove it.");
        }
    }

    private void checkLength(int first) {
        if (passed + position - rowStart > LONGEST_ROW) {
            throw new BadInputException(
                    "line " + first + ": the row is longer than the limit of " + Numbers.count(LONGEST_ROW, "character")
                            + ". Check that this is a table, and that its quotes close.");
        }
    }

    /** The next character, with any kind of line end as one line feed. */
    private int take() throws IOException {
        int letter = peek();
        position += letter == END ? 0 : 1;
        if (letter != '\r' && letter != '\n') {
            return letter;
        }
        if (letter == '\r' && peek() == '\n') {
            position++;
        }
        line++;
        return '\n';
    }

    private int peek() throws IOException {
        if (position == available) {
            passed += available;
            position = 0;
            available = Math.max(0, in.read(buffer));
        }
        return available == 0 ? END : buffer[position];
    }
}
