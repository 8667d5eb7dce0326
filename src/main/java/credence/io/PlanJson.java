package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Allocation;
import credence.scenario.ClosedRoad;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.plan.EventPlan;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One event's plan as the JSON that scripts read. Its keys are fixed: add, but never rename or remove. Internal. */
public final class PlanJson {
    private PlanJson() {}

    public static void write(EventPlan plan, List<String> warnings, JsonGenerator json) throws IOException {
        int regions = plan.event().regions();
        json.writeStartObject();
        json.writeStringField("event", plan.event().name());
        json.writeStringField(
                "kind",
                switch (plan.kind()) {
                    case TO_SEND -> "plan";
                    case TRIAL -> "trial";
                    case REPLAY -> "replay";
                    case SIMULATED -> "simulated";
                });
        Json.texts(json, "regions", plan.scenario().regionNames());
        amounts(plan, json);
        Json.number(json, "budget", plan.scenario().supplyOf(plan.record()).budget());
        onHand(plan.own(), json);
        json.writeFieldName("fixed");
        Json.numbers(json, regions, plan.record().item().fixed()::in);
        json.writeFieldName("sent");
        Json.numbers(json, regions, plan.record().item()::sent);
        if (plan.lastIssued().isPresent()) {
            json.writeObjectFieldStart("issued");
            issued(plan.lastIssued().get(), json);
            json.writeEndObject();
        }
        Json.texts(json, "notes", plan.own().sentences().notes());
        Json.texts(json, "warnings", warnings);
        json.writeEndObject();
    }

    /** The keys that a run's upcoming events have too. */
    static void amounts(EventPlan plan, JsonGenerator json) throws IOException {
        json.writeFieldName("allocation");
        Json.numbers(json, plan.event().regions(), plan.amounts()::amount);
        risk(plan.briefing(), json);
        Json.number(json, "shadowPrice", plan.amounts().shadowPrice());
        MovesJson.write(plan.amounts(), json);
    }

    /** The keys that every event of a run has too. */
    static void risk(Briefing briefing, JsonGenerator json) throws IOException {
        double[] chances = new double[briefing.event().regions()];
        Arrays.fill(chances, Double.NaN);
        briefing.lines().forEach(line -> chances[line.region()] = line.chanceShort());
        json.writeFieldName("chanceShort");
        Json.numbers(json, chances.length, region -> chances[region]);
        Json.number(json, "radius", briefing.problem().radius());
        Json.number(json, "worstCase", briefing.objective());
    }

    /** Adds to the open object. It names its own regions, which are those that it was issued for. */
    static void issued(IssuedPlan issued, JsonGenerator json) throws IOException {
        StatedPlan plan = issued.plan();
        HistoryJson.head(issued, json);
        json.writeNumberField("revision", issued.revision());
        json.writeStringField("version", issued.version());
        Json.texts(json, "regions", plan.settings().regionNames());
        Json.numbers(
                json,
                "allocation",
                plan.rows().stream().map(row -> row.value(plan.key())).toList());
        Json.numbers(
                json,
                "chanceShort",
                plan.rows().stream().map(row -> row.value(PlanColumn.RISK)).toList());
        onHand(plan, json);
        MovesJson.write(new Allocation(new double[0], 0, plan.moves()), json);
        Json.texts(
                json,
                "closedRoads",
                plan.settings().logistics().closedRoads().stream()
                        .map(ClosedRoad::describe)
                        .toList());
        Json.texts(json, "warnings", plan.sentences().warnings());
    }

    private static void onHand(StatedPlan plan, JsonGenerator json) throws IOException {
        if (plan.supply() instanceof Supply.Stock stock) {
            Json.numbers(
                    json,
                    "onHand",
                    plan.settings().placeNames().stream()
                            .map(place -> stock.onHand().getOrDefault(place, 0.0))
                            .toList());
        } else {
            json.writeNullField("onHand");
        }
    }
}
