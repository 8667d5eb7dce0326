package credence.io.records;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to take from a forecast hub.
 *
 * @param target null if the hub has only one
 * @param horizon a whole number or NA; null for 0, or for the only one that the target has
 * @param filters the value to keep of each further task column, such as an age group
 * @param observations the file of observations, or null to find it
 * @param decisions the value to take for a {@link HubDecision}, by its id
 */
public record HubChoices(
        @Nullable String target,
        @Nullable String horizon,
        Set<String> excludedRegions,
        Set<String> excludedSources,
        Map<String, String> filters,
        @Nullable Path observations,
        Map<String, String> decisions) {
    public HubChoices {
        excludedRegions = Set.copyOf(excludedRegions);
        excludedSources = Set.copyOf(excludedSources);
        filters = Map.copyOf(filters);
        decisions = Map.copyOf(decisions);
    }

    /** Choices that leave every decision to the reader. */
    public HubChoices(
            @Nullable String target,
            @Nullable String horizon,
            Set<String> excludedRegions,
            Set<String> excludedSources,
            Map<String, String> filters,
            @Nullable Path observations) {
        this(target, horizon, excludedRegions, excludedSources, filters, observations, Map.of());
    }
}
