package credence.io.records.reshape;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Amounts;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.io.records.header.ColumnName;
import credence.io.records.header.Headers;
import credence.io.records.roles.Columns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A table whose roles make sense together: its layout, and the columns of each forecast. Internal. */
public final class Shape {
    final TableFile table;
    final Columns columns;
    final List<ColumnGroup> groups;

    /** The sources that the rows name, as far as they are known. */
    final List<String> rowSources;

    /** The region of a table that names none. */
    final String wholeRegion;

    private final Layout layout;
    private final int sourceColumn;

    /**
     * @param sheet the source of forecasts that name none, or nothing
     * @throws BadInputException if the roles make no table
     */
    public Shape(TableFile table, Columns columns, String sheet) {
        this.table = table;
        this.columns = columns;
        for (Kind kind :
                List.of(Kind.SOURCE, Kind.STATISTIC, Kind.SAMPLE, Kind.AS_OF, Kind.ITEM, Kind.EVENT, Kind.REGION)) {
            checkRepeats(kind);
        }
        layout = Layout.of(columns, sheet);
        boolean anyNames = IntStream.range(0, columns.roles().size())
                .filter(column -> columns.roles().get(column).kind() == Kind.IGNORE)
                .filter(column -> Headers.kind(columns.header().name(column)).isEmpty())
                .anyMatch(column -> columns.header().values(column).anyMatch(cell -> !Amounts.isWritten(cell)));
        if (!columns.has(Kind.EVENT) && columns.amounts().length == 0) {
            throw columns.lacking(Kind.EVENT);
        }
        if (!columns.has(Kind.REGION)
                && !(layout instanceof RegionsAcross)
                && (anyNames || !columns.has(Kind.ACTUAL))) {
            throw columns.lacking(Kind.REGION);
        }
        groups = ColumnGroup.of(columns, layout);
        wholeRegion = "Whole area";
        sourceColumn = columns.first(Kind.SOURCE);
        rowSources = columns.header().values(sourceColumn).distinct().toList();
    }

    private Shape(Shape other, List<String> rowSources, String wholeRegion) {
        this.wholeRegion = wholeRegion;
        table = other.table;
        columns = other.columns;
        layout = other.layout;
        sourceColumn = other.sourceColumn;
        groups = other.groups;
        this.rowSources = rowSources;
    }

    Shape withRowSources(List<String> sources) {
        return new Shape(this, sources, wholeRegion);
    }

    /** The same table as that of one region, which its rows and headers do not name. */
    public Shape ofRegion(String region) {
        return new Shape(this, rowSources, region);
    }

    public TableFile table() {
        return table;
    }

    public Columns columns() {
        return columns;
    }

    public String description() {
        return layout.description();
    }

    public boolean hasForecasts() {
        return groups.stream()
                .anyMatch(group ->
                        group.hasForecast() && !isOutcomes(group.place().source()));
    }

    public boolean hasForecastIn(Row row) {
        return groups.stream().anyMatch(group -> group.hasForecastIn(row));
    }

    /** Whether a row has a source's name, or a forecast that needs one. */
    boolean namesSource(Row row) {
        return !row.cell(sourceColumn).isEmpty() || hasForecastIn(row);
    }

    /** Whether a column, or some of the first rows, hold outcomes. */
    public boolean showsOutcomes() {
        return columns.has(Kind.ACTUAL)
                || groups.stream().anyMatch(group -> isOutcomes(group.place().source()))
                || IntStream.of(columns.first(Kind.SOURCE), columns.first(Kind.STATISTIC))
                        .filter(column -> column >= 0)
                        .boxed()
                        .flatMap(columns.header()::values)
                        .anyMatch(this::isOutcomes);
    }

    /** The sources that headers name, with the columns of each. */
    public Map<String, List<Integer>> sourceColumns() {
        Map<String, List<Integer>> sources = new LinkedHashMap<>();
        groups.stream()
                .filter(group -> group.hasForecast() && !group.place().source().isEmpty())
                .forEach(group -> group.forecastColumns()
                        .forEach(sources.computeIfAbsent(group.place().source(), first -> new ArrayList<>())::add));
        return sources;
    }

    /** Whether a source of this name is no forecaster, but the outcomes written like one. */
    boolean isOutcomes(String source) {
        return !columns.has(Kind.ACTUAL) && Headers.speaksOfOutcomes(source);
    }

    /** An event or a region may have several columns, so long as they are not the same one twice. */
    private void checkRepeats(Kind kind) {
        Map<String, Integer> seen = new HashMap<>();
        for (int column : columns.all(kind)) {
            Integer earlier = seen.put(
                    kind == Kind.EVENT || kind == Kind.REGION
                            ? ColumnName.fold(columns.header().name(column))
                            : "",
                    column);
            if (earlier != null) {
                throw columns.repeated(earlier, column);
            }
        }
    }
}
