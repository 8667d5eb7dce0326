package credence.io;

import com.fasterxml.jackson.databind.JsonNode;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;

/**
 * A student's result as it is saved. It holds decisions and no loss, so that a loss can only be recomputed. Internal.
 *
 * @param exercise the {@link ExerciseFile#id}
 * @param title the exercise's, for people who meet the file without it
 * @param started with the player, tells one game from another
 * @param attempt how many games of this exercise the player had begun on that computer, this one included
 * @param decisions the amounts by event and region, with NaN for a region that had no forecast; or one radius an event
 */
public record GameFile(
        String exercise, String title, String player, Instant started, int attempt, List<List<Double>> decisions) {
    private static final int LONGEST_NAME = 60;

    public GameFile {
        player = playerName(player);
        decisions = decisions.stream().map(List::copyOf).toList();
        if (player.isEmpty()) {
            throw new BadInputException("The player has no name. Give one.");
        }
    }

    /** A name as it is kept: on one line, and of a length that a table can show. */
    public static String playerName(String typed) {
        return Words.clip(typed.replaceAll("[\\s\\p{Cntrl}]+", " ").strip(), LONGEST_NAME);
    }

    /** @throws BadInputException with a message that leaves out the file's name */
    public static GameFile read(Path file) {
        return ClassFileKind.RESULT.read(file, fields -> {
            List<List<Double>> decisions = new ArrayList<>();
            fields.list("decisions").forEach(event -> decisions.add(amounts(event, decisions.size() + 1)));
            JsonNode attempt = fields.require("attempt");
            if (!attempt.canConvertToInt() || attempt.intValue() < 1) {
                throw fields.error("\"attempt\" is " + Fields.show(attempt) + ". Use a count from 1.");
            }
            return new GameFile(
                    fields.text("exerciseId"),
                    fields.text("title", ""),
                    fields.text("player"),
                    started(fields),
                    attempt.intValue(),
                    decisions);
        });
    }

    /** Writes whole or not at all. */
    public void write(Path file) {
        ClassFileKind.RESULT.write(file, json -> {
            json.writeStringField("exerciseId", exercise);
            json.writeStringField("title", title);
            json.writeStringField("player", player);
            json.writeStringField("started", started.toString());
            json.writeNumberField("attempt", attempt);
            json.writeArrayFieldStart("decisions");
            for (List<Double> amounts : decisions) {
                Json.numbers(json, amounts.size(), amounts::get);
            }
            json.writeEndArray();
        });
    }

    /** Whether this is the other's game, at the same event or further on. */
    public boolean continues(GameFile other) {
        return exercise.equals(other.exercise)
                && player.equals(other.player)
                && started.equals(other.started)
                && decisions.size() >= other.decisions.size()
                && decisions.subList(0, other.decisions.size()).equals(other.decisions);
    }

    public GameFile withDecisions(List<List<Double>> newDecisions) {
        return new GameFile(exercise, title, player, started, attempt, newDecisions);
    }

    private static Instant started(Fields fields) {
        try {
            return Instant.parse(fields.text("started"));
        } catch (DateTimeParseException bad) {
            throw new BadInputException(
                    "\"started\" is " + Fields.show(fields.require("started")) + ", which is no time.", bad);
        }
    }

    private static List<Double> amounts(JsonNode event, int number) {
        if (!event.isArray()) {
            throw new BadInputException(
                    "Event " + number + " holds " + Fields.show(event) + " in place of a list of amounts.");
        }
        List<Double> amounts = new ArrayList<>();
        for (JsonNode amount : event) {
            if (!amount.isNumber() && !amount.isNull()) {
                throw new BadInputException(
                        "Event " + number + " holds " + Fields.show(amount) + " in place of an amount.");
            }
            amounts.add(amount.isNull() ? Double.NaN : amount.doubleValue());
        }
        return amounts;
    }
}
