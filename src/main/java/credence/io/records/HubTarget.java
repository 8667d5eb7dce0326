package credence.io.records;

import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * What a hub's quantile forecasts offer for one target.
 *
 * @param tasks the values of each further task column that has several, such as an age group
 */
public record HubTarget(
        String name,
        List<String> horizons,
        List<String> regions,
        List<String> sources,
        Map<String, List<String>> tasks) {
    public HubTarget {
        horizons = List.copyOf(horizons);
        regions = List.copyOf(regions);
        sources = List.copyOf(sources);
        tasks = Collections.unmodifiableMap(new TreeMap<>(tasks));
    }

    /** Collects a target's names as files are read. */
    static final class Builder {
        final Set<String> horizons = new HashSet<>();
        final Set<String> locations = new HashSet<>();
        final Set<String> sources = new HashSet<>();
        final Map<String, Set<String>> tasks = new HashMap<>();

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

        private static List<String> sorted(Collection<String> names) {
            return names.stream().sorted(Cells.NATURAL_ORDER).toList();
        }
    }
}
