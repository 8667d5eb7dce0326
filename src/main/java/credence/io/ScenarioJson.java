package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Settings;
import credence.scenario.Words;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Ledger;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario as one JSON object: its settings, its records and its history. */
final class ScenarioJson {
    /** The newest format that this version reads, and the one that it writes. */
    static final int FORMAT = 3;

    private static final List<String> KEYS = Stream.concat(
                    SettingsReader.KEYS.stream(), Stream.of("format", "seasonAfter", "trial", "records", "history"))
            .toList();

    private ScenarioJson() {}

    static void write(Scenario scenario, JsonGenerator json) throws IOException {
        json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        SettingsWriter settings = new SettingsWriter();
        settings.write(scenario.settings(), json);
        Ledger ledger = scenario.ledger();
        List<String> places = scenario.placeNames();
        if (ledger.seasonStart() > 0) {
            json.writeStringField(
                    "seasonAfter",
                    ledger.records().get(ledger.seasonStart() - 1).name());
        }
        EventRecord trial = ledger.trial();
        if (trial != null) {
            json.writeFieldName("trial");
            RecordsJson.write(trial, places, json);
        }
        if (ledger.isPlan()) {
            json.writeArrayFieldStart("records");
            for (EventRecord record : ledger.records()) {
                RecordsJson.write(record, places, json);
            }
            json.writeEndArray();
        }
        if (!ledger.history().isEmpty()) {
            json.writeFieldName("history");
            HistoryJson.write(ledger.history(), settings, json);
        }
        json.writeEndObject();
    }

    /** @param replacement events to use in place of the file's own */
    static Scenario read(
            JsonParser parser, String fallbackName, @Nullable Records replacement, Consumer<String> warnings)
            throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new BadInputException("The file holds " + Fields.show(Json.tree(parser))
                    + ". A scenario is one object in { }; allocation problems go to the solve command.");
        }
        ObjectNode top = JsonNodeFactory.instance.objectNode();
        List<RecordsJson.Unplaced> records = null;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            // Records can be most of a large file, so they are read an event at a time.
            if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("records")) {
                records = new RecordsJson().read(parser);
            } else {
                top.set(key, Json.tree(parser));
            }
            if (key.equals("format")) {
                checkFormat(top.get(key));
            }
        }
        Fields file = new Fields(top, "").only(KEYS);
        if (!file.has("format")) {
            throw new BadInputException("The key \"format\" is missing. Add \"format\": " + FORMAT + ".");
        }
        if (file.has("records")) {
            throw file.error("\"records\" is " + Fields.show(top.get("records"))
                    + ". Use a list of events as Credence saves them, or give a table with --records.");
        }
        int format = file.require("format").intValue();
        // In format 1 an empty list meant a simulation.
        boolean isPlan = records != null && (!records.isEmpty() || format > 1);
        SettingsReader reader = new SettingsReader(fallbackName, format, replacement, warnings);
        Settings settings = reader.read(file, !isPlan && replacement == null);
        List<String> places = settings.placeNames();
        List<EventRecord> placed = records == null
                ? List.of()
                : records.stream().map(record -> record.at(places)).toList();
        Ledger ledger = new Ledger(
                isPlan,
                Ledger.of(placed, warnings).records(),
                file.has("trial")
                        ? new RecordsJson().record(file.object("trial")).at(places)
                        : null,
                "",
                HistoryJson.read(file, reader));
        checkIssued(ledger);
        Scenario scenario = new Scenario(settings, ledger.withSeasonStart(seasonStart(file, placed)));
        return replacement == null ? scenario : replacement.into(scenario, warnings);
    }

    private static void checkFormat(JsonNode format) {
        if (format.isNumber() && format.doubleValue() > FORMAT) {
            throw new BadInputException("The file has format " + Fields.show(format)
                    + ", which is newer than this program's " + FORMAT + ". Open it with a newer Credence.");
        }
        if (format.doubleValue() < 1 || format.doubleValue() != Math.rint(format.doubleValue())) {
            throw new BadInputException("\"format\" is " + Fields.show(format) + ". Use " + FORMAT + ".");
        }
    }

    private static int seasonStart(Fields file, List<EventRecord> records) {
        String name = file.text("seasonAfter", "");
        int start = name.isEmpty()
                ? 0
                : records.stream().map(EventRecord::name).toList().lastIndexOf(name) + 1;
        if (!name.isEmpty() && start == 0) {
            throw file.error("\"seasonAfter\" is " + Fields.show(file.require("seasonAfter"))
                    + ", and no record has that name. Name the last event before the season, or remove the key.");
        }
        return start;
    }

    /** Renaming an issued event by hand would otherwise part it from its plans without a word. */
    private static void checkIssued(Ledger ledger) {
        Set<String> issued = ledger.records().stream()
                .filter(record -> record.isIssued())
                .map(EventRecord::id)
                .collect(Collectors.toSet());
        for (HistoryItem item : ledger.history()) {
            if (item instanceof IssuedPlan plan && !issued.contains(plan.eventId())) {
                throw new BadInputException(
                        "\"history\" has a plan that was issued for \"" + Words.clip(plan.eventId(), 60)
                                + "\", and no record with \"issued\" has that name or id. If you renamed the event, give it that \"id\".");
            }
        }
    }
}
