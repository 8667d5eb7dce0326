package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import credence.allocation.Allocation;
import credence.allocation.Move;
import java.io.IOException;
import java.util.List;

/** A plan's moves, as every command's JSON gives them. Internal. */
public final class MovesJson {
    private MovesJson() {}

    /** Adds {@code moves} and {@code movingCost} to the open object. */
    public static void write(Allocation plan, JsonGenerator json) throws IOException {
        write(plan.moves(), json);
        Json.number(json, "movingCost", plan.movingCost());
    }

    /** Adds {@code moves} alone. */
    static void write(List<Move> moves, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("moves");
        for (Move move : moves) {
            json.writeStartObject();
            json.writeStringField("from", move.from());
            json.writeStringField("to", move.to());
            Json.number(json, "amount", move.amount());
            Json.number(json, "cost", move.cost());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static List<Move> read(Fields owner) {
        return owner.objects("moves").stream()
                .map(move -> new Move(
                        move.only(List.of("from", "to", "amount", "cost")).text("from"),
                        move.text("to"),
                        size(move, "amount"),
                        size(move, "cost")))
                .toList();
    }

    private static double size(Fields move, String key) {
        JsonNode value = move.require(key);
        if (!value.isNumber() || !(value.doubleValue() >= 0 && Double.isFinite(value.doubleValue()))) {
            throw move.error("\"" + key + "\" is " + Fields.show(value) + ". Use a number of 0 or more.");
        }
        return value.doubleValue();
    }
}
