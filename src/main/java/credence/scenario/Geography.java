package credence.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Gives a scenario's places their outlines and positions. Internal. */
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

    /** @param positions by the place's name; a place that has a position keeps it */
    public static Scenario withPositions(Scenario scenario, Map<String, Position> positions) {
        Logistics old = scenario.logistics();
        Map<String, Position> all = new HashMap<>(positions);
        all.keySet().retainAll(Set.copyOf(scenario.placeNames()));
        all.putAll(old.positions());
        return scenario.withLogistics(new Logistics(old.depots(), old.onHand(), all, old.moving(), old.routes()));
    }

    public static Scenario withoutOutlines(Scenario scenario) {
        return scenario.withRegions(scenario.regions().stream()
                .map(region -> region.withOutline(null))
                .toList());
    }
}
