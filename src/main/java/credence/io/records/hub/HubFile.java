package credence.io.records.hub;

import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.ParquetTable;
import credence.io.records.cells.Row;
import credence.io.records.cells.Rows;
import credence.io.records.cells.TableFile;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.study.Progress;
import credence.time.Dates;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One CSV or Parquet file of a hub, read a row at a time. Folders named like {@code as_of=2026-01-03} count as columns. */
final class HubFile implements Closeable {
    static final String NO_HORIZON = "NA";

    /** The region of a hub that has no locations. */
    private static final String ONE_PLACE = "Whole area";

    private static final Pattern ROUND_IN_NAME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final HubConfig config;
    private final TableFile table;
    private final Rows rows;
    private final List<String> headers = new ArrayList<>();
    private final List<String> constants = new ArrayList<>();
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final Progress progress;
    private final int location;
    private final int reference;
    private final @Nullable LocalDate roundInName;
    private Row row = new Row(0, List.of(), new BitSet());

    HubFile(Path file, Path root, HubConfig config, Progress progress) throws IOException {
        this.progress = progress;
        this.config = config;
        table = ParquetTable.isParquet(file)
                ? new ParquetTable(file)
                : TableFile.of(file, TableChoices.NONE, warning -> {});
        List<Row> head = table.head();
        Row header = head.stream()
                .filter(each -> each.cells().stream().anyMatch("location"::equalsIgnoreCase))
                .findFirst()
                .or(() -> head.stream().findFirst())
                .orElseThrow(() -> new BadInputException("The file is empty."));
        if (header.cell(0).startsWith("version https://git-lfs")) {
            throw new BadInputException("It only points to the data in Git LFS. Fetch them with git lfs pull.");
        }
        for (Path folder : file.startsWith(root) ? root.relativize(file) : List.<Path>of()) {
            String[] pair = folder.toString().split("=", 2);
            if (pair.length == 2) {
                headers.add(pair[0].toLowerCase(Locale.ROOT));
                constants.add(decoded(pair[1]));
            }
        }
        header.cells().forEach(cell -> headers.add(cell.toLowerCase(Locale.ROOT)));
        location = column("location");
        reference = column(config.referenceColumns());
        Matcher named = ROUND_IN_NAME.matcher(String.valueOf(file.getFileName()));
        roundInName = named.lookingAt() ? parsed(named.group()).orElse(null) : null;
        rows = table.open();
        rows.take(head.indexOf(header) + 1);
    }

    static boolean isTable(Path file) {
        return file.toString().matches("(?is).*\\.(csv|parquet|pqt?)");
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

    List<String> headers() {
        return headers;
    }

    /** The column of this name, or -1. */
    int column(String name) {
        return headers.indexOf(name);
    }

    /** The column with the first of these names that the file has, or -1. */
    int column(List<String> names) {
        return names.stream()
                .mapToInt(this::column)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    int require(List<String> names) {
        if (column(names) < 0) {
            throw new BadInputException("It has no column " + String.join(" or ", names) + ".");
        }
        return column(names);
    }

    boolean hasLocation() {
        return location >= 0 || config.isOfOnePlace();
    }

    int targetColumn() {
        return column(config.targetColumns());
    }

    /** The column of the date that a row is of, or -1. A hub may name its observations' date like its rounds'. */
    int dateColumn() {
        return column(config.dateColumns().stream()
                .filter(name -> column(name) != reference || column("horizon") < 0)
                .toList());
    }

    /** Beside a horizon, and with no reference date, a model's bare "date" is the day that the forecast was made. */
    int forecastDateColumn() {
        return dateColumn() == column("date") && reference < 0 && column("horizon") >= 0 ? -1 : dateColumn();
    }

    int requireDate() {
        return dateColumn() < 0 ? require(List.of("target_end_date", "date")) : dateColumn();
    }

    /** Whether it holds an oracle's value for each round, which need not have a date of its own. */
    boolean isByRound() {
        return column("oracle_value") >= 0 && reference >= 0 && reference != dateColumn();
    }

    /** The columns that divide a forecast further, such as an age group, by name. */
    Map<String, Integer> tasks() {
        Map<String, Integer> tasks = new TreeMap<>();
        headers.stream()
                .filter(header ->
                        config.isTask(header) && !ObservationFiles.VALUE.contains(header) && !header.equals("as_of"))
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
            throw new BadInputException(StringUtils.capitalize(place()) + " has "
                    + Numbers.count(row.cells().size(), "cell") + ", and the header has "
                    + (headers.size() - constants.size()) + ".");
        }
        return true;
    }

    /** Such as "line 7". */
    String place() {
        return table.place(row.number());
    }

    String location() {
        if (!hasLocation()) {
            throw new BadInputException("It has no column location.");
        }
        return location < 0 ? ONE_PLACE : text(location);
    }

    /** The date that the horizon counts from: the row's, or else the round's in the file's name. */
    @Nullable
    LocalDate reference() {
        LocalDate own = reference >= 0 && config.isRound(headers.get(reference))
                ? parsed(text(reference)).orElse(null)
                : date(reference);
        return own == null ? roundInName : own;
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
                        cell -> parsed(cell).orElseThrow(() -> fault(column, "a date such as 2026-04-03")));
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    private static Optional<LocalDate> parsed(String cell) {
        return Dates.parts(cell)
                .filter(parts -> parts.numbers().get(0).length() == 4)
                .flatMap(parts -> parts.in("ymd"))
                .map(LocalDateTime::toLocalDate);
    }

    /** A folder's name spells a value as a web address would, but keeps a plus sign. */
    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return value;
        }
    }

    private BadInputException fault(int column, String wanted) {
        return new BadInputException("In " + place() + ", " + headers.get(column) + " is " + Cells.quote(text(column))
                + ", and should be " + wanted + ".");
    }
}
