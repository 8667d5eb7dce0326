package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Allocation;
import credence.scenario.ClosedRoad;
import credence.scenario.items.Load;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.plan.EventPlan;
import credence.study.plan.TotalNeed;
import credence.study.plan.WhatIfs;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One event's plan as the JSON that scripts read. Its keys are fixed: add, but never rename or remove. Internal. */
public final class PlanJson {
    private PlanJson() {}

    /** @param worse the what-if that the plan comes from, if it does */
    public static void write(EventPlan plan, WhatIfs.@Nullable Worse worse, List<String> warnings, JsonGenerator json)
            throws IOException {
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
        json.writeObjectFieldStart("outlook");
        outlook(plan.own(), json);
        total(plan.total(), regions, json);
        json.writeEndObject();
        if (worse != null) {
            worse(worse, json);
        }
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
        if (plan.own().items().isEmpty()) {
            MovesJson.write(plan.amounts(), json);
        } else {
            items(plan.own(), json);
            Json.number(json, "objective", plan.briefing().worstCaseCost());
            Json.number(json, "bound", plan.bound());
        }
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
        if (plan.items().isEmpty()) {
            MovesJson.write(new Allocation(new double[0], 0, plan.moves()), json);
        } else {
            items(plan, json);
        }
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

    private static void items(StatedPlan plan, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("items");
        for (String name : plan.settings().supplies().names()) {
            StatedPlan item = plan.forItem(name);
            json.writeStartObject();
            json.writeStringField("name", name);
            column("allocation", item, item.key(), json);
            column("chanceShort", item, PlanColumn.RISK, json);
            outlook(item, json);
            onHand(item, json);
            MovesJson.write(item.moves(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        Vehicle vehicle = plan.settings().supplies().vehicle();
        if (vehicle != null) {
            SupplyJson.write(plan.loads(), vehicle.hasSpeed(), json);
        }
        MovesJson.write(List.of(), json);
        Json.number(
                json,
                "movingCost",
                plan.orders().stream().mapToDouble(Load::cost).sum());
    }

    private static void outlook(StatedPlan plan, JsonGenerator json) throws IOException {
        column("expectedNeed", plan, PlanColumn.EXPECTED, json);
        column("expectedShort", plan, PlanColumn.MISSING, json);
        column("shareMet", plan, PlanColumn.MET, json);
    }

    private static void total(TotalNeed total, int regions, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("total");
        Json.number(json, "p50", total.p50());
        Json.number(json, "p80", total.p80());
        Json.number(json, "p95", total.p95());
        json.writeEndObject();
        Amounts enough = total.enough95();
        json.writeFieldName("enough95");
        if (enough == null) {
            json.writeNull();
        } else {
            Json.numbers(json, regions, enough::in);
        }
        json.writeFieldName("own95");
        Json.numbers(json, regions, total.own95()::in);
    }

    /** How today's plan would fare, for each item. */
    private static void worse(WhatIfs.Worse worse, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("worse");
        Json.number(json, "share", worse.share());
        json.writeArrayFieldStart("todaysPlan");
        for (List<WhatIfs.Beside> item : worse.beside()) {
            json.writeStartObject();
            Json.texts(
                    json, "regions", item.stream().map(WhatIfs.Beside::region).toList());
            Json.numbers(
                    json,
                    "allocation",
                    item.stream().map(WhatIfs.Beside::amount).toList());
            Json.numbers(
                    json,
                    "expectedShort",
                    item.stream().map(WhatIfs.Beside::missing).toList());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void column(String key, StatedPlan plan, PlanColumn column, JsonGenerator json) throws IOException {
        Json.numbers(
                json, key, plan.rows().stream().map(row -> row.value(column)).toList());
    }
}
