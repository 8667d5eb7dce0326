package credence.scenario.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Units by the name of a region or a depot. */
public final class PlaceUnits {
    private PlaceUnits() {}

    /** @param units one for each place; NaN leaves it out */
    public static Map<String, Double> of(List<String> places, double... units) {
        Map<String, Double> named = new HashMap<>();
        for (int place = 0; place < units.length; place++) {
            if (!Double.isNaN(units[place])) {
                named.put(places.get(place), units[place]);
            }
        }
        return checked(named);
    }

    /** @param units NaN to leave the place out */
    public static Map<String, Double> with(Map<String, Double> old, String place, double units) {
        Map<String, Double> changed = new HashMap<>(old);
        changed.compute(place, (name, before) -> Double.isNaN(units) ? null : units);
        return changed;
    }

    /** @param name gives each place's new name, or an empty one if it is gone */
    public static Map<String, Double> renamed(Map<String, Double> old, UnaryOperator<String> name) {
        Map<String, Double> changed = new HashMap<>();
        old.forEach((place, units) -> changed.putIfAbsent(name.apply(place), units));
        changed.remove("");
        return changed;
    }

    static Map<String, Double> checked(Map<String, Double> units) {
        if (units.isEmpty()) {
            return Map.of();
        }
        Map<String, Double> copy = new HashMap<>();
        units.forEach((place, value) -> {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("Stock on hand must be 0 or more, not " + value);
            }
            // Adding 0 turns -0 into the 0 that a file reads back.
            copy.put(place, value + 0.0);
        });
        return Map.copyOf(copy);
    }
}
