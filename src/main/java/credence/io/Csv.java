package credence.io;

import credence.scenario.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables as UTF-8 text that does not depend on the locale, and in which no name can become a formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");

    private Csv() {}

    public static void write(Table table, Path file) {
        WholeFile.write(file, content(table));
    }

    public static WholeFile.Content content(Table table) {
        return stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            // Excel reads a file without the mark in the system's code page; scripts prefer none, so add it only where
            // it matters.
            if (Stream.concat(Stream.of(table.columns()), table.rows().stream())
                    .flatMap(List::stream)
                    .anyMatch(
                            cell -> cell instanceof String text && text.chars().anyMatch(letter -> letter > 127))) {
                out.write('\uFEFF');
            }
            print(
                    table,
                    new CSVPrinter(
                            out,
                            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get()));
        };
    }

    /** The table with tabs between cells, as spreadsheets paste it. */
    public static String forClipboard(Table table) {
        StringBuilder text = new StringBuilder();
        try {
            print(
                    table,
                    new CSVPrinter(
                            text,
                            CSVFormat.DEFAULT
                                    .builder()
                                    .setDelimiter('\t')
                                    .setRecordSeparator('\n')
                                    .get()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Drops the apostrophe that writing puts before a name such as {@code =1+1}. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static void print(Table table, CSVPrinter printer) throws IOException {
        printer.printRecord(table.columns().stream().map(Csv::text).toList());
        for (List<Object> row : table.rows()) {
            printer.printRecord(row.stream().map(Csv::text).toList());
        }
        printer.flush();
    }

    private static String text(Object cell) {
        if (cell instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "";
        }
        String text = cell.toString();
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
