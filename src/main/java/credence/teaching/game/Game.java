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
            List<Double> decision = file.decisions().get(event);
            Optional<String> refusal = exercise.radiusPlans().isPresent()
                    ? refusalOfRadius(decision)
                    : exercise.turns().get(event).refusal(decision).map(Turn.Refusal::reason);
            if (refusal.isPresent()) {
                throw new BadInputException(refusal.get()).within("Event " + (event + 1));
            }
        }
    }

    static Game start(Exercise exercise, String player, Instant now, int attempt) {
        return new Game(exercise, new GameFile(exercise.id(), exercise.title(), player, now, attempt, List.of()));
    }

    /** This game with one more event decided: by its amounts, or by its radius alone. */
    public Game send(List<Double> decision) {
        return new Game(
                exercise,
                file.withDecisions(Stream.concat(file.decisions().stream(), Stream.of(decision))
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
        return exercise.radiusPlans()
                .map(plans -> plans.at(event, radius(event)).amounts())
                .orElse(file.decisions().get(event));
    }

    /** In a game in which the player sets it. */
    public double radius(int event) {
        return file.decisions().get(event).get(0);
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

    private static Optional<String> refusalOfRadius(List<Double> decision) {
        return decision.size() == 1 && RadiusPlans.RADII.contains(decision.get(0))
                ? Optional.empty()
                : Optional.of("The decision is not one of the radii that the game offers.");
    }

    record Decision(int event, int region, double amount) {}
}
