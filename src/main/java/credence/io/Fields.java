package credence.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import credence.scenario.BadInputException;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A JSON object with its place in the file, read with errors that name that place. A null counts as left out. */
record Fields(JsonNode node, String path) {
    Fields {
        if (!node.isObject()) {
            throw new BadInputException(
                    (path.isEmpty() ? "The file" : path) + " holds " + show(node) + ". Use an object in { }.");
        }
    }

    static String show(JsonNode value) {
        if (value.isContainerNode()) {
            return value.isArray() ? "a list" : "an object";
        }
        return value.isNumber()
                ? Numbers.exact(value.doubleValue())
                : value.isTextual() ? '"' + Words.clip(value.asText(), 60) + '"' : value.asText();
    }

    /** A JSON value as an input's value. */
    static double value(Input input, JsonNode value) {
        Domain.Kind kind = input.domain().kind();
        if (kind == Domain.Kind.CHOICE ? value.isTextual() : kind == Domain.Kind.SWITCH && value.isBoolean()) {
            return input.parse(value.asText(), Locale.ROOT);
        }
        if (kind == Domain.Kind.LEARNABLE
                && value.asText().equals(input.domain().show(Domain.LEARNED))) {
            return Domain.LEARNED;
        }
        if (value.isNumber()
                && input.domain().choices().isEmpty()
                && !input.domain().isLearned(value.doubleValue())) {
            return input.check(value.doubleValue());
        }
        throw input.refusal(show(value) + (value.isTextual() ? ", in quotes" : ""));
    }

    /** Refuses any other key, and suggests the nearest. */
    Fields only(Collection<String> known) {
        node.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw error("The key \"" + Words.clip(key, 60) + "\" is unknown. Did you mean \""
                        + Words.nearest(key, known) + "\"?");
            }
        });
        return this;
    }

    Fields only(List<Input> inputs, String... others) {
        return only(Stream.concat(inputs.stream().map(Input::key), Stream.of(others))
                .toList());
    }

    boolean has(String key) {
        return node.hasNonNull(key);
    }

    JsonNode require(String key) {
        if (!has(key)) {
            throw error("The key \"" + key + "\" is missing. Add it.");
        }
        return node.get(key);
    }

    /** The input's value, or its standard one. Call it inside {@link #placed}. */
    double get(Input input) {
        return has(input.key()) ? value(input, node.get(input.key())) : input.standard();
    }

    double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    double number(String key) {
        JsonNode value = require(key);
        if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
            throw error("\"" + key + "\" is " + show(value) + ". Use a number.");
        }
        return value.doubleValue() + 0.0;
    }

    String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    String text(String key) {
        JsonNode value = require(key);
        if (!value.isTextual()) {
            throw error("\"" + key + "\" is " + show(value) + ". Use text in quotes.");
        }
        return value.asText();
    }

    /** False if it is left out. */
    boolean flag(String key) {
        if (has(key) && !node.get(key).isBoolean()) {
            throw error("\"" + key + "\" is " + show(node.get(key)) + ". Use true or false.");
        }
        return node.path(key).booleanValue();
    }

    /** The texts in the list under a key; none if it is left out. */
    List<String> texts(String key) {
        if (has(key) && !list(key).valueStream().allMatch(JsonNode::isTextual)) {
            throw error("\"" + key + "\" holds something other than text. Put each value in quotes.");
        }
        return node.path(key).valueStream().map(JsonNode::asText).toList();
    }

    /** The object under a key, or an empty one. */
    Fields object(String key) {
        return new Fields(has(key) ? node.get(key) : JsonNodeFactory.instance.objectNode(), below(key));
    }

    /** The objects in the list under a key; none if it is left out. */
    List<Fields> objects(String key) {
        if (!has(key)) {
            return List.of();
        }
        JsonNode list = list(key);
        return IntStream.range(0, list.size())
                .mapToObj(i -> new Fields(list.get(i), below(key) + "[" + i + "]"))
                .toList();
    }

    JsonNode list(String key) {
        JsonNode value = require(key);
        if (!value.isArray()) {
            throw error("\"" + key + "\" is " + show(value) + ". Use a list in [ ].");
        }
        return value;
    }

    /** Runs a step whose errors do not know this place, and adds it to them. */
    <T> T placed(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException bad) {
            throw path.isEmpty() ? bad : bad.within(place());
        }
    }

    /** Runs a step that makes values, and gives their objections this place. */
    <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException bad) {
            throw error(bad.getMessage() + ". Correct it.");
        }
    }

    /** Call it inside {@link #checked}. */
    static double number(JsonNode value) {
        if (!value.isNumber() || Math.abs(value.doubleValue()) > Limits.MAGNITUDE) {
            throw new IllegalArgumentException("A value is " + show(value) + ", and should be a number up to 1e15");
        }
        return value.doubleValue();
    }

    /** As {@link #number}, with NaN for null. */
    static double numberOrUnknown(JsonNode value) {
        return value.isNull() ? Double.NaN : number(value);
    }

    BadInputException error(String message) {
        return new BadInputException(path.isEmpty() ? message : place() + ": " + message);
    }

    private String place() {
        return node.path("name").isTextual()
                ? path + " (" + Words.clip(node.get("name").asText(), 60) + ")"
                : path;
    }

    private String below(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
