package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import credence.forecast.Event;
import credence.scenario.Settings;
import credence.scenario.Words;
import credence.scenario.ledger.Correction;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code history} of a scenario file. An issued plan has {@code settings} only where they differ from the last one's. */
final class HistoryJson {
    private static final List<String> CORRECTION = List.of("kind", "time", "event", "what", "place", "old", "new");
    private static final List<String> ISSUE = List.of(
            "kind",
            "time",
            "eventId",
            "revision",
            "version",
            "settings",
            "event",
            "budget",
            "leftForSeason",
            "onHand",
            "carried",
            "columns",
            "rows",
            "moves",
            "headline",
            "notes",
            "eventWarnings",
            "runWarnings",
            "method",
            "lead",
            "outlook",
            "items",
            "loads");
    private static final List<String> COLUMNS =
            Arrays.stream(PlanColumn.values()).map(PlanColumn::key).toList();

    private HistoryJson() {}

    static void write(List<HistoryItem> history, SettingsWriter writer, JsonGenerator json) throws IOException {
        Settings last = null;
        json.writeStartArray();
        for (HistoryItem item : history) {
            json.writeStartObject();
            head(item, json);
            if (item instanceof Correction correction) {
                json.writeStringField("event", correction.event());
                json.writeStringField("what", correction.what());
                json.writeStringField("place", correction.place());
                json.writeStringField("old", correction.before());
                json.writeStringField("new", correction.after());
            } else if (item instanceof IssuedPlan issued) {
                json.writeStringField("eventId", issued.eventId());
                json.writeNumberField("revision", issued.revision());
                json.writeStringField("version", issued.version());
                write(issued.plan(), json);
                json.writeObjectFieldStart("event");
                RecordsJson.write(issued.plan().event(), json);
                json.writeEndObject();
                if (!issued.plan().settings().equals(last)) {
                    last = issued.plan().settings();
                    json.writeObjectFieldStart("settings");
                    writer.write(last, json);
                    json.writeEndObject();
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Adds {@code kind} and {@code time} to the open object. */
    static void head(HistoryItem item, JsonGenerator json) throws IOException {
        json.writeStringField("kind", item instanceof IssuedPlan ? "issue" : "correction");
        json.writeStringField("time", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(item.time()));
    }

    static List<HistoryItem> read(Fields file, SettingsReader reader) {
        List<HistoryItem> history = new ArrayList<>();
        Settings last = null;
        for (Fields item : file.objects("history")) {
            if (item.text("kind").equals("correction")) {
                item.only(CORRECTION);
                history.add(new Correction(
                        time(item),
                        item.text("event"),
                        item.text("what"),
                        item.text("place"),
                        item.text("old"),
                        item.text("new")));
            } else if (item.text("kind").equals("issue")) {
                item.only(ISSUE);
                if (last == null || item.has("settings")) {
                    item.require("settings");
                    last = reader.read(item.object("settings").only(SettingsReader.KEYS), false);
                }
                Settings settings = last;
                if (item.require("revision").intValue() < 1) {
                    throw item.error("\"revision\" is " + Fields.show(item.require("revision"))
                            + ". Use a whole number from 1.");
                }
                history.add(new IssuedPlan(
                        item.text("eventId"),
                        item.require("revision").intValue(),
                        time(item),
                        item.text("version"),
                        item.checked(() -> plan(
                                item,
                                settings,
                                new RecordsJson()
                                        .event(item.object("event")
                                                .only(List.of("name", "actual", "forecasts", "levels")))))));
            } else {
                throw item.error("\"kind\" is " + Fields.show(item.require("kind")) + ". Use issue or correction.");
            }
        }
        return history;
    }

    private static void write(StatedPlan plan, JsonGenerator json) throws IOException {
        StatedPlan.Sentences sentences = plan.sentences();
        json.writeStringField("lead", sentences.lead());
        json.writeStringField("headline", sentences.headline());
        Json.texts(json, "outlook", sentences.outlook());
        Json.texts(json, "notes", sentences.notes());
        Json.texts(json, "eventWarnings", sentences.eventWarnings());
        Json.texts(json, "runWarnings", sentences.runWarnings());
        json.writeStringField("method", sentences.method());
        ItemRecordJson.write(plan.supply(), plan.settings().placeNames(), json);
        MovesJson.write(plan.moves(), json);
        Json.texts(json, "columns", plan.columns().stream().map(PlanColumn::key).toList());
        json.writeArrayFieldStart("rows");
        for (StatedPlan.Row row : plan.rows()) {
            json.writeStartObject();
            json.writeStringField("name", row.name());
            for (Map.Entry<PlanColumn, Double> value : row.values().entrySet()) {
                Json.number(json, value.getKey().key(), value.getValue());
            }
            if (row.isFixed()) {
                json.writeBooleanField("fixed", true);
            }
            Json.numbers(json, "trust", row.trust());
            if (!row.wild().isEmpty()) {
                json.writeFieldName("wild");
                Json.numbers(json, row.wild().size(), row.wild()::get);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!plan.items().isEmpty()) {
            json.writeArrayFieldStart("items");
            for (StatedPlan item : plan.items()) {
                json.writeStartObject();
                write(item, json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (!plan.loads().isEmpty()) {
            SupplyJson.write(plan.loads(), true, json);
        }
    }

    private static StatedPlan plan(Fields plan, Settings settings, Event event) {
        List<Fields> items = plan.objects("items");
        if (items.size() != settings.supplies().items().size()) {
            throw plan.error("\"items\" needs one plan for each item of its settings.");
        }
        return new StatedPlan(
                settings,
                event,
                StatedPlan.Kind.TO_SEND,
                Objects.requireNonNullElse(
                        ItemRecordJson.supply(plan, settings.regions().size(), settings.placeNames()),
                        new Supply.Unlimited()),
                plan.texts("columns").stream().map(HistoryJson::column).toList(),
                plan.objects("rows").stream().map(HistoryJson::row).toList(),
                MovesJson.read(plan),
                IntStream.range(0, items.size())
                        .mapToObj(item -> plan(
                                items.get(item).only(ISSUE),
                                settings.forItem(settings.supplies().names().get(item)),
                                event))
                        .toList(),
                SupplyJson.loads(plan),
                new StatedPlan.Sentences(
                        plan.text("lead", ""),
                        plan.text("headline"),
                        plan.texts("outlook"),
                        plan.texts("notes"),
                        plan.texts("eventWarnings"),
                        plan.texts("runWarnings"),
                        plan.text("method")));
    }

    private static StatedPlan.Row row(Fields row) {
        row.only(Stream.concat(COLUMNS.stream(), Stream.of("name", "fixed", "trust", "wild"))
                .toList());
        return new StatedPlan.Row(
                row.text("name"),
                row.flag("fixed"),
                COLUMNS.stream()
                        .filter(row::has)
                        .collect(Collectors.toMap(HistoryJson::column, key -> figure(row.require(key)))),
                row.list("trust").valueStream().map(Fields::numberOrUnknown).toList(),
                row.node().path("wild").valueStream().map(JsonNode::intValue).toList());
    }

    /** A plan's figure may pass the limit on what is typed. */
    private static double figure(JsonNode value) {
        return value.isNumber() && Double.isFinite(value.doubleValue()) ? value.doubleValue() : Fields.number(value);
    }

    private static PlanColumn column(String key) {
        if (!COLUMNS.contains(key)) {
            throw new IllegalArgumentException("There is no column \"" + Words.clip(key, 60) + "\"");
        }
        return PlanColumn.values()[COLUMNS.indexOf(key)];
    }

    private static OffsetDateTime time(Fields item) {
        try {
            return OffsetDateTime.parse(item.text("time"));
        } catch (DateTimeParseException noTime) {
            throw item.error("\"time\" is " + Fields.show(item.require("time"))
                    + ". Use a time such as 2026-04-03T09:30:00+02:00.");
        }
    }
}
