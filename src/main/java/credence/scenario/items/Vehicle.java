package credence.scenario.items;

import credence.scenario.BadInputException;
import credence.scenario.Numbers;

/**
 * What carries the items. A trip goes one way, from one place to one other.
 *
 * @param capacity the most weight on one trip
 * @param kmh its speed; infinite if it is not given, so that trips take no time
 */
public record Vehicle(double capacity, double perTrip, double perKm, double kmh) {
    public Vehicle {
        Ranges.positive(capacity, "What the vehicle carries (capacity)");
        Ranges.quantity(perTrip, "The cost of a trip (perTrip)");
        Ranges.quantity(perKm, "The cost of a kilometre (perKm)");
        if (kmh != Double.POSITIVE_INFINITY) {
            Ranges.positive(kmh, "The vehicle's speed (kmh)");
        }
    }

    public double tripCost(double km) {
        return perTrip + perKm * km;
    }

    public boolean hasSpeed() {
        return Double.isFinite(kmh);
    }

    /** @throws BadInputException if one unit of the item is too heavy */
    public void checkCarries(Item item) {
        if (item.weight() > capacity) {
            throw new BadInputException("One unit of " + item.name() + " weighs " + Numbers.exact(item.weight())
                    + ", and the vehicle carries " + Numbers.exact(capacity)
                    + ". Raise the vehicle's capacity, or lower the item's weight.");
        }
    }

    /** The most of an item that one trip carries; infinite if it weighs nothing. */
    public double holds(Item item, boolean wholeUnits) {
        double units = capacity / item.weight();
        // Three units of 0.1 fit a capacity of 0.3, though not in binary.
        return wholeUnits ? Math.floor(units * (1 + 1e-12)) : units;
    }
}
