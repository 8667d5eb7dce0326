package credence.io.records.hub;

import credence.io.records.HubTarget;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Collects what is on offer for one target as files are read. */
final class Offer {
    static final int MOST_TASK_VALUES = 200;

    final Set<String> horizons = new HashSet<>();
    final Set<String> locations = new HashSet<>();
    final Set<String> sources = new HashSet<>();

    /** The values of every further task column, even where there is only one. */
    final Map<String, Set<String>> tasks = new HashMap<>();

    /** Notes a column's value, unless it is missing or the column has too many to choose from. */
    static void note(Map<String, Set<String>> columns, String column, String value) {
        Set<String> values = columns.computeIfAbsent(column, same -> new HashSet<>());
        if (values.size() < MOST_TASK_VALUES && !values.contains(value) && !Cells.isMissing(value)) {
            values.add(value);
        }
    }

    static List<String> sorted(Collection<String> names) {
        return names.stream().sorted(Cells.NATURAL_ORDER).toList();
    }

    HubTarget finish(String name) {
        Map<String, List<String>> several = new HashMap<>();
        tasks.forEach((task, values) -> {
            if (values.size() > 1) {
                several.put(task, sorted(values));
            }
        });
        Collection<String> fullestSpellings = locations.stream()
                .collect(Collectors.toMap(
                        HubFile::code,
                        location -> location,
                        BinaryOperator.maxBy(Comparator.comparing(String::length))))
                .values();
        Comparator<String> byValue = Comparator.comparing(
                horizon -> Numeral.of(horizon).map(Numeral::withPoint).orElse(Double.NaN));
        return new HubTarget(
                name,
                sorted(horizons).stream().sorted(byValue).toList(),
                sorted(fullestSpellings),
                sorted(sources),
                several);
    }
}
