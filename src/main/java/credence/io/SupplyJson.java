package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Allocation;
import credence.scenario.items.Load;
import credence.supply.Fleet;
import credence.supply.ItemProblem;
import credence.supply.SupplyPlan;
import credence.supply.SupplyProblem;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A plan for several items, as every command's JSON gives it. Internal. */
public final class SupplyJson {
    private SupplyJson() {}

    /** Adds {@code bound}, {@code items}, {@code movingCost} and, with a vehicle, {@code loads} to the open object. */
    public static void write(SupplyProblem problem, SupplyPlan plan, JsonGenerator json) throws IOException {
        Fleet fleet = problem.fleet();
        Json.number(json, "bound", plan.bound());
        json.writeArrayFieldStart("items");
        for (int item = 0; item < plan.allocations().size(); item++) {
            ItemProblem supply = problem.supplies().get(item);
            Allocation allocation = plan.allocations().get(item);
            json.writeStartObject();
            json.writeStringField("name", supply.item().name());
            Json.numbers(
                    json,
                    "allocation",
                    Arrays.stream(allocation.amounts()).boxed().toList());
            if (fleet == null && supply.problem().inventory() != null) {
                MovesJson.write(allocation, json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (fleet != null) {
            write(plan.loads(), fleet.vehicle().hasSpeed(), json);
        }
        Json.number(json, "movingCost", plan.movingCost());
    }

    /** Adds {@code loads} to the open object. */
    static void write(List<Load> loads, boolean timed, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("loads");
        for (Load load : loads) {
            write(load, timed, json);
        }
        json.writeEndArray();
    }

    static List<Load> loads(Fields owner) {
        return owner.objects("loads").stream()
                .map(load -> {
                    load.only(List.of("from", "to", "vehicles", "cargo", "weight", "km", "hours", "cost"));
                    Fields given = load.object("cargo");
                    Map<String, Double> cargo = new LinkedHashMap<>();
                    given.node().fieldNames().forEachRemaining(item -> cargo.put(item, given.number(item)));
                    return new Load(
                            load.text("from"),
                            load.text("to"),
                            (long) load.number("vehicles"),
                            cargo,
                            load.number("weight"),
                            load.number("km"),
                            load.number("hours", 0),
                            load.number("cost"));
                })
                .toList();
    }

    private static void write(Load load, boolean timed, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("from", load.from());
        json.writeStringField("to", load.to());
        json.writeNumberField("vehicles", load.vehicles());
        json.writeObjectFieldStart("cargo");
        for (Map.Entry<String, Double> item : load.cargo().entrySet()) {
            Json.number(json, item.getKey(), item.getValue());
        }
        json.writeEndObject();
        Json.number(json, "weight", load.weight());
        Json.number(json, "km", load.km());
        if (timed) {
            Json.number(json, "hours", load.hours());
        }
        Json.number(json, "cost", load.cost());
        json.writeEndObject();
    }
}
