package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.study.Accuracy;
import credence.study.Briefing;
import credence.study.Estimate;
import credence.study.Progress;
import credence.study.Reliability;
import credence.study.Result;
import credence.study.Standing;
import credence.study.Step;
import credence.study.plan.EventPlan;
import credence.trust.HeldBack;
import credence.trust.Settled;
import credence.trust.Trust;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** A run as the JSON that scripts read. Its keys are fixed: add, but never rename or remove. */
public final class ResultJson {
    private ResultJson() {}

    public static void write(Result result, List<String> warnings, JsonGenerator json) throws IOException {
        int regions = result.scenario().regions().size();
        // Fixed amounts that cannot be sent are refused before half a value is written.
        List<EventPlan> upcoming = result.upcoming().stream()
                .map(step -> result.plans().at(step, Progress.untilInterrupted()))
                .toList();
        json.writeStartObject();
        Json.texts(json, "regions", result.scenario().regionNames());
        Json.texts(json, "sources", result.scenario().sourceNames());
        json.writeArrayFieldStart("events");
        Iterator<Briefing> briefings = result.briefings().iterator();
        for (Step step : result.steps()) {
            json.writeStartObject();
            json.writeStringField("name", step.name());
            trust(json, "trust", "margin", step.trust());
            json.writeFieldName("allocation");
            Json.numbers(json, regions, step.plan()::amount);
            json.writeFieldName("actual");
            Json.numbers(json, regions, step.actual()::in);
            Json.number(json, "loss", step.loss());
            Json.number(json, "shadowPrice", step.plan().shadowPrice());
            PlanJson.risk(briefings.next(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        trust(json, "learnedTrust", "learnedMargin", result.learned());
        settled(json, result.settled());
        json.writeFieldName("comparison");
        comparison(json, result);
        trackRecord(json, result);
        upcoming(json, upcoming);
        reliability(json, result.reliability());
        heldBack(json, result);
        Json.texts(json, "warnings", warnings);
        json.writeEndObject();
    }

    /** The keys that every entry of a comparison has, in a run, a sweep and a season alike. */
    public static void comparedFields(JsonGenerator json, String method, Estimate loss, Estimate difference)
            throws IOException {
        json.writeStringField("method", method);
        Json.number(json, "meanLoss", loss.mean());
        Json.number(json, "standardError", loss.standardError());
        Json.number(json, "difference", difference.mean());
        Json.number(json, "differenceLow", difference.low());
        Json.number(json, "differenceHigh", difference.high());
    }

    private static void comparison(JsonGenerator json, Result result) throws IOException {
        json.writeStartArray();
        for (Standing standing : result.comparison()) {
            json.writeStartObject();
            comparedFields(json, standing.approach().name(), standing.loss(), standing.difference());
            Json.number(json, "unmet", standing.unmet());
            Json.number(json, "surplus", standing.surplus());
            json.writeNumberField("eventsWon", standing.won());
            json.writeNumberField("eventsLost", standing.beaten());
            if (standing.approach().source() >= 0) {
                Json.number(
                        json,
                        "coverage",
                        result.trackRecord()
                                .overall()
                                .get(standing.approach().source())
                                .coverage());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void trust(JsonGenerator json, String key, String marginKey, Trust trust) throws IOException {
        json.writeArrayFieldStart(key);
        for (int region = 0; region < trust.regions(); region++) {
            double[] row = trust.row(region);
            Json.numbers(json, row.length, source -> row[source]);
        }
        json.writeEndArray();
        json.writeFieldName(marginKey);
        Json.numbers(json, trust.regions(), trust::margin);
    }

    private static void settled(JsonGenerator json, List<Optional<Settled>> regions) throws IOException {
        json.writeArrayFieldStart("settled");
        for (Optional<Settled> region : regions) {
            if (region.isEmpty()) {
                json.writeNull();
            } else {
                json.writeStartObject();
                json.writeNumberField("from", region.get().from());
                Json.numbers(json, "low", region.get().low());
                Json.numbers(json, "high", region.get().high());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private static void trackRecord(JsonGenerator json, Result result) throws IOException {
        json.writeArrayFieldStart("trackRecord");
        for (Accuracy accuracy : result.trackRecord().overall()) {
            json.writeStartObject();
            Json.number(json, "bias", accuracy.bias());
            Json.number(json, "error", accuracy.error());
            Json.number(json, "coverage", accuracy.coverage());
            Json.number(json, "hitRate", accuracy.hitRate());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void reliability(JsonGenerator json, Reliability reliability) throws IOException {
        json.writeObjectFieldStart("reliability");
        risk(json, reliability.overall());
        json.writeArrayFieldStart("byRegion");
        for (Reliability.Risk risk : reliability.byRegion()) {
            json.writeStartObject();
            risk(json, risk);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void risk(JsonGenerator json, Reliability.Risk risk) throws IOException {
        Json.number(json, "statedShort", risk.stated());
        Json.number(json, "observedShort", risk.observed());
        json.writeBooleanField("beyondChance", risk.isOff());
    }

    private static void heldBack(JsonGenerator json, Result result) throws IOException {
        json.writeArrayFieldStart("heldBack");
        for (Step step : result.steps()) {
            for (HeldBack held : step.diagnostics().heldBack()) {
                json.writeStartObject();
                json.writeStringField("event", step.name());
                json.writeStringField(
                        "region", result.scenario().regions().get(held.region()).name());
                json.writeStringField(
                        "source", result.scenario().sources().get(held.source()).name());
                Json.number(json, "level", held.level());
                Json.number(json, "stated", held.stated());
                Json.number(json, "used", held.used());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private static void upcoming(JsonGenerator json, List<EventPlan> plans) throws IOException {
        json.writeArrayFieldStart("upcoming");
        for (EventPlan plan : plans) {
            json.writeStartObject();
            json.writeStringField("name", plan.event().name());
            PlanJson.amounts(plan, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
