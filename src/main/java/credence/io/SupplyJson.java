package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Allocation;
import credence.supply.Fleet;
import credence.supply.Load;
import credence.supply.Supply;
import credence.supply.SupplyPlan;
import credence.supply.SupplyProblem;
import java.io.IOException;
import java.util.Arrays;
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
            Supply supply = problem.supplies().get(item);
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
            json.writeArrayFieldStart("loads");
            for (Load load : plan.loads()) {
                write(load, fleet.vehicle().hasSpeed(), json);
            }
            json.writeEndArray();
        }
        Json.number(json, "movingCost", plan.movingCost());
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
