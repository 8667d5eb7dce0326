package credence.io.records;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a hub's forecasts offer for one target.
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
}
