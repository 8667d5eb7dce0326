package credence.io.records.reshape;

import credence.io.records.Notices;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.cells.TableFile;
import credence.io.records.cells.Tally;
import credence.io.records.checks.Totals;
import credence.io.records.header.ColumnName;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Passes over the rows that call themselves a total. Totals under other names are left to the checks. */
final class TotalRows {
    private static final int MOST_REMEMBERED = 50_000;
    private static final Set<String> SUMMARIES =
            Set.of("average", "mean", "avg", "median", "all", "sum", "overall", "ytd");

    private final TableFile table;
    private final int[] columns;
    private final int eventColumn;
    private final Map<String, Boolean> known = new HashMap<>();
    private final String[] ordinary;
    private final Set<String> names = new TreeSet<>(Cells.NATURAL_ORDER);
    private final Tally rows = new Tally();

    TotalRows(Shape shape, TableChoices choices) {
        table = shape.table;
        eventColumn = shape.columns.first(Kind.EVENT);
        // Where every row is a total, it is all that there is to plan for.
        columns = Stream.of(Kind.EVENT, Kind.REGION, Kind.SOURCE)
                .flatMapToInt(kind -> Arrays.stream(shape.columns.all(kind)))
                .filter(column -> choices.allows(Tidying.TOTALS)
                        && shape.columns.header().values(column).anyMatch(cell -> !Totals.isNamed(cell)))
                .toArray();
        ordinary = new String[columns.length];
        Arrays.fill(ordinary, "");
    }

    /** The cell that marks the row as a total, or nothing. */
    String mark(Row row) {
        for (int place = 0; place < columns.length; place++) {
            String cell = row.cell(columns[place]);
            if (cell.equals(ordinary[place])) {
                continue;
            }
            if (isTotal(cell) || (columns[place] == eventColumn && SUMMARIES.contains(ColumnName.fold(cell)))) {
                if (names.size() < MOST_REMEMBERED) {
                    names.add(cell);
                }
                rows.add(() -> table.place(row.number()));
                return cell;
            }
            ordinary[place] = cell;
        }
        return "";
    }

    void finish(Notices notices) {
        if (!rows.isEmpty()) {
            notices.add(Tidying.TOTALS.notice(Cells.quoteAll(names)
                    + (names.size() == 1 ? " looks like the total" : " look like totals")
                    + " of other rows. Left out, so that no demand counts twice: " + rows.describe("row") + "."));
        }
    }

    private boolean isTotal(String cell) {
        return known.size() < MOST_REMEMBERED ? known.computeIfAbsent(cell, Totals::isNamed) : Totals.isNamed(cell);
    }
}
