package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import credence.forecast.Event;
import credence.scenario.Change;
import credence.scenario.Input;
import credence.scenario.Logistics;
import credence.scenario.Planning;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Source;
import java.io.IOException;
import java.util.List;

/** Writes a scenario with every input spelled out, so that a later change of a default cannot change its meaning. */
final class ScenarioWriter {
    private ScenarioWriter() {}

    static void write(Scenario scenario, JsonGenerator json) throws IOException {
        json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
        json.writeStartObject();
        json.writeNumberField("format", ScenarioFile.FORMAT);
        json.writeStringField("name", scenario.labels().name());
        json.writeStringField("notes", scenario.labels().notes());
        json.writeStringField("unit", scenario.labels().unit());
        json.writeStringField("currency", scenario.labels().currency());
        value(json, Input.BUDGET, scenario.budget());
        json.writeArrayFieldStart("regions");
        for (Region region : scenario.regions()) {
            region(json, region, scenario.logistics());
        }
        json.writeEndArray();
        LogisticsJson.write(scenario.logistics(), json);
        json.writeArrayFieldStart("sources");
        for (Source source : scenario.sources()) {
            source(json, source);
        }
        json.writeEndArray();
        for (Input input : Input.of(Input.Scope.WORLD)) {
            value(
                    json,
                    input,
                    input == Input.EVENTS
                            ? scenario.world().events()
                            : Setting.of(input).read(scenario));
        }
        group(json, "method", Input.Scope.METHOD, scenario);
        if (scenario.season() != null) {
            group(json, "season", Input.Scope.SEASON, scenario);
        }
        Planning planning = scenario.planning();
        if (!planning.seasonAfter().isEmpty()) {
            json.writeStringField("seasonAfter", planning.seasonAfter());
        }
        if (planning.oneBudget()) {
            json.writeBooleanField("oneBudget", true);
        }
        Event trial = planning.trial();
        if (trial != null) {
            json.writeFieldName("trial");
            RecordsJson.write(trial, json);
        }
        if (scenario.isRecorded()) {
            json.writeFieldName("records");
            RecordsJson.write(scenario.records(), json);
        }
        json.writeEndObject();
    }

    private static void region(JsonGenerator json, Region region, Logistics logistics) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", region.name());
        for (Input input : List.of(Input.UNMET_COST, Input.SURPLUS_COST, Input.MIN_DEMAND, Input.MAX_DEMAND)) {
            value(json, input, region.get(input));
        }
        for (Input bound : List.of(Input.AT_LEAST, Input.AT_MOST)) {
            if (region.get(bound) != bound.standard()) {
                value(json, bound, region.get(bound));
            }
        }
        Json.numbers(json, "demand", List.of(region.demandFrom(), region.demandTo()));
        LogisticsJson.writePlace(logistics, region.name(), json);
        if (region.outline() != null) {
            json.writeFieldName("outline");
            GeometryJson.write(region.outline(), json);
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
            default -> Json.number(json, input.key(), value);
        }
    }
}
