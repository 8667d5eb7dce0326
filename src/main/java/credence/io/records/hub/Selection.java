package credence.io.records.hub;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a hub's rows are kept as forecasts.
 *
 * @param target null to keep none
 * @param filters the wanted value of some columns, by their names in lower case
 * @param withMedians whether a median may stand for a missing 0.5 quantile
 */
record Selection(
        @Nullable String target,
        String horizon,
        Map<String, String> filters,
        Set<String> excludedSources,
        boolean withMedians) {
    static final Selection NONE = new Selection(null, "", Map.of(), Set.of(), true);

    Selection of(String otherTarget, String otherHorizon) {
        return new Selection(otherTarget, otherHorizon, filters, excludedSources, withMedians);
    }
}
