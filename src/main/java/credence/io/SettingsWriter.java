package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.scenario.Change;
import credence.scenario.Input;
import credence.scenario.Outline;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Settings;
import credence.scenario.Source;
import credence.scenario.ledger.Ledger;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes settings with every input spelled out, so that a later change of a default cannot change their meaning. */
final class SettingsWriter {
    /** In place of an outline that the file has already given under the region's name, as issued plans repeat them. */
    static final String SAME = "same";

    private final Map<String, Outline> outlines = new HashMap<>();

    /** Adds to the open object. */
    void write(Settings settings, JsonGenerator json) throws IOException {
        Scenario scenario = new Scenario(settings, Ledger.SIMULATION);
        json.writeStringField("name", scenario.labels().name());
        json.writeStringField("notes", scenario.labels().notes());
        json.writeStringField("unit", scenario.labels().unit());
        json.writeStringField("currency", scenario.labels().currency());
        value(json, Input.BUDGET, scenario.budget());
        json.writeArrayFieldStart("regions");
        for (Region region : scenario.regions()) {
            region(json, region, settings);
        }
        json.writeEndArray();
        LogisticsJson.write(settings, json);
        SuppliesJson.write(settings.supplies(), json);
        if (scenario.hasStock() || settings.afterEvent().rollsOn()) {
            json.writeStringField("afterEvent", settings.afterEvent().key());
        }
        json.writeArrayFieldStart("sources");
        for (Source source : scenario.sources()) {
            source(json, source);
        }
        json.writeEndArray();
        for (Input input : Input.of(Input.Scope.WORLD)) {
            value(json, input, Setting.of(input).read(scenario));
        }
        group(json, "method", Input.Scope.METHOD, scenario);
        if (scenario.season() != null) {
            group(json, "season", Input.Scope.SEASON, scenario);
        }
        if (settings.oneBudget()) {
            json.writeBooleanField("oneBudget", true);
        }
    }

    private void region(JsonGenerator json, Region region, Settings settings) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", region.name());
        for (Input input : List.of(Input.UNMET_COST, Input.SURPLUS_COST, Input.MIN_DEMAND, Input.MAX_DEMAND)) {
            if (!settings.supplies().hasItems() || input == Input.MIN_DEMAND || input == Input.MAX_DEMAND) {
                value(json, input, region.get(input));
            }
        }
        for (Input bound : List.of(Input.AT_LEAST, Input.AT_MOST)) {
            if (region.get(bound) != bound.standard()) {
                value(json, bound, region.get(bound));
            }
        }
        Json.numbers(json, "demand", List.of(region.demandFrom(), region.demandTo()));
        LogisticsJson.writePlace(settings, region.name(), json);
        Outline outline = region.outline();
        if (outline == null) {
            outlines.remove(region.name());
        } else if (outline.equals(outlines.put(region.name(), outline))) {
            json.writeStringField("outline", SAME);
        } else {
            json.writeFieldName("outline");
            GeometryJson.write(outline, json);
        }
        json.writeEndObject();
    }

    private static void source(JsonGenerator json, Source source) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", source.name());
        byRegion(json, Input.RELATIVE_ERROR, source.relativeError());
        byRegion(json, Input.INITIAL_TRUST, source.initialTrust());
        value(json, Input.SPREAD, source.spread());
        value(json, Input.NOISE, source.noise());
        json.writeArrayFieldStart("changes");
        for (Change change : source.changes()) {
            json.writeStartObject();
            value(json, Input.CHANGE_EVENT, change.event());
            value(json, Input.CHANGE_OVER, change.over());
            byRegion(json, Input.RELATIVE_ERROR, change.relativeError());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void byRegion(JsonGenerator json, Input input, List<Double> values) throws IOException {
        if (values.stream().distinct().count() == 1) {
            value(json, input, values.get(0));
        } else {
            Json.numbers(json, input.key(), values);
        }
    }

    private static void group(JsonGenerator json, String key, Input.Scope scope, Scenario scenario) throws IOException {
        json.writeObjectFieldStart(key);
        for (Input input : Input.of(scope)) {
            value(json, input, Setting.of(input).read(scenario));
        }
        json.writeEndObject();
    }

    private static void value(JsonGenerator json, Input input, double value) throws IOException {
        switch (input.domain().kind()) {
            case CHOICE -> json.writeStringField(input.key(), input.domain().show(value));
            case SWITCH -> json.writeBooleanField(input.key(), value == 1);
            case LEARNABLE -> {
                if (input.domain().isLearned(value)) {
                    json.writeStringField(input.key(), input.domain().show(value));
                } else {
                    Json.number(json, input.key(), value);
                }
            }
            default -> Json.number(json, input.key(), value);
        }
    }
}
