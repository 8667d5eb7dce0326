package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Levels;
import credence.forecast.Normal;
import credence.forecast.Quantiles;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Reports;
import credence.time.Dates;
import credence.time.Period;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code records} of a scenario file: a list of events, each with {@code name}, {@code actual[region]} and
 * {@code forecasts[region][source]}. A forecast is null, {@code [value]}, {@code [mean, sd]}, or
 * {@code [set, [quantiles]]}, where set is a position in the event's {@code levels}. A last entry {@code "asStated"}
 * keeps it from being held back. An event may have dated {@code reports}, and the keys of {@link ItemRecordJson}.
 */
final class RecordsJson {
    private static final int BYTES_A_NUMBER = 16;
    private static final String AS_STATED = "asStated";

    private final Map<Levels, Levels> sharedLevels = new HashMap<>();
    private long forecasts;
    private double bytes;

    /** A record that is whole once the places are known, which a file may name after its records. */
    @FunctionalInterface
    interface Unplaced {
        EventRecord at(List<String> places);
    }

    List<Unplaced> read(JsonParser parser) throws IOException {
        List<Unplaced> events = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            events.add(record(new Fields(Json.tree(parser), "records[" + events.size() + "]")));
            Limits.check(events.size(), Limits.EVENTS, "event");
            Limits.check(forecasts, Limits.FORECASTS, "forecast");
            Limits.checkMemory(bytes, "Reading these records");
        }
        return events;
    }

    static void write(EventRecord record, List<String> places, JsonGenerator json) throws IOException {
        int regions = record.event().regions();
        json.writeStartObject();
        write(record.event(), json);
        if (!record.id().equals(record.name())) {
            json.writeStringField("id", record.id());
        }
        if (!record.reports().isEmpty()) {
            json.writeArrayFieldStart("reports");
            for (Reports.Version version : record.reports().versions()) {
                json.writeStartObject();
                json.writeStringField(
                        "asOf", version.asOf().equals(Reports.ALL_ALONG) ? null : Dates.name(version.asOf()));
                ItemRecordJson.write("actual", version.demand(), regions, json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        ItemRecordJson.write(record.item(), regions, places, json);
        if (!record.items().isEmpty() && !record.items().containsKey("")) {
            json.writeObjectFieldStart("items");
            for (String name : new TreeSet<>(record.items().keySet())) {
                json.writeObjectFieldStart(name);
                ItemRecordJson.write(record.item(name), regions, places, json);
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Adds to the open object. */
    static void write(Event event, JsonGenerator json) throws IOException {
        json.writeStringField("name", event.name());
        json.writeFieldName("actual");
        Json.numbers(json, event.regions(), event::actual);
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

    Unplaced record(Fields fields) {
        fields.only(Stream.concat(
                        Stream.of("name", "id", "actual", "forecasts", "levels", "reports", "items"),
                        ItemRecordJson.KEYS.stream())
                .toList());
        Event event = event(fields);
        String id = fields.text("id", event.name());
        Reports reports = fields.checked(() -> new Reports(fields.objects("reports").stream()
                .map(report -> new Reports.Version(
                        asOf(report.only(List.of("asOf", "actual"))),
                        ItemRecordJson.amounts(report, "actual", event.regions())))
                .toList()));
        // The rest of the tree must not be kept, since it is many times the size of the event.
        Fields item = new Fields(
                ((ObjectNode) fields.node()).without(List.of("actual", "forecasts", "levels", "reports")),
                fields.path());
        return places -> item.checked(() -> {
            Map<String, ItemRecord> items =
                    new HashMap<>(Map.of("", ItemRecordJson.read(item, event.regions(), places)));
            Fields named = item.object("items");
            named.node()
                    .fieldNames()
                    .forEachRemaining(name -> items.put(
                            name,
                            ItemRecordJson.read(
                                    named.object(name).only(ItemRecordJson.KEYS), event.regions(), places)));
            return new EventRecord(id, event, reports, items);
        });
    }

    private static LocalDateTime asOf(Fields report) {
        if (!report.has("asOf")) {
            return Reports.ALL_ALONG;
        }
        return Period.of(report.text("asOf"))
                .filter(period -> period.isDated() && period.unit().compareTo(Period.Unit.DAY) <= 0)
                .orElseThrow(() -> report.error(
                        "\"asOf\" is " + Fields.show(report.require("asOf")) + ". Use a date such as 2026-04-03."))
                .start();
    }

    Event event(Fields event) {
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
                            .mapToDouble(value -> value.isNull() ? Double.NaN : Fields.number(value))
                            .toArray(),
                    sources,
                    (region, source) -> forecast(rows.get(region).get(source), sets));
        } catch (IllegalArgumentException bad) {
            throw event.error(bad.getMessage() + ". Correct it, or import the table again.");
        }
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
        Forecast forecast = size == 1 ? Normal.point(Fields.number(given.get(0))) : withSpread(given, sets);
        return asStated ? forecast.asStated(true) : forecast;
    }

    private static Forecast withSpread(JsonNode given, List<Levels> sets) {
        double first = Fields.number(given.get(0));
        if (!given.get(1).isArray()) {
            return new Normal(first, Fields.number(given.get(1)));
        }
        if (first < 0 || first >= sets.size() || first != Math.rint(first)) {
            throw new IllegalArgumentException(
                    "A forecast names set " + Numbers.exact(first) + ", which \"levels\" does not have");
        }
        return Quantiles.of(sets.get((int) first), numbers(given.get(1)));
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(Fields::number).toArray();
    }
}
