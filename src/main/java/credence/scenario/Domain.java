package credence.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The values that an input can take. Every value is a double: a choice is its position in {@code choices}, and
 * "no limit" and "learned" are infinity.
 */
public record Domain(Kind kind, double least, double most, List<String> choices) {
    /** How a value is entered. */
    public enum Kind {
        NUMBER,
        WHOLE,
        /** A number, or none. */
        LIMIT,
        CHOICE,
        SWITCH,
        /** A number, or the word that leaves it to be learned. */
        LEARNABLE
    }

    public static final double LEARNED = Double.POSITIVE_INFINITY;

    private static final String LEARNED_WORD = "learned";
    private static final Set<String> NO_LIMIT = Set.of("", "none", "no limit", "unlimited", "inf", "infinity", "∞");

    public Domain {
        choices = List.copyOf(choices);
    }

    static Domain number(double least, double most) {
        return new Domain(Kind.NUMBER, least, most, List.of());
    }

    static Domain quantity() {
        return number(0, Limits.MAGNITUDE);
    }

    static Domain limit() {
        return new Domain(Kind.LIMIT, 0, Limits.MAGNITUDE, List.of());
    }

    static Domain learnable() {
        return new Domain(Kind.LEARNABLE, 0, Limits.MAGNITUDE, List.of());
    }

    static Domain whole(double least, double most) {
        return new Domain(Kind.WHOLE, least, most, List.of());
    }

    static Domain choice(Enum<?>[] choices) {
        return new Domain(
                Kind.CHOICE,
                0,
                choices.length - 1,
                Arrays.stream(choices)
                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                        .toList());
    }

    static Domain yesOrNo() {
        return new Domain(Kind.SWITCH, 0, 1, List.of("false", "true"));
    }

    public boolean contains(double value) {
        boolean whole = kind == Kind.WHOLE || !choices.isEmpty();
        return (kind == Kind.LIMIT && value == Double.POSITIVE_INFINITY)
                || isLearned(value)
                || (value >= least && value <= most && (!whole || value == Math.rint(value)));
    }

    public boolean isLearned(double value) {
        return kind == Kind.LEARNABLE && value == LEARNED;
    }

    /** A value as it is typed. */
    public String show(double value) {
        if (isLearned(value)) {
            return LEARNED_WORD;
        }
        if (kind == Kind.LIMIT && value == Double.POSITIVE_INFINITY) {
            return "no limit";
        }
        return choices.isEmpty() || !contains(value) ? Numbers.exact(value) : choices.get((int) value);
    }

    OptionalDouble read(String typed, Locale locale) {
        String word = typed.strip().toLowerCase(Locale.ROOT);
        if (!choices.isEmpty()) {
            return choices.contains(word) ? OptionalDouble.of(choices.indexOf(word)) : OptionalDouble.empty();
        }
        if (kind == Kind.LEARNABLE && word.equals(LEARNED_WORD)) {
            return OptionalDouble.of(LEARNED);
        }
        return kind == Kind.LIMIT && NO_LIMIT.contains(word)
                ? OptionalDouble.of(Double.POSITIVE_INFINITY)
                : Numbers.parseOrAsk(typed, locale);
    }

    /** @throws BadInputException if the value, which the subject names, is outside */
    void check(double value, String subject) {
        if (!contains(value)) {
            throw new BadInputException(subject + " is " + Numbers.exact(value) + ". Use " + describe() + ".");
        }
    }

    /** Completes "Use …". */
    String describe() {
        String range = "from " + bound(least) + " to " + bound(most);
        return switch (kind) {
            case NUMBER -> "a number " + range;
            case WHOLE -> most - least == 1 ? bound(least) + " or " + bound(most) : "a whole number " + range;
            case LIMIT -> "a number " + range + ", or none for no limit";
            case LEARNABLE -> "a number " + range + ", or " + LEARNED_WORD;
            case CHOICE, SWITCH ->
                String.join(", ", choices.subList(0, choices.size() - 1)) + " or " + choices.get(choices.size() - 1);
        };
    }

    private static String bound(double value) {
        return Math.abs(value) == Limits.MAGNITUDE ? (value < 0 ? "-1e15" : "1e15") : Numbers.amount(value);
    }
}
