package credence.io.records.header;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a column that says what each row's number is: 0.1, 90, p95, mean, sd or actual. Internal. */
public final class RowStatistics {
    private RowStatistics() {}

    /** The statistic of each cell that names one. Levels are percentages if any of the cells is above 1. */
    public static Map<String, Statistic> of(List<String> cells) {
        Map<String, Statistic> found = new HashMap<>(Statistic.of(
                // Down a column, p10 is a level even before a higher one turns up.
                cells.stream().anyMatch(cell -> cell.matches("(?i)[pq](?:[1-9]\\d|0\\d)"))
                        ? Stream.concat(cells.stream(), Stream.of("p50")).toList()
                        : cells));
        List<String> numbers = cells.stream()
                .filter(cell -> cell.matches("\\d{0,3}[.,]?\\d{1,20}"))
                .toList();
        boolean percent = numbers.stream().anyMatch(cell -> value(cell) > 1);
        for (String cell : numbers) {
            double level = value(cell) / (percent ? 100 : 1);
            if (Role.isLevel(level)) {
                found.put(cell, Statistic.stated(Role.quantile(level)));
            }
        }
        cells.stream()
                .filter(cell -> Headers.is(cell, Kind.ACTUAL))
                .forEach(cell -> found.put(cell, Statistic.stated(Role.of(Kind.ACTUAL))));
        return found;
    }

    private static double value(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }
}
