package credence.scenario;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** How two scenarios' stock, places and moving costs differ, in words. */
final class LogisticsDifference {
    private LogisticsDifference() {}

    static List<Difference> between(Logistics before, Logistics after) {
        Map<String, String> was = inputs(before);
        Map<String, String> is = inputs(after);
        TreeSet<String> inputs = new TreeSet<>(was.keySet());
        inputs.addAll(is.keySet());
        return inputs.stream()
                .map(input -> new Difference(input, was.getOrDefault(input, "none"), is.getOrDefault(input, "none")))
                .filter(difference -> !difference.before().equals(difference.after()))
                .toList();
    }

    private static Map<String, String> inputs(Logistics logistics) {
        Map<String, String> inputs = new TreeMap<>();
        logistics.onHand().forEach((place, units) -> inputs.put("On hand in " + place, Numbers.exact(units)));
        logistics
                .positions()
                .forEach((place, at) ->
                        inputs.put("Position of " + place, Numbers.exact(at.lat()) + ", " + Numbers.exact(at.lon())));
        logistics
                .routes()
                .forEach(route -> inputs.put(
                        "Route from " + route.from() + " to " + route.to(),
                        route.isClosed() ? "closed" : Numbers.exact(route.cost())));
        inputs.put("Depots", logistics.depots().isEmpty() ? "none" : String.join(", ", logistics.depots()));
        inputs.put("Cost of moving a unit", Numbers.exact(logistics.moving().perUnit()));
        inputs.put("Cost of a kilometre", Numbers.exact(logistics.moving().perKm()));
        inputs.put("Longest move", Domain.limit().show(logistics.moving().maxKm()));
        return inputs;
    }
}
