package credence.teaching.game;

import credence.io.ExerciseFile;
import credence.scenario.Scenario;
import credence.study.Progress;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;

/** Plays exercises by rule, for the tests. */
final class Players {
    private Players() {}

    static Exercise exercise(Scenario scenario) {
        return Exercise.prepare(
                Exercise.set(ExerciseFile.Mode.AMOUNTS, scenario, "Week 1", "", Exercise.usualEvents(scenario)),
                Progress.NONE);
    }

    static Game start(Exercise exercise, String player) {
        return Game.start(exercise, player, Instant.EPOCH.plusSeconds(player.hashCode()), 1);
    }

    /** @param rule gives the amounts for a turn and its position */
    static Game play(Exercise exercise, String player, BiFunction<Turn, Integer, List<Double>> rule) {
        Game game = start(exercise, player);
        while (!game.isFinished()) {
            game = game.send(rule.apply(game.turn(game.played()), game.played()));
        }
        return game;
    }

    static Game copying(Exercise exercise, String player, int source) {
        return play(exercise, player, (turn, event) -> turn.fitted(turn.following(source)));
    }
}
