package credence.io.records;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.reshape.Shape;
import credence.io.records.roles.Columns;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells a workbook with a sheet for each region from one with a sheet for each year, or for each version. */
final class RegionSheets {
    private RegionSheets() {}

    /** They have one header with no region in it, and each has mostly other outcomes than the first for the same events. */
    static boolean fit(List<Shape> sheets) {
        List<Columns> all = sheets.stream().map(Shape::columns).toList();
        if (all.size() < 2
                || !all.stream()
                        .allMatch(columns -> columns.header()
                                        .names()
                                        .equals(all.get(0).header().names())
                                && columns.has(Kind.EVENT)
                                && !columns.has(Kind.REGION)
                                && columns.all(Kind.ACTUAL).length == 1)) {
            return false;
        }
        Map<List<String>, String> first = outcomes(all.get(0));
        return IntStream.range(1, all.size()).allMatch(sheet -> mostlyDiffer(first, outcomes(all.get(sheet))));
    }

    private static boolean mostlyDiffer(Map<List<String>, String> first, Map<List<String>, String> second) {
        long differing = second.entrySet().stream()
                .filter(outcome -> !outcome.getValue().equals(first.getOrDefault(outcome.getKey(), outcome.getValue())))
                .count();
        return 2 * differing > Math.min(first.size(), second.size());
    }

    /** Those of the first rows, by the cells that name the event. */
    private static Map<List<String>, String> outcomes(Columns columns) {
        int[] events = columns.all(Kind.EVENT);
        int actual = columns.first(Kind.ACTUAL);
        Map<List<String>, String> outcomes = new HashMap<>();
        for (Row row : columns.header().sample()) {
            if (!Cells.isMissing(row.cell(actual))) {
                outcomes.put(Arrays.stream(events).mapToObj(row::cell).toList(), row.cell(actual));
            }
        }
        return outcomes;
    }
}
