package credence.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Reading and writing JSON, with errors that give the line and column. */
public final class Json {
    private static final int DEEPEST = 32;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    /** Writes one JSON value. */
    @FunctionalInterface
    public interface Body {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Reads from a parser that stands on the first token of a value, and leaves it on the last. */
    @FunctionalInterface
    interface Reading<T> {
        T from(JsonParser parser) throws IOException;
    }

    private Json() {}

    /** Writes one value and a line end. */
    public static void write(Writer out, Body body) {
        try {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                body.writeTo(json);
            }
            out.write('\n');
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes a number, whole if it is, or null if it is unknown or infinite. */
    public static void number(JsonGenerator json, double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) <= Limits.MAGNITUDE) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }

    public static void number(JsonGenerator json, String key, double value) throws IOException {
        json.writeFieldName(key);
        number(json, value);
    }

    public static void numbers(JsonGenerator json, int count, IntToDoubleFunction value) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < count; i++) {
            number(json, value.applyAsDouble(i));
        }
        json.writeEndArray();
    }

    public static void numbers(JsonGenerator json, String key, List<Double> values) throws IOException {
        json.writeFieldName(key);
        numbers(json, values.size(), values::get);
    }

    public static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    static <T> T read(Reader in, Reading<T> reading) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            try {
                if (parser.nextToken() == null) {
                    throw new BadInputException("The file is empty. It should hold JSON.");
                }
                T value = reading.from(parser);
                if (parser.nextToken() != null) {
                    throw new BadInputException(place(parser.currentTokenLocation())
                            + ": there is more after the end of the JSON. Remove it.");
                }
                return value;
            } catch (JsonProcessingException broken) {
                throw new BadInputException(
                        place(broken.getLocation() == null ? parser.currentLocation() : broken.getLocation()) + ": "
                                + explain(broken),
                        broken);
            }
        }
    }

    /** The value at the parser as a tree. Built here because starting a mapper for it would double a short run's time. */
    static JsonNode tree(JsonParser parser) throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = nodes.objectNode();
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    object.set(key, tree(parser));
                }
                return object;
            }
            case START_ARRAY -> {
                ArrayNode array = nodes.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(tree(parser));
                }
                return array;
            }
            default -> {
                JsonToken token = parser.currentToken();
                return token.isNumeric()
                        ? nodes.numberNode(parser.getDoubleValue() + 0.0)
                        : token.isBoolean()
                                ? nodes.booleanNode(parser.getBooleanValue())
                                : token == JsonToken.VALUE_STRING ? nodes.textNode(parser.getText()) : nodes.nullNode();
            }
        }
    }

    private static String place(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static String explain(JsonProcessingException broken) {
        String message = broken.getOriginalMessage();
        if (broken instanceof StreamConstraintsException) {
            return message.contains("nesting")
                    ? "the JSON is nested deeper than the limit of " + DEEPEST
                            + " levels. Check that this is the right file."
                    : "a value is longer than the limit for one value. Check that this is the right file.";
        }
        if (broken instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the JSON stops before it is complete. The file may be cut off, or lack a closing bracket or quote.";
        }
        // The rest of Jackson's message is advice for programmers.
        return "the JSON is broken. "
                + Words.clip(message.split(": enable |\\(for | \\(not recognized|\n", 2)[0].strip(), 200)
                + ". Check the commas, quotes and brackets there.";
    }
}
