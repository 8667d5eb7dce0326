package credence.io.records;

import credence.scenario.BadInputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why a table can be read in more than one way. It is the cause of the error that the reader then throws. */
public final class Doubt extends Exception {
    private static final long serialVersionUID = 1L;

    private final Question question;
    private final transient List<Question.Answer> readings;

    private Doubt(Question question, String reason, List<Question.Answer> readings) {
        super(reason);
        this.question = question;
        this.readings = List.copyOf(readings);
    }

    /** The doubt behind an error, if an answer would put it right. */
    public static Optional<Doubt> behind(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .filter(Doubt.class::isInstance)
                .map(Doubt.class::cast)
                .findFirst();
    }

    /**
     * The error for a doubt. Internal.
     *
     * @param readings each answer, labelled with what the file would then say
     */
    public static BadInputException raise(Question question, String reason, List<Question.Answer> readings) {
        String options = readings.stream()
                .map(reading -> question.option() + " "
                        + (reading.value().matches("[\\w-]+") ? reading.value() : '"' + reading.value() + '"')
                        + (reading.label().equals(reading.value()) ? "" : " (" + reading.label() + ")"))
                .collect(Collectors.joining(" or "));
        return new BadInputException(
                reason + " Settle it with " + options + ".", new Doubt(question, reason, readings));
    }

    public Question question() {
        return question;
    }

    public List<Question.Answer> readings() {
        return readings;
    }
}
