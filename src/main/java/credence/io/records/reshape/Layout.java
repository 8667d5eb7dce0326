package credence.io.records.reshape;

import credence.io.records.Role.Kind;
import credence.io.records.roles.Columns;
import java.util.Arrays;

/** What a table writes across its columns, and not down its rows. A new layout is a new class listed here. */
interface Layout {
    /** The source of a table that names none. */
    String ONLY_SOURCE = "Forecast";

    /** @param sheet the source of forecasts that name none, or nothing */
    static Layout of(Columns columns, String sheet) {
        if (!columns.has(Kind.EVENT)) {
            return columns.hasStock()
                            && Arrays.stream(columns.amounts())
                                    .allMatch(column ->
                                            columns.roles().get(column).kind().isStock())
                    ? new StockList()
                    : new EventsAcross(columns, sheet);
        }
        if (RegionsAcross.fits(columns, sheet)) {
            return new RegionsAcross(columns, sheet);
        }
        return columns.has(Kind.SOURCE) ? new NothingAcross() : new SourcesAcross(columns, sheet);
    }

    /** What the header of a column of amounts says of its numbers. */
    Place place(int column);

    /** For the user to check. */
    String description();
}
