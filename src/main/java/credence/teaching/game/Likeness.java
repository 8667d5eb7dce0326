package credence.teaching.game;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A sign that one result was copied from another. It is for a teacher to look into, and no proof. Internal.
 *
 * @param other the position of the game that it is like
 */
public record Likeness(String sign, int other) {
    /** A copy with a few numbers changed still shares this much. */
    private static final double SHARED = 0.9;

    /** With fewer different numbers than this, two players can agree by chance. */
    private static final int FEWEST_VALUES = 6;

    /** Of the game at a position, to the first other that it is like. */
    static Optional<Likeness> of(List<Game> games, int place) {
        Game game = games.get(place);
        return first(
                        games,
                        place,
                        "Same starting time",
                        other -> other.file().started().equals(game.file().started()))
                .or(() -> first(games, place, "Same decisions", other -> decidedAlike(game, other))
                        .filter(alike -> !followsOneRule(game)));
    }

    private static Optional<Likeness> first(List<Game> games, int place, String sign, Predicate<Game> alike) {
        return IntStream.range(0, games.size())
                .filter(other -> other != place && alike.test(games.get(other)))
                .mapToObj(other -> new Likeness(sign, other))
                .findFirst();
    }

    private static boolean decidedAlike(Game one, Game other) {
        int events = Math.min(one.played(), other.played());
        List<Double> ours = numbers(one, events);
        List<Double> theirs = numbers(other, events);
        List<Double> shared = IntStream.range(0, Math.min(ours.size(), theirs.size()))
                .filter(place -> ours.get(place).equals(theirs.get(place)))
                .mapToObj(ours::get)
                .toList();
        return shared.size() >= SHARED * ours.size() && Set.copyOf(shared).size() >= FEWEST_VALUES;
    }

    private static List<Double> numbers(Game game, int events) {
        return game.file().decisions().stream()
                .limit(events)
                .flatMap(List::stream)
                .filter(Double::isFinite)
                .toList();
    }

    /** Everyone who fills in the same source's forecasts sends the same amounts. */
    private static boolean followsOneRule(Game game) {
        return game.exercise().radiusPlans().isEmpty() && Leaning.of(game).kind() == Leaning.Kind.COPIED_SOURCE;
    }
}
