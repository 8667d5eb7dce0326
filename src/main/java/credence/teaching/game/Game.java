package credence.teaching.game;

import credence.io.GameFile;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One player's decisions so far in an exercise. A game that exists keeps to every event's limits. Internal. */
public record Game(Exercise exercise, GameFile file) {
    public Game {
        if (!file.exercise().equals(exercise.id())) {
            throw new BadInputException(
                    file.title().equals(exercise.title())
                            ? "It is a result of another exercise with the same title."
                            : "It is a result of another exercise, “" + Words.clip(file.title(), 60) + "”.");
        }
        if (file.decisions().size() > exercise.turns().size()) {
            throw new BadInputException(
                    "It has decisions for " + Numbers.count(file.decisions().size(), "event")
                            + ", and the exercise has " + exercise.turns().size() + ".");
        }
        for (int event = 0; event < file.decisions().size(); event++) {
            Optional<Turn.Refusal> refusal =
                    exercise.turns().get(event).refusal(file.decisions().get(event));
            if (refusal.isPresent()) {
                throw new BadInputException(refusal.get().reason()).within("Event " + (event + 1));
            }
        }
    }

    static Game start(Exercise exercise, String player, Instant now, int attempt) {
        return new Game(exercise, new GameFile(exercise.id(), exercise.title(), player, now, attempt, List.of()));
    }

    /** This game with one more event decided. */
    public Game send(List<Double> amounts) {
        return new Game(
                exercise,
                file.withDecisions(Stream.concat(file.decisions().stream(), Stream.of(amounts))
                        .toList()));
    }

    public String player() {
        return file.player();
    }

    /** How many events have been decided. */
    public int played() {
        return file.decisions().size();
    }

    public int events() {
        return exercise.turns().size();
    }

    public boolean isFinished() {
        return played() == events();
    }

    public Turn turn(int event) {
        return exercise.turns().get(event);
    }

    public List<Double> sent(int event) {
        return file.decisions().get(event);
    }

    public double loss(int event) {
        return turn(event).loss(sent(event));
    }

    /** The loss in the first so many events. */
    public double lossAfter(int events) {
        return IntStream.range(0, events).mapToDouble(this::loss).sum();
    }

    public double total() {
        return lossAfter(played());
    }

    /** Every amount that the player has chosen. */
    List<Decision> decisions() {
        return IntStream.range(0, played())
                .boxed()
                .flatMap(event -> turn(event).regions().stream()
                        .map(region -> new Decision(event, region, sent(event).get(region))))
                .toList();
    }

    record Decision(int event, int region, double amount) {}
}
