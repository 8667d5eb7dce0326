package credence.io.records.cells;

import credence.io.TextFile;
import credence.io.records.TableChoices;
import credence.io.records.header.HeaderRow;
import credence.scenario.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A table saved as text. */
record TextTable(Path file, long size, Charset charset, char separator) implements TableFile {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\s*\"?sep=([^\\r\\n])");
    private static final int HEAD_CHARACTERS = 1 << 16;

    static TextTable of(Path file, long size, TableChoices choices, Consumer<String> warnings) throws IOException {
        Charset charset = Encodings.of(file, choices, warnings);
        CharBuffer head = CharBuffer.allocate((int) Math.min(size, HEAD_CHARACTERS));
        try (Reader in = TextFile.open(file, charset)) {
            head.limit(Math.max(0, in.read(head.array())));
        }
        String text = head.toString();
        if (text.indexOf(0) >= 0) {
            throw new BadInputException("The file is not text. Save the table as CSV or XLSX.");
        }
        Matcher declared = DECLARATION.matcher(text);
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : separator(text, choices);
        return new TextTable(file, size, charset, separator);
    }

    @Override
    public Rows open() throws IOException {
        int bytesALetter =
                charset.name().contains("UTF-16") ? 2 : charset.name().contains("UTF-32") ? 4 : 1;
        return new TextRows(TextFile.open(file, charset), separator, size / bytesALetter);
    }

    @Override
    public String place(int row) {
        return "line " + row;
    }

    /** The separator that brings out the best header. */
    private static char separator(String head, TableChoices choices) throws IOException {
        char best = ',';
        int bestScore = 0;
        for (char candidate : SEPARATORS) {
            int score = head.indexOf(candidate) < 0 && candidate != ',' ? 0 : score(head, candidate, choices);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static int score(String head, char separator, TableChoices choices) throws IOException {
        List<Row> found = new ArrayList<>();
        try (Rows rows = new TextRows(new StringReader(head), separator, head.length())) {
            for (Row row = rows.next(); row != null && found.size() < HEAD_ROWS; row = rows.next()) {
                found.add(row);
            }
        } catch (BadInputException cutInsideQuotes) {
            // The rows so far are enough to judge by; a real fault is reported when the table is read.
        }
        return found.isEmpty() ? 0 : HeaderRow.score(found.get(HeaderRow.find(found, choices)), choices);
    }
}
