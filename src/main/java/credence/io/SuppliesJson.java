package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.scenario.items.Item;
import credence.scenario.items.PlannedItem;
import credence.scenario.items.Ranges;
import credence.scenario.items.Supplies;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.AfterEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's {@link Supplies}: keys at its top, and at each region and depot. */
final class SuppliesJson {
    private SuppliesJson() {}

    /** @param standard what becomes of an item that does not say */
    static Supplies read(Fields file, AfterEvent standard) {
        List<Item> items = ItemsJson.items(file);
        List<Fields> regions = file.objects("regions");
        List<Fields> places =
                Stream.concat(regions.stream(), file.objects("depots").stream()).toList();
        Map<String, Double> trips = new HashMap<>();
        places.forEach(place -> ItemsJson.trips(place).ifPresent(most -> trips.put(name(place), (double) most)));
        List<PlannedItem> planned = new ArrayList<>();
        for (Item item : items) {
            planned.add(new PlannedItem(
                    item,
                    AfterEvent.parse(file.objects("items").get(planned.size()).text("afterEvent", standard.key())),
                    byPlace(places, "onHand", item, items),
                    byPlace(regions, "atLeast", item, items),
                    byPlace(regions, "atMost", item, items)));
        }
        double leadTime = file.number("leadTime", 0);
        Ranges.require(leadTime % 1 == 0, leadTime, "The lead time (leadTime)", "a whole number of events");
        return new Supplies(
                planned,
                file.number("funds", Double.POSITIVE_INFINITY),
                ItemsJson.vehicle(file, items),
                trips,
                items.isEmpty()
                        ? Map.of()
                        : regions.stream()
                                .collect(Collectors.toMap(
                                        SuppliesJson::name, ItemsJson::priority, (first, second) -> first)),
                file.number("fairShare", 0),
                file.number("serviceLevel", 0),
                (int) leadTime,
                file.flag("miles"));
    }

    /** Adds the keys that are in use to the scenario's object. */
    static void write(Supplies supplies, JsonGenerator json) throws IOException {
        if (supplies.hasItems()) {
            json.writeArrayFieldStart("items");
            for (PlannedItem planned : supplies.items()) {
                Item item = planned.item();
                json.writeStartObject();
                json.writeStringField("name", item.name());
                json.writeStringField("unit", item.unit());
                Json.number(json, "perNeed", item.perNeed());
                Json.number(json, "unmetCost", item.unmetCost());
                Json.number(json, "surplusCost", item.surplusCost());
                Json.number(json, "weight", item.weight());
                Json.number(json, "price", item.price());
                Json.number(json, "budget", item.budget());
                json.writeStringField("afterEvent", planned.afterEvent().key());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        Vehicle vehicle = supplies.vehicle();
        if (vehicle != null) {
            json.writeObjectFieldStart("vehicle");
            Json.number(json, "capacity", vehicle.capacity());
            Json.number(json, "perTrip", vehicle.perTrip());
            Json.number(json, "perKm", vehicle.perKm());
            Json.number(json, "kmh", vehicle.kmh());
            json.writeEndObject();
        }
        unless(Double.POSITIVE_INFINITY, "funds", supplies.funds(), json);
        unless(0, "fairShare", supplies.fairShare(), json);
        unless(0, "serviceLevel", supplies.serviceLevel(), json);
        unless(0, "leadTime", supplies.leadTime(), json);
        if (supplies.miles()) {
            json.writeBooleanField("miles", true);
        }
    }

    /** Adds to the object of a region or a depot. */
    static void writePlace(Supplies supplies, String place, JsonGenerator json) throws IOException {
        byItem("onHand", supplies, item -> item.onHand().get(place), json);
        byItem("atLeast", supplies, item -> item.atLeast().get(place), json);
        byItem("atMost", supplies, item -> item.atMost().get(place), json);
        unless(1, "priority", supplies.priority().getOrDefault(place, 1.0), json);
        unless(-1, "trips", supplies.trips().getOrDefault(place, -1.0), json);
    }

    private static void byItem(
            String key, Supplies supplies, Function<PlannedItem, @Nullable Double> value, JsonGenerator json)
            throws IOException {
        List<PlannedItem> stated = supplies.items().stream()
                .filter(item -> value.apply(item) != null)
                .toList();
        if (!stated.isEmpty()) {
            json.writeObjectFieldStart(key);
            for (PlannedItem item : stated) {
                Json.number(json, item.name(), Objects.requireNonNull(value.apply(item)));
            }
            json.writeEndObject();
        }
    }

    private static void unless(double standard, String key, double value, JsonGenerator json) throws IOException {
        if (value != standard) {
            Json.number(json, key, value);
        }
    }

    private static Map<String, Double> byPlace(List<Fields> places, String key, Item item, List<Item> items) {
        Map<String, Double> units = new HashMap<>();
        places.forEach(place -> units.compute(
                name(place),
                (name, none) -> ItemsJson.amounts(place, key, items).get(item.name())));
        return units;
    }

    private static String name(Fields place) {
        return place.text("name").strip();
    }
}
