package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@code records} of a scenario file: a list of events, each with {@code name}, {@code actual[region]} and
 * {@code forecasts[region][source]}. A forecast is null, {@code [value]}, {@code [mean, sd]}, or
 * {@code [set, [quantiles]]}, where set is a position in the event's {@code levels}. A last entry {@code "asStated"}
 * keeps it from being held back. An event may have its own {@code budget}, where null is no limit, or
 * {@code onHand[place]}, and {@code fixed[region]} and {@code sent[region]}.
 */
final class RecordsJson {
    private static final int BYTES_A_NUMBER = 16;
    private static final String AS_STATED = "asStated";

    private final Map<Levels, Levels> sharedLevels = new HashMap<>();
    private long forecasts;
    private double bytes;

    List<Event> read(JsonParser parser) throws IOException {
        List<Event> events = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            events.add(event(new Fields(Json.tree(parser), "records[" + events.size() + "]")));
            Limits.check(events.size(), Limits.EVENTS, "event");
            Limits.check(forecasts, Limits.FORECASTS, "forecast");
            Limits.checkMemory(bytes, "Reading these records");
        }
        return events;
    }

    static void write(List<Event> events, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Event event : events) {
            write(event, json);
        }
        json.writeEndArray();
    }

    static void write(Event event, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", event.name());
        json.writeFieldName("actual");
        Json.numbers(json, event.regions(), event::actual);
        if (!Double.isNaN(event.budget())) {
            Json.number(json, "budget", event.budget());
        }
        if (event.hasOnHand()) {
            double[] units = event.onHand();
            json.writeFieldName("onHand");
            Json.numbers(json, units.length, place -> units[place]);
        }
        if (event.hasFixed()) {
            json.writeFieldName("fixed");
            Json.numbers(json, event.regions(), event::fixed);
        }
        if (event.hasSent()) {
            json.writeFieldName("sent");
            Json.numbers(json, event.regions(), event::sent);
        }
        List<Levels> sets = new ArrayList<>();
        json.writeArrayFieldStart("forecasts");
        for (int region = 0; region < event.regions(); region++) {
            json.writeStartArray();
            for (Forecast forecast : event.forecasts(region)) {
                write(forecast, sets, json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        if (!sets.isEmpty()) {
            json.writeArrayFieldStart("levels");
            for (Levels levels : sets) {
                Json.numbers(json, levels.size(), levels::get);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void write(@Nullable Forecast forecast, List<Levels> sets, JsonGenerator json) throws IOException {
        if (forecast == null) {
            json.writeNull();
            return;
        }
        json.writeStartArray();
        if (forecast instanceof Quantiles quantiles) {
            if (!sets.contains(quantiles.levels())) {
                sets.add(quantiles.levels());
            }
            json.writeNumber(sets.indexOf(quantiles.levels()));
            Json.numbers(json, quantiles.levels().size(), quantiles::value);
        } else if (forecast instanceof Normal normal) {
            Json.number(json, normal.mean());
            if (normal.statesSpread()) {
                Json.number(json, normal.sd());
            }
        }
        if (forecast.isAsStated()) {
            json.writeString(AS_STATED);
        }
        json.writeEndArray();
    }

    Event event(Fields event) {
        event.only(List.of("name", "actual", "forecasts", "levels", "budget", "onHand", "fixed", "sent"));
        String name = event.text("name");
        JsonNode actual = event.list("actual");
        JsonNode rows = event.list("forecasts");
        int sources = rows.path(0).size();
        if (rows.size() != actual.size()
                || rows.valueStream().anyMatch(row -> !row.isArray() || row.size() != sources)) {
            throw event.error(
                    "\"actual\" and \"forecasts\" need one entry a region, and each region one forecast a source.");
        }
        forecasts += (long) rows.size() * sources;
        try {
            List<Levels> sets = !event.has("levels")
                    ? List.of()
                    : event.list("levels")
                            .valueStream()
                            .map(levels -> sharedLevels.computeIfAbsent(Levels.of(numbers(levels)), same -> same))
                            .toList();
            return new Event(
                            name,
                            actual.valueStream()
                                    .mapToDouble(value -> value.isNull() ? Double.NaN : number(value))
                                    .toArray(),
                            sources,
                            (region, source) -> forecast(rows.get(region).get(source), sets))
                    .withBudget(event.node().has("budget") ? event.placed(() -> event.get(Input.BUDGET)) : Double.NaN)
                    .withOnHand(onHand(event, actual.size()))
                    .withFixed(amounts(event, "fixed", actual.size()))
                    .withSent(amounts(event, "sent", actual.size()));
        } catch (IllegalArgumentException bad) {
            throw event.error(bad.getMessage() + ". Correct it, or import the table again.");
        }
    }

    private static double[] onHand(Fields event, int regions) {
        if (!event.has("onHand")) {
            return new double[0];
        }
        JsonNode list = event.require("onHand");
        if (!list.isArray() || list.size() < regions) {
            throw event.error(
                    "\"onHand\" needs a list in [ ], with one value for each region and then for each depot.");
        }
        return list.valueStream()
                .mapToDouble(value -> value.isNull() ? Double.NaN : number(value))
                .toArray();
    }

    private static IntToDoubleFunction amounts(Fields event, String key, int regions) {
        if (!event.has(key)) {
            return region -> Double.NaN;
        }
        JsonNode list = event.list(key);
        if (list.size() != regions) {
            throw event.error("\"" + key + "\" has " + Numbers.count(list.size(), "value") + " for "
                    + Numbers.count(regions, "region") + ". Give one a region, with null for none.");
        }
        return region -> list.get(region).isNull() ? Double.NaN : number(list.get(region));
    }

    private @Nullable Forecast forecast(JsonNode given, List<Levels> sets) {
        if (given.isNull()) {
            return null;
        }
        boolean asStated = given.path(given.size() - 1).asText().equals(AS_STATED);
        int size = given.size() - (asStated ? 1 : 0);
        if (!given.isArray() || size < 1 || size > 2) {
            throw new IllegalArgumentException("A forecast is " + Fields.show(given)
                    + ", and should be null, [value], [mean, sd] or [set, [quantiles]]");
        }
        bytes += BYTES_A_NUMBER * (3 + given.path(1).size() / 2.0);
        Forecast forecast = size == 1 ? Normal.point(number(given.get(0))) : withSpread(given, sets);
        return asStated ? forecast.asStated(true) : forecast;
    }

    private static Forecast withSpread(JsonNode given, List<Levels> sets) {
        double first = number(given.get(0));
        if (!given.get(1).isArray()) {
            return new Normal(first, number(given.get(1)));
        }
        if (first < 0 || first >= sets.size() || first != Math.rint(first)) {
            throw new IllegalArgumentException(
                    "A forecast names set " + Numbers.exact(first) + ", which \"levels\" does not have");
        }
        return Quantiles.of(sets.get((int) first), numbers(given.get(1)));
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(RecordsJson::number).toArray();
    }

    private static double number(JsonNode value) {
        if (!value.isNumber() || Math.abs(value.doubleValue()) > Limits.MAGNITUDE) {
            throw new IllegalArgumentException(
                    "A value is " + Fields.show(value) + ", and should be a number up to 1e15");
        }
        return value.doubleValue();
    }
}
