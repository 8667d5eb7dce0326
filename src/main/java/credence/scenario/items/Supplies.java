package credence.scenario.items;

import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.ledger.PlaceUnits;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a plan asks for beyond sending one unnamed item at once and at the least cost. Funds, a vehicle, trips and
 * priorities need items.
 *
 * @param funds for each event, shared by items that have no stock; infinite for no limit
 * @param trips the most that a place can make in an event; one that is not named has no limit
 * @param priority multiplies a region's costs of a unit short; 1 for one that is not named
 * @param fairShare from 0 to 1: the share of its expected need that each region ends with at least
 * @param serviceLevel likewise, as a quantile of its need
 * @param leadTime how many events pass before what is sent arrives
 * @param miles whether distances are shown in miles
 */
public record Supplies(
        List<PlannedItem> items,
        double funds,
        @Nullable Vehicle vehicle,
        Map<String, Double> trips,
        Map<String, Double> priority,
        double fairShare,
        double serviceLevel,
        int leadTime,
        boolean miles) {
    public static final Supplies NONE =
            new Supplies(List.of(), Double.POSITIVE_INFINITY, null, Map.of(), Map.of(), 0, 0, 0, false);

    public static final int LONGEST_LEAD_TIME = 52;
    private static final double KM_A_MILE = 1.609344;

    public Supplies {
        items = List.copyOf(items);
        trips = Map.copyOf(trips);
        priority = priority.entrySet().stream()
                .filter(region -> region.getValue() != 1)
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        Item.checkDistinct(items.stream().map(PlannedItem::item).toList());
        Ranges.limit(funds, "The shared money (funds)");
        Ranges.require(
                fairShare >= 0 && fairShare <= 1, fairShare, "The fair share (fairShare)", "a number from 0 to 1");
        Ranges.require(
                serviceLevel >= 0 && serviceLevel <= 1,
                serviceLevel,
                "The service level (serviceLevel)",
                "a number from 0 to 1");
        Ranges.require(
                leadTime >= 0 && leadTime <= LONGEST_LEAD_TIME,
                leadTime,
                "The lead time (leadTime)",
                "a whole number of events from 0 to " + LONGEST_LEAD_TIME);
        priority.forEach((region, factor) -> Ranges.positive(factor, "The priority of \"" + region + "\""));
        trips.forEach((place, most) -> Ranges.require(
                most >= 0 && most <= 1e9 && most % 1 == 0,
                most,
                "The number of trips (trips) of \"" + place + "\"",
                "a whole number of 0 or more"));
        check(items, funds, vehicle, !trips.isEmpty() || !priority.isEmpty());
    }

    public boolean hasItems() {
        return !items.isEmpty();
    }

    public boolean hasStock() {
        return hasStock(items);
    }

    /** The names under which the ledger keeps them: with no items, one empty name. */
    public List<String> names() {
        return items.isEmpty()
                ? List.of("")
                : items.stream().map(PlannedItem::name).toList();
    }

    /** @throws BadInputException if none has this name */
    public PlannedItem item(String name) {
        Item.checkKnown(List.of(name), items.stream().map(PlannedItem::item).toList());
        return items.get(names().indexOf(name));
    }

    /** The units of an item that one unit of need calls for. */
    public double perNeed(String name) {
        return name.isEmpty() ? 1 : item(name).item().perNeed();
    }

    /** Such as "42 km" or "26 miles". */
    public String distance(double km) {
        return Numbers.fixed(miles ? km / KM_A_MILE : km, 0) + (miles ? " miles" : " km");
    }

    public Supplies withItems(List<PlannedItem> newItems) {
        return new Supplies(newItems, funds, vehicle, trips, priority, fairShare, serviceLevel, leadTime, miles);
    }

    public Supplies withFunds(double newFunds) {
        return new Supplies(items, newFunds, vehicle, trips, priority, fairShare, serviceLevel, leadTime, miles);
    }

    public Supplies withVehicle(@Nullable Vehicle newVehicle) {
        return new Supplies(items, funds, newVehicle, trips, priority, fairShare, serviceLevel, leadTime, miles);
    }

    public Supplies withTrips(Map<String, Double> newTrips) {
        return new Supplies(items, funds, vehicle, newTrips, priority, fairShare, serviceLevel, leadTime, miles);
    }

    public Supplies withPriority(Map<String, Double> newPriority) {
        return new Supplies(items, funds, vehicle, trips, newPriority, fairShare, serviceLevel, leadTime, miles);
    }

    public Supplies withFairShare(double newFairShare) {
        return new Supplies(items, funds, vehicle, trips, priority, newFairShare, serviceLevel, leadTime, miles);
    }

    public Supplies withServiceLevel(double newServiceLevel) {
        return new Supplies(items, funds, vehicle, trips, priority, fairShare, newServiceLevel, leadTime, miles);
    }

    public Supplies withLeadTime(int newLeadTime) {
        return new Supplies(items, funds, vehicle, trips, priority, fairShare, serviceLevel, newLeadTime, miles);
    }

    public Supplies withMiles(boolean newMiles) {
        return new Supplies(items, funds, vehicle, trips, priority, fairShare, serviceLevel, leadTime, newMiles);
    }

    /** @param name gives each place's new name, or an empty one if it is gone */
    public Supplies withPlaces(UnaryOperator<String> name, String firstPlace) {
        UnaryOperator<Map<String, Double>> renamed = old -> PlaceUnits.renamed(old, name);
        List<PlannedItem> moved = items.stream()
                .map(item -> new PlannedItem(
                        item.item(),
                        item.afterEvent(),
                        // Losing the last place that had stock must not turn it into a budget with no limit.
                        renamed.apply(item.onHand()).isEmpty() && !item.onHand().isEmpty()
                                ? Map.of(firstPlace, 0.0)
                                : renamed.apply(item.onHand()),
                        renamed.apply(item.atLeast()),
                        renamed.apply(item.atMost())))
                .toList();
        return new Supplies(
                moved,
                funds,
                vehicle,
                renamed.apply(trips),
                renamed.apply(priority),
                fairShare,
                serviceLevel,
                leadTime,
                miles);
    }

    private static boolean hasStock(List<PlannedItem> items) {
        return items.stream().anyMatch(item -> !item.onHand().isEmpty());
    }

    private static void check(List<PlannedItem> items, double funds, @Nullable Vehicle vehicle, boolean byPlace) {
        if (items.isEmpty() && (Double.isFinite(funds) || vehicle != null || byPlace)) {
            throw new BadInputException("Funds, a vehicle and trips need items. Name what is sent first (items).");
        }
        if (Double.isFinite(funds)
                && (hasStock(items)
                        || items.stream().allMatch(item -> item.item().price() == 0))) {
            throw new BadInputException(
                    hasStock(items)
                            ? "There are both funds and stock on hand (onHand). The stock replaces the funds, so remove one of them."
                            : "There are funds, and no item has a price. Give the items their prices, or remove the funds.");
        }
        if (vehicle != null) {
            if (!hasStock(items)) {
                throw new BadInputException(
                        "There is a vehicle, and no stock on hand (onHand) for it to carry. Say what each place has, or remove the vehicle.");
            }
            items.forEach(item -> vehicle.checkCarries(item.item()));
        }
    }
}
