package credence.supply;

import credence.scenario.Position;
import java.util.Map;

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
