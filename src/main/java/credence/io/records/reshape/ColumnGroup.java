package credence.io.records.reshape;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.header.QuantileHeaders;
import credence.io.records.roles.Columns;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The columns that belong to one place, and so make one forecast of each row. A column that it lacks is -1.
 *
 * @param quantiles by rising level
 * @param pointIsMiddle whether the forecast's own value stands in the middle of its quantiles, as it does in a range
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every cell, and never compared.
record ColumnGroup(
        Place place,
        int actual,
        int mean,
        int sd,
        List<SupplyColumn> supplies,
        int[] quantiles,
        double[] levels,
        boolean pointIsMiddle) {
    /** A column of what was sent, of budgets or of stock. */
    record SupplyColumn(Kind kind, int column) {}

    /** @throws BadInputException if the roles make no table */
    static List<ColumnGroup> of(Columns columns, Layout layout) {
        Map<Place, Place> spellings = new HashMap<>();
        Map<Place, Map<Role, Integer>> groups = new LinkedHashMap<>();
        Arrays.stream(columns.all(Kind.FORECAST))
                .mapToObj(layout::place)
                .forEach(place -> spellings.putIfAbsent(place.folded(), place));
        for (int column : columns.amounts()) {
            Place written = layout.place(column);
            Role role = columns.roles().get(column);
            Place place = role.kind() == Kind.FORECAST
                    ? written
                    : spellings.computeIfAbsent(written.folded(), first -> written);
            Integer earlier =
                    groups.computeIfAbsent(place, first -> new HashMap<>()).put(role, column);
            if (earlier != null) {
                throw columns.repeated(earlier, column);
            }
        }
        return groups.entrySet().stream()
                .map(group -> of(columns, group.getKey(), group.getValue()))
                .toList();
    }

    boolean hasForecast() {
        return mean >= 0 || quantiles.length > 0;
    }

    /** A budget is the whole event's. */
    boolean needsRegion() {
        return actual >= 0 || hasForecast() || supplies.stream().anyMatch(supply -> supply.kind() != Kind.BUDGET);
    }

    /** The column of the one number that a row has when it is no whole forecast. */
    int middle() {
        return mean >= 0 ? mean : quantiles[quantiles.length / 2];
    }

    boolean hasForecastIn(Row row) {
        return !Cells.isMissing(row.cell(mean))
                || Arrays.stream(quantiles).anyMatch(column -> !Cells.isMissing(row.cell(column)));
    }

    boolean isEmptyIn(Row row) {
        return !hasForecastIn(row)
                && row.cell(actual).isEmpty()
                && supplies.stream()
                        .allMatch(supply -> row.cell(supply.column()).isEmpty());
    }

    IntStream forecastColumns() {
        return IntStream.concat(IntStream.of(mean, sd), Arrays.stream(quantiles))
                .filter(column -> column >= 0);
    }

    private static ColumnGroup of(Columns columns, Place place, Map<Role, Integer> roles) {
        ToIntFunction<Kind> column = kind -> roles.getOrDefault(Role.of(kind), -1);
        List<Role> quantiles = roles.keySet().stream()
                .filter(role -> role.kind() == Kind.QUANTILE)
                .sorted(Comparator.comparingDouble(Role::level))
                .toList();
        boolean middle = roles.containsKey(Role.of(Kind.FORECAST)) || roles.containsKey(Role.quantile(0.5));
        if (!middle && quantiles.size() < 2 && (!quantiles.isEmpty() || column.applyAsInt(Kind.SD) >= 0)) {
            throw columns.lacking(columns.has(Kind.SOURCE) ? Kind.FORECAST : Kind.SOURCE);
        }
        return new ColumnGroup(
                place,
                column.applyAsInt(Kind.ACTUAL),
                column.applyAsInt(Kind.FORECAST),
                column.applyAsInt(Kind.SD),
                Arrays.stream(Kind.values())
                        .filter(kind -> kind.isSupply() && column.applyAsInt(kind) >= 0)
                        .map(kind -> new SupplyColumn(kind, column.applyAsInt(kind)))
                        .toList(),
                quantiles.stream()
                        .mapToInt(role -> roles.getOrDefault(role, -1))
                        .toArray(),
                quantiles.stream().mapToDouble(Role::level).toArray(),
                quantiles.size() > 1
                        && (!columns.has(Kind.SOURCE)
                                || QuantileHeaders.levels(columns.header().names())
                                        .isEmpty()));
    }
}
