package credence.scenario;

import java.util.Map;

/** Gives a scenario's regions their outlines, and takes them away. Internal. */
public final class Geography {
    private Geography() {}

    public static boolean hasOutlines(Scenario scenario) {
        return scenario.regions().stream().anyMatch(region -> region.outline() != null);
    }

    /** @param outlines by the region's name; a region that has none here keeps its own */
    public static Scenario withOutlines(Scenario scenario, Map<String, Outline> outlines) {
        return scenario.withRegions(scenario.regions().stream()
                .map(region ->
                        outlines.containsKey(region.name()) ? region.withOutline(outlines.get(region.name())) : region)
                .toList());
    }

    public static Scenario withoutOutlines(Scenario scenario) {
        return scenario.withRegions(scenario.regions().stream()
                .map(region -> region.withOutline(null))
                .toList());
    }
}
