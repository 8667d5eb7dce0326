package credence.teaching.game;

import credence.io.ClassFileKind;
import credence.io.ExerciseFile;
import credence.io.GameFile;
import credence.io.WholeFile;
import credence.scenario.BadInputException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The games begun on this computer, a file each, so that one left halfway resumes and none replaces another. Internal. */
public record SavedGames(Path folder) {
    /** An exercise's games, the newest first. One that can no longer be read stays on disk and is not offered. */
    public List<Game> of(Exercise exercise) {
        Path own = folder.resolve(exercise.id());
        List<Game> games = new ArrayList<>();
        for (Path file : Files.isDirectory(own) ? ClassResults.find(own, ClassFileKind.RESULT) : List.<Path>of()) {
            try {
                games.add(new Game(exercise, GameFile.read(file)));
            } catch (BadInputException damaged) {
                // The others are still worth offering.
            }
        }
        games.sort(Comparator.comparing((Game game) -> game.file().started()).reversed());
        return games;
    }

    /** A new game, numbered after the player's earlier ones. */
    public Game start(Exercise exercise, String player) {
        int earlier = of(exercise).stream()
                .filter(game -> game.player().equalsIgnoreCase(GameFile.playerName(player)))
                .mapToInt(game -> game.file().attempt())
                .max()
                .orElse(0);
        return Game.start(exercise, player, Instant.now(), earlier + 1);
    }

    /** A game from a result file, or its copy here if that has got further. */
    public Game furthest(Game opened) {
        return of(opened.exercise()).stream()
                .filter(game -> game.file().continues(opened.file()))
                .findFirst()
                .orElse(opened);
    }

    /** Gives a file to a game that was played straight from a scenario, so that it can be opened again. Empty if that fails. */
    public Optional<Path> keep(ExerciseFile exercise) {
        Path own = folder.resolve(exercise.id());
        Path file = own.resolve(exercise.scenario().labels().name() + "." + ClassFileKind.EXERCISE.ending());
        try {
            WholeFile.makeFolder(own);
            exercise.write(file);
            return Optional.of(file);
        } catch (UncheckedIOException | BadInputException unwritable) {
            // Saving the first decision meets the same failure, and reports it.
            return Optional.empty();
        }
    }

    public void save(Game game) {
        Path own = folder.resolve(game.exercise().id());
        UUID name = UUID.nameUUIDFromBytes((game.file().started() + game.player()).getBytes(StandardCharsets.UTF_8));
        WholeFile.makeFolder(own);
        game.file().write(own.resolve(name + "." + ClassFileKind.RESULT.ending()));
    }
}
