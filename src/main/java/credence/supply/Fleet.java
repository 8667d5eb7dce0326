package credence.supply;

import credence.scenario.Position;
import credence.scenario.Words;
import credence.scenario.items.Ranges;
import credence.scenario.items.Vehicle;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The vehicle, and where it can go how often. Roads are closed in each item's own network, as they are without one.
 *
 * @param trips the most that each place can make; a place that is not named has no limit
 * @param positions of the places that have one; a distance is 0 where either place has none
 */
public record Fleet(Vehicle vehicle, Map<String, Integer> trips, Map<String, Position> positions) {
    public Fleet {
        trips = Map.copyOf(trips);
        positions = Map.copyOf(positions);
        trips.forEach((place, count) -> Ranges.quantity(count, "The number of trips (trips) of \"" + place + "\""));
    }

    /** Says so where distance matters, and counts as 0 for some of these places. */
    public Optional<String> unplacedWarning(List<String> places) {
        List<String> unplaced =
                places.stream().filter(place -> !positions.containsKey(place)).toList();
        return (vehicle.perKm() > 0 || vehicle.hasSpeed()) && !unplaced.isEmpty()
                ? Optional.of("There is no position for " + Words.list(unplaced)
                        + ", so trips to and from there count as 0 km.")
                : Optional.empty();
    }

    /** Infinite for no limit. */
    double tripsFrom(String place) {
        Integer most = trips.get(place);
        return most == null ? Double.POSITIVE_INFINITY : most;
    }

    double km(String from, String to) {
        Position start = positions.get(from);
        Position end = positions.get(to);
        return start == null || end == null ? 0 : start.kmTo(end);
    }
}
