package credence.io.records.reshape;

import credence.io.records.Role.Kind;
import credence.io.records.header.Headers;
import credence.io.records.roles.Columns;
import java.util.Arrays;
import java.util.Set;

/** The wide layout: a column for each source, and perhaps more for its spread or range. */
record SourcesAcross(Columns columns, String sheet) implements Layout {
    @Override
    public Place place(int column) {
        Kind kind = columns.roles().get(column).kind();
        if (kind == Kind.ACTUAL || kind.isSupply()) {
            return Place.IN_ROWS;
        }
        String owner = columns.owner(column);
        if (kind == Kind.FORECAST && columns.header().name(column).isEmpty()) {
            return new Place("", "", "Column " + (column + 1));
        }
        return new Place("", "", isBare(owner) ? bareSource(column) : owner);
    }

    @Override
    public String description() {
        return columns.has(Kind.FORECAST) || columns.has(Kind.QUANTILE)
                ? "Wide layout: each Forecast column is a source, named by its header."
                : "No forecasts: each row names its event and place.";
    }

    /** A column such as "mean" or "sd", which names no source. */
    private String bareSource(int column) {
        int[] forecasts = columns.all(Kind.FORECAST);
        boolean allBare = Arrays.stream(forecasts).allMatch(other -> isBare(columns.owner(other)));
        boolean anyBareSpread = Arrays.stream(columns.amounts())
                .anyMatch(other -> Set.of(Kind.SD, Kind.QUANTILE)
                                .contains(columns.roles().get(other).kind())
                        && isBare(columns.owner(other)));
        if (allBare && forecasts.length <= 1 && (anyBareSpread || !sheet.isEmpty() || columns.has(Kind.STATISTIC))) {
            return sheet.isEmpty() ? ONLY_SOURCE : sheet;
        }
        if (columns.roles().get(column).kind() == Kind.FORECAST) {
            return columns.header().name(column);
        }
        return Arrays.stream(forecasts)
                .filter(other -> forecasts.length == 1 || isBare(columns.owner(other)))
                .mapToObj(other -> place(other).source())
                .findFirst()
                .orElseThrow(() -> columns.lacking(Kind.SOURCE));
    }

    private static boolean isBare(String owner) {
        return owner.isEmpty() || Headers.is(owner, Kind.FORECAST);
    }
}
