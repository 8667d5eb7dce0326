package credence.scenario.items;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * All that goes from one place to another.
 *
 * @param vehicles the number of trips
 * @param cargo amounts by item name, in the order of the items, and without those that are not carried
 * @param km one way
 * @param hours one way; 0 if the vehicle has no speed
 * @param cost of the trips, and of moving each unit where that has a cost of its own
 */
public record Load(
        String from,
        String to,
        long vehicles,
        Map<String, Double> cargo,
        double weight,
        double km,
        double hours,
        double cost) {
    public Load {
        cargo = Collections.unmodifiableMap(new LinkedHashMap<>(cargo));
    }
}
