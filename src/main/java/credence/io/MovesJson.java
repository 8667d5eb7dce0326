package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Allocation;
import credence.allocation.Move;
import java.io.IOException;

/** A plan's moves, as every command's JSON gives them. Internal. */
public final class MovesJson {
    private MovesJson() {}

    /** Adds {@code moves} and {@code movingCost} to the open object. */
    public static void write(Allocation plan, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("moves");
        for (Move move : plan.moves()) {
            json.writeStartObject();
            json.writeStringField("from", move.from());
            json.writeStringField("to", move.to());
            Json.number(json, "amount", move.amount());
            Json.number(json, "cost", move.cost());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.number(json, "movingCost", plan.movingCost());
    }
}
