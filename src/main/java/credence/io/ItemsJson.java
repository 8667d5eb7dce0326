package credence.io;

import com.fasterxml.jackson.databind.JsonNode;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.items.Item;
import credence.scenario.items.Vehicle;
import credence.supply.Fairness;
import credence.supply.RegionNeed;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Items, the vehicle, fair shares and what each place says of them, as scenarios and problems hold them alike. */
final class ItemsJson {
    private static final int MOST_ITEMS = 100;
    private static final int MOST_TRIPS = 1_000_000_000;
    private static final List<String> AFTER_EVENT = List.of("returns", "stays", "usedUp");

    private ItemsJson() {}

    /** None if the file has no {@code items}. */
    static List<Item> items(Fields file) {
        List<Fields> listed = file.objects("items");
        if (file.has("items") && listed.isEmpty()) {
            throw file.error("\"items\" lists no item. List at least one, or leave the key out.");
        }
        Limits.check(listed.size(), MOST_ITEMS, "item");
        List<Item> items = listed.stream().map(ItemsJson::item).toList();
        return file.placed(() -> {
            Item.checkDistinct(items);
            return items;
        });
    }

    static @Nullable Vehicle vehicle(Fields file, List<Item> items) {
        if (!file.has("vehicle")) {
            return null;
        }
        Fields given = file.object("vehicle").only(List.of("capacity", "perTrip", "perKm", "kmh"));
        double capacity = given.number("capacity");
        double perTrip = given.number("perTrip", 0);
        double perKm = given.number("perKm", 0);
        double kmh = given.number("kmh", Double.POSITIVE_INFINITY);
        return given.placed(() -> {
            Vehicle vehicle = new Vehicle(capacity, perTrip, perKm, kmh);
            items.forEach(vehicle::checkCarries);
            return vehicle;
        });
    }

    /** The rules that the file asks for, with their levels. */
    static Map<Fairness, Double> fairness(Fields file) {
        Map<Fairness, Double> levels = new EnumMap<>(Fairness.class);
        for (Fairness rule : Fairness.values()) {
            double level = file.number(rule.key(), 0);
            if (level != 0) {
                levels.put(rule, file.placed(() -> rule.check(level)));
            }
        }
        return levels;
    }

    /** A place's {@code onHand}, {@code atLeast} or {@code atMost}, by item name. With one item, a bare number will do. */
    static Map<String, Double> amounts(Fields place, String key, List<Item> items) {
        if (place.has(key) && !place.require(key).isObject() && items.size() > 1) {
            throw place.error("\"" + key + "\" is " + Fields.show(place.require(key))
                    + ". With several items, give an amount for each, such as {\""
                    + items.get(0).name() + "\": 10}.");
        }
        Map<String, Double> amounts = new LinkedHashMap<>();
        if (place.has(key) && !place.require(key).isObject()) {
            amounts.put(items.get(0).name(), amount(place, key, place.require(key)));
            return amounts;
        }
        for (Map.Entry<String, JsonNode> entry : place.object(key).node().properties()) {
            try {
                Item.checkKnown(List.of(entry.getKey().strip()), items);
            } catch (BadInputException bad) {
                throw place.error(key + ": " + bad.getMessage());
            }
            if (!entry.getValue().isNull()) {
                amounts.put(entry.getKey().strip(), amount(place, key + "." + entry.getKey(), entry.getValue()));
            }
        }
        return amounts;
    }

    static double priority(Fields region) {
        double priority = region.number("priority", 1);
        return region.placed(() -> RegionNeed.checkPriority(priority));
    }

    /** The most trips that a place can make, if it has a limit. */
    static OptionalInt trips(Fields place) {
        if (!place.has("trips")) {
            return OptionalInt.empty();
        }
        double trips = place.number("trips");
        if (trips < 0 || trips > MOST_TRIPS || trips != Math.rint(trips)) {
            throw place.error("\"trips\" is " + Fields.show(place.require("trips"))
                    + ". Use a whole number from 0 to 1,000,000,000, or leave it out for no limit.");
        }
        return OptionalInt.of((int) trips);
    }

    private static Item item(Fields item) {
        item.only(
                List.of(Input.UNMET_COST, Input.SURPLUS_COST, Input.BUDGET),
                "name",
                "unit",
                "perNeed",
                "weight",
                "price",
                "afterEvent");
        if (!AFTER_EVENT.contains(item.text("afterEvent", "stays"))) {
            throw item.error(
                    "\"afterEvent\" is " + Fields.show(item.require("afterEvent")) + ". Use returns, stays or usedUp.");
        }
        String name = item.text("name");
        String unit = item.text("unit", "");
        double perNeed = item.number("perNeed", 1);
        double weight = item.number("weight", 1);
        double price = item.number("price", 0);
        return item.placed(() -> new Item(
                name,
                unit,
                perNeed,
                item.get(Input.UNMET_COST),
                item.get(Input.SURPLUS_COST),
                weight,
                price,
                item.get(Input.BUDGET)));
    }

    private static double amount(Fields place, String key, JsonNode value) {
        if (!value.isNumber() || !(value.doubleValue() >= 0 && value.doubleValue() <= Limits.MAGNITUDE)) {
            throw place.error("\"" + key + "\" is " + Fields.show(value) + ". Use a number from 0 to 1e15.");
        }
        return value.doubleValue() + 0.0;
    }
}
