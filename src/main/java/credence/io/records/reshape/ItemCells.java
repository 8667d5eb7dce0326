package credence.io.records.reshape;

import credence.io.Csv;
import credence.io.records.Notice;
import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.collect.RecordsBuilder;
import credence.io.records.roles.Columns;
import credence.scenario.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a row's item, and refuses a table whose forecasts or outcomes are of several items. */
final class ItemCells {
    private static final int MOST_OFFERED = 8;

    /** A source's forecast or, with source -1, the outcome. */
    private record Need(int event, int region, int source) {}

    private final Columns columns;
    private final int column;
    private final RecordsBuilder builder;
    private final Map<Need, String> firstItems = new HashMap<>();

    /** Those for which a row repeats another item's need, which shows that it is one need for both. */
    private final Set<String> sharing = new HashSet<>();

    ItemCells(Columns columns, RecordsBuilder builder) {
        this.columns = columns;
        this.builder = builder;
        column = columns.first(Kind.ITEM);
    }

    boolean isNamedIn(Row row) {
        return column >= 0 && !Cells.isMissing(row.cell(column));
    }

    /** Nothing where the row names none. */
    String of(Row row) {
        return isNamedIn(row) ? builder.item(Csv.unguard(row.cell(column))) : "";
    }

    /** Notes that a row states a need. */
    void noteNeed(Row row, int event, int region, int source) {
        String item = of(row);
        String first = item.isEmpty() ? null : firstItems.putIfAbsent(new Need(event, region, source), item);
        if (first != null && !first.equals(item)) {
            sharing.addAll(List.of(first, item));
        }
    }

    /** Rows that never meet cannot disagree, and would be summed over regions or blended all the same. */
    void finish() {
        Set<String> items = new HashSet<>(firstItems.values());
        if (items.size() > 1 && !sharing.containsAll(items)) {
            throw refusal("The forecasts or outcomes are of several items.", columns, items.stream())
                    .refusal();
        }
    }

    /** @param fault a sentence on what was found */
    static Notice refusal(String fault, Columns columns, Stream<String> items) {
        String name = columns.header().name(columns.first(Kind.ITEM));
        List<String> names = items.filter(item -> !item.isEmpty())
                .distinct()
                .limit(MOST_OFFERED)
                .sorted(Cells.NATURAL_ORDER)
                .toList();
        Notice notice = Notice.of(
                        fault + " Column " + Cells.quote(name) + " has " + Cells.quoteAll(names)
                                + ", which cannot be added up. Sources forecast one need, such as people, and each item's demand follows from it. Give that need, or choose one item.")
                .withOption("For example, use --where " + Cells.quote(name + "=" + names.get(0)) + ".");
        for (String item : names) {
            notice = notice.withAction("Only " + Words.clip(item, 20), choices -> choices.withWhere(name, item));
        }
        return notice;
    }
}
