package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.Dispatch;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.PlaceUnits;
import credence.scenario.ledger.Supply;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an event had, decided and sent. Its supply is a {@code budget}, where null is no limit, or {@code onHand[place]},
 * or the way in which stock was {@code carried} to it. Stocktakes and deliveries go by the place's name.
 */
final class ItemRecordJson {
    static final List<String> KEYS =
            List.of("budget", "onHand", "carried", "counted", "received", "fixed", "sent", "issued");

    private ItemRecordJson() {}

    /** Adds to the open object. */
    static void write(ItemRecord item, int regions, List<String> places, JsonGenerator json) throws IOException {
        if (item.supply() != null) {
            write(item.supply(), places, json);
        }
        write("counted", item.counted(), json);
        write("received", item.delivered(), json);
        write("fixed", item.fixed(), regions, json);
        write("sent", item.entered(), regions, json);
        Dispatch dispatch = item.dispatch();
        if (dispatch != null) {
            json.writeObjectFieldStart("issued");
            write(dispatch.supply(), places, json);
            write("allocation", dispatch.amounts(), regions, json);
            write("median", dispatch.medians(), regions, json);
            MovesJson.write(dispatch.moves(), json);
            if (!dispatch.leaves().isEmpty()) {
                json.writeStringField("leaves", dispatch.leaves());
            }
            json.writeEndObject();
        }
    }

    /** Call it inside {@link Fields#checked}. */
    static ItemRecord read(Fields event, int regions, List<String> places) {
        Dispatch dispatch = null;
        if (event.has("issued")) {
            Fields issued = event.object("issued")
                    .only(List.of("budget", "onHand", "carried", "allocation", "median", "moves", "leaves"));
            dispatch = new Dispatch(
                    Objects.requireNonNullElse(supply(issued, regions, places), new Supply.Unlimited()),
                    amounts(issued, "allocation", regions),
                    amounts(issued, "median", regions),
                    MovesJson.read(issued),
                    issued.text("leaves", ""));
        }
        return new ItemRecord(
                supply(event, regions, places),
                byPlace(event.object("counted")),
                byPlace(event.object("received")),
                amounts(event, "fixed", regions),
                amounts(event, "sent", regions),
                dispatch);
    }

    static void write(Supply supply, List<String> places, JsonGenerator json) throws IOException {
        if (!(supply instanceof Supply.Stock stock)) {
            Json.number(json, "budget", supply.budget());
            if (supply instanceof Supply.SeasonStock season) {
                Json.number(json, "leftForSeason", season.left());
            }
            return;
        }
        if (!stock.onHand().isEmpty()) {
            json.writeFieldName("onHand");
            Json.numbers(json, places.size(), place -> stock.onHand().getOrDefault(places.get(place), Double.NaN));
        }
        if (stock.onHand().isEmpty() || stock.carried().rollsOn()) {
            json.writeStringField("carried", stock.carried().key());
        }
    }

    /** Null where the object states none. */
    static @Nullable Supply supply(Fields event, int regions, List<String> places) {
        double budget = event.placed(() -> event.get(Input.BUDGET));
        if (event.has("leftForSeason")) {
            return new Supply.SeasonStock(Fields.number(event.require("leftForSeason")), budget);
        }
        if (!event.has("onHand") && !event.has("carried")) {
            return event.node().has("budget") ? Supply.budget(budget) : null;
        }
        if (Double.isFinite(budget)) {
            throw event.error(
                    "It has both a budget and stock on hand (onHand). The stock replaces the budget, so remove one of them.");
        }
        JsonNode list = event.node().path("onHand");
        if (event.has("onHand") && (!list.isArray() || list.size() < regions)) {
            throw event.error(
                    "\"onHand\" needs a list in [ ], with one value for each region and then for each depot.");
        }
        if (list.size() > places.size()) {
            throw event.error("It has stock (onHand) for " + Numbers.count(list.size(), "place") + ", and there are "
                    + places.size() + ". Give one value for each region, and then for each depot.");
        }
        String carried = event.text("carried", AfterEvent.RETURNS.key());
        return new Supply.Stock(
                PlaceUnits.of(
                        places,
                        list.valueStream().mapToDouble(Fields::numberOrUnknown).toArray()),
                event.placed(() -> AfterEvent.parse(carried)));
    }

    static void write(String key, Amounts amounts, int regions, JsonGenerator json) throws IOException {
        if (!amounts.isEmpty()) {
            json.writeFieldName(key);
            Json.numbers(json, regions, amounts::in);
        }
    }

    static Amounts amounts(Fields event, String key, int regions) {
        if (!event.has(key)) {
            return Amounts.NONE;
        }
        JsonNode list = event.list(key);
        if (list.size() != regions) {
            throw event.error("\"" + key + "\" has " + Numbers.count(list.size(), "value") + " for "
                    + Numbers.count(regions, "region") + ". Give one a region, with null for none.");
        }
        return Amounts.of(regions, region -> Fields.numberOrUnknown(list.get(region)));
    }

    private static void write(String key, Map<String, Double> units, JsonGenerator json) throws IOException {
        if (!units.isEmpty()) {
            json.writeObjectFieldStart(key);
            for (Map.Entry<String, Double> place : new TreeMap<>(units).entrySet()) {
                Json.number(json, place.getKey(), place.getValue());
            }
            json.writeEndObject();
        }
    }

    private static Map<String, Double> byPlace(Fields units) {
        return units.node()
                .propertyStream()
                .collect(Collectors.toMap(Map.Entry::getKey, place -> Fields.number(place.getValue())));
    }
}
