package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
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
        Json.number(json, "budget", plan.scenario().budgetOf(plan.event()));
        json.writeFieldName("fixed");
        Json.numbers(json, regions, plan.event()::fixed);
        json.writeFieldName("sent");
        Json.numbers(json, regions, plan.event()::sent);
        Json.texts(json, "notes", plan.notes());
        Json.texts(json, "warnings", warnings);
        json.writeEndObject();
    }

    /** The keys that a run's upcoming events have too. */
    static void amounts(EventPlan plan, JsonGenerator json) throws IOException {
        double[] chances = new double[plan.event().regions()];
        Arrays.fill(chances, Double.NaN);
        plan.briefing().lines().forEach(line -> chances[line.region()] = line.chanceShort());
        json.writeFieldName("allocation");
        Json.numbers(json, chances.length, plan.amounts()::amount);
        json.writeFieldName("chanceShort");
        Json.numbers(json, chances.length, region -> chances[region]);
        Json.number(json, "shadowPrice", plan.amounts().shadowPrice());
        MovesJson.write(plan.amounts(), json);
    }
}
