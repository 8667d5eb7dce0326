package credence.io.records;

import credence.io.records.cells.Cells;
import credence.io.records.cells.Dates;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.cells.TableFile;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.study.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One CSV file of a hub, read a row at a time. Folders named like {@code as_of=2026-01-03} count as columns. */
final class HubFile implements Closeable {
    static final String NO_HORIZON = "NA";

    private static final Set<String> STANDARD = Set.of(
            "",
            "reference_date",
            "origin_date",
            "forecast_date",
            "target",
            "horizon",
            "target_end_date",
            "target_date",
            "location",
            "location_name",
            "output_type",
            "output_type_id",
            "value",
            "model_id",
            "model");

    private final Rows rows;
    private final List<String> headers = new ArrayList<>();
    private final List<String> constants = new ArrayList<>();
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final Progress progress;
    private Row row = new Row(0, List.of(), new BitSet());

    HubFile(Path file, Path root, Progress progress) throws IOException {
        this.progress = progress;
        TableFile table = TableFile.of(file, TableChoices.NONE, warning -> {});
        List<Row> head = table.head();
        Row header = head.stream()
                .filter(each -> each.cells().stream().anyMatch("location"::equalsIgnoreCase))
                .findFirst()
                .or(() -> head.stream().findFirst())
                .orElseThrow(() -> new BadInputException("The file is empty."));
        for (Path folder : file.startsWith(root) ? root.relativize(file) : List.<Path>of()) {
            String[] pair = folder.toString().split("=", 2);
            if (pair.length == 2) {
                headers.add(pair[0]);
                constants.add(pair[1].replace("%20", " "));
            }
        }
        header.cells().forEach(cell -> headers.add(cell.toLowerCase(Locale.ROOT)));
        rows = table.open();
        rows.take(head.indexOf(header) + 1);
    }

    static boolean isCsv(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    /** The data files in and below a folder, in order; none if there is no such folder. */
    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, 6, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile)
                    .filter(file ->
                            !String.valueOf(file.getFileName()).matches("(?i)\\..*|readme.*|licen[cs]e.*|.*\\.md"))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** One spelling for a location code that some files give without its leading zero. */
    static String code(String location) {
        return location.length() > 1 && location.charAt(0) == '0' && location.matches("\\d+")
                ? location.replaceFirst("^0+(?=.)", "")
                : location;
    }

    /** One spelling for a horizon: a whole number, or NA. */
    static String horizon(String cell) {
        if (cell.length() == 1) {
            return cell;
        }
        return Cells.isMissing(cell) ? NO_HORIZON : cell.replaceFirst("^\\+|\\.0*$", "");
    }

    /** The column with the first of these names that the file has, or -1. */
    int column(String... names) {
        return Arrays.stream(names)
                .mapToInt(headers::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    int require(String... names) {
        if (column(names) < 0) {
            throw new BadInputException("It has no column " + String.join(" or ", names) + ".");
        }
        return column(names);
    }

    /** The columns that divide a forecast further, such as an age group, by name. */
    Map<String, Integer> tasks() {
        Map<String, Integer> tasks = new TreeMap<>();
        headers.stream()
                .filter(header -> !STANDARD.contains(header))
                .forEach(header -> tasks.put(header, column(header)));
        return tasks;
    }

    boolean next() throws IOException {
        Row next = rows.next();
        if (next == null) {
            return false;
        }
        progress.checkCancelled();
        row = next;
        if (constants.size() + row.cells().size() != headers.size()) {
            throw new BadInputException(
                    "Line " + line() + " has " + Numbers.count(row.cells().size(), "cell") + ", and the header has "
                            + (headers.size() - constants.size()) + ".");
        }
        return true;
    }

    int line() {
        return row.number();
    }

    /** The cell, or nothing if the column is -1. */
    String text(int column) {
        return column < 0
                ? ""
                : column < constants.size() ? constants.get(column) : row.cell(column - constants.size());
    }

    /** Whether the row has the wanted value in each filter's column that the file has. */
    boolean passes(Map<String, String> filters) {
        return filters.isEmpty()
                || filters.entrySet().stream()
                        .allMatch(filter -> column(filter.getKey()) < 0
                                || text(column(filter.getKey())).equals(filter.getValue()));
    }

    /** The number, which hubs write with a point, or NaN if it is missing. */
    double number(int column) {
        String cell = text(column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        double value = cell.indexOf(',') >= 0
                ? Double.NaN
                : Numeral.of(cell).map(Numeral::withPoint).orElse(Double.NaN);
        if (Double.isNaN(value) || Math.abs(value) > Limits.MAGNITUDE) {
            throw fault(column, "a number up to 1e15");
        }
        return value + 0.0;
    }

    /** The date, which hubs write year first, or null if it is missing. */
    @Nullable
    LocalDate date(int column) {
        return Cells.isMissing(text(column))
                ? null
                : dates.computeIfAbsent(
                        text(column),
                        cell -> Dates.parts(cell)
                                .filter(parts -> parts.numbers().get(0).length() == 4)
                                .flatMap(parts -> parts.in("ymd"))
                                .orElseThrow(() -> fault(column, "a date such as 2026-04-03"))
                                .toLocalDate());
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    private BadInputException fault(int column, String wanted) {
        return new BadInputException("Line " + line() + " has " + Cells.quote(text(column)) + " for "
                + headers.get(column) + ", which should be " + wanted + ".");
    }
}
