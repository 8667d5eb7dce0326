package credence.io.records.header;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.scenario.Limits;
import credence.time.Periods;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the header from a title above it and from the records below. Internal. */
public final class HeaderRow {
    private static final Set<Kind> REQUIRED = Set.of(Kind.EVENT, Kind.REGION, Kind.ACTUAL);
    private static final int FEWEST_COLUMNS = 4;
    private static final int MOST_CELLS = 2 * Limits.SOURCES + 100;

    private HeaderRow() {}

    /** The place of the header among a table's first rows. */
    public static int find(List<Row> rows, TableChoices choices) {
        int best = -1;
        int bestScore = 0;
        for (int place = 0; place < rows.size(); place++) {
            Row row = rows.get(place);
            if (named(row, choices).size() >= 2 && score(row, choices) > bestScore) {
                best = place;
                bestScore = score(row, choices);
            }
            if (best >= 0
                    && place > best + FEWEST_COLUMNS
                    && named(rows.get(best), choices).containsAll(REQUIRED)) {
                break;
            }
        }
        int widest = Math.min(
                FEWEST_COLUMNS, rows.stream().mapToInt(Row::filled).max().orElse(0));
        return best >= 0
                ? best
                : IntStream.range(0, rows.size())
                        .filter(place -> rows.get(place).filled() >= widest)
                        .findFirst()
                        .orElse(0);
    }

    /** Higher for a row that is more like a header. */
    public static int score(Row row, TableChoices choices) {
        return 1000 * named(row, choices).size() + Math.min(999, row.filled());
    }

    /** Which of the event, the region and the outcome the row names. */
    static Set<Kind> named(Row row, TableChoices choices) {
        Set<Kind> kinds = row.cells().stream()
                .limit(MOST_CELLS)
                .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)))
                .flatMap(cell -> choices.role(-1, cell).map(Role::kind).or(() -> Headers.kind(cell)).stream())
                .filter(REQUIRED::contains)
                .collect(Collectors.toCollection(HashSet::new));
        // Dates beside the regions' header are events, written across.
        if (kinds.contains(Kind.REGION)
                && row.cells().stream().limit(MOST_CELLS).anyMatch(Periods::isDated)
                && row.cells().stream().noneMatch(cell -> Numeral.of(cell).isPresent())) {
            kinds.add(Kind.EVENT);
        }
        return kinds;
    }
}
