package credence.teaching.game;

import credence.chart.Figure;
import credence.io.ClassFileKind;
import credence.io.GameFile;
import credence.io.Table;
import credence.io.TextFile;
import credence.scenario.BadInputException;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.study.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A folder of results, with every loss recomputed from the decisions. Internal.
 *
 * @param rows finished games from the least loss up, and then the unfinished
 * @param skipped each result that was left out, with the reason, and then one line for all unrelated files
 */
public record ClassResults(Exercise exercise, List<Row> rows, List<String> skipped) {
    /** A course's web site gives each student's file a folder of its own. */
    private static final int DEPTH = 2;

    private static final int NAMED = 3;

    /**
     * One game.
     *
     * @param loss NaN for an unfinished game, which cannot be compared
     * @param findings two summaries, which are empty for an unfinished game
     * @param likeness to another row, if it may be a copy
     */
    public record Row(
            String name, int attempt, int played, double loss, List<String> findings, Optional<Likeness> likeness) {
        Row named(String newName) {
            return new Row(newName, attempt, played, loss, findings, likeness);
        }
    }

    public ClassResults {
        rows = List.copyOf(rows);
        skipped = List.copyOf(skipped);
    }

    /** The files of one kind in a folder, or in the folders just inside it. */
    public static List<Path> find(Path folder, ClassFileKind kind) {
        return filesIn(folder).stream()
                .filter(file -> ClassFileKind.of(file).equals(Optional.of(kind)))
                .toList();
    }

    /** By the files' endings alone, which is quick even for a folder of something else. */
    public static boolean isClassFolder(Path folder) {
        try {
            return Files.isDirectory(folder)
                    && filesIn(folder).stream()
                            .anyMatch(file -> file.toString().endsWith("." + ClassFileKind.RESULT.ending()));
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    public static ClassResults collect(Exercise exercise, Path folder, Progress progress) {
        Map<Path, Game> games = new LinkedHashMap<>();
        List<String> skipped = new ArrayList<>();
        List<String> unrelated = new ArrayList<>();
        for (Path file : filesIn(folder)) {
            progress.checkCancelled();
            Optional<ClassFileKind> kind = ClassFileKind.of(file);
            try {
                if (kind.isEmpty()) {
                    unrelated.add(folder.relativize(file).toString());
                } else if (kind.get() == ClassFileKind.RESULT) {
                    games.put(folder.relativize(file), new Game(exercise, GameFile.read(file)));
                }
            } catch (BadInputException bad) {
                skipped.add(folder.relativize(file) + ": " + bad.getMessage());
            }
        }
        List<Game> ranked = withoutRepeats(games, skipped).stream()
                .sorted(Comparator.comparingDouble(ClassResults::loss).thenComparing(Game::player))
                .toList();
        List<Row> rows = IntStream.range(0, ranked.size())
                .mapToObj(place -> row(ranked.get(place), Likeness.of(ranked, place)))
                .toList();
        if (!unrelated.isEmpty()) {
            skipped.add(summary(unrelated));
        }
        return new ClassResults(exercise, distinctlyNamed(exercise, rows), skipped);
    }

    /** The same results with students numbered by their place, and no file names, which often hold a student's. */
    public ClassResults withoutNames() {
        return new ClassResults(
                exercise,
                IntStream.range(0, rows.size())
                        .mapToObj(place -> rows.get(place).named("Student " + (place + 1)))
                        .toList(),
                skipped.isEmpty() ? skipped : List.of("some of the folder. Show the names to see what, and why."));
    }

    public String headline() {
        List<Row> finished = finished();
        String unfinished = finished.size() == rows.size()
                ? ""
                : " " + Numbers.count(rows.size() - finished.size(), "game") + " stopped early.";
        if (finished.isEmpty()) {
            return "The folder has no finished game of this exercise." + unfinished;
        }
        Labels labels = exercise.labels();
        double algorithm = exercise.algorithm().total();
        return finished.stream()
                        .filter(row -> Review.compare(row.loss(), algorithm) < 0)
                        .count() + " of " + Numbers.count(finished.size(), "finished game")
                + " lost less than " + exercise.opponent() + "’s " + labels.money(algorithm) + ". The median loss is "
                + labels.money(new Median()
                        .evaluate(finished.stream().mapToDouble(Row::loss).toArray())) + "." + unfinished;
    }

    /** Why a row may be a copy, under the names on show; or empty. */
    public String check(Row row) {
        return row.likeness()
                .map(alike -> alike.sign() + " as " + rows.get(alike.other()).name())
                .orElse("");
    }

    /** A line for each row that may be a copy. */
    public List<String> copies() {
        return rows.stream()
                .filter(row -> row.likeness().isPresent())
                .map(row -> "Check " + row.name() + " for copying. " + check(row) + ".")
                .toList();
    }

    public Figure figure() {
        return GameFigures.ranking(exercise, finished());
    }

    /** The students, and below them the methods. */
    public Table table() {
        double algorithm = exercise.algorithm().total();
        return new Table(
                "Class results",
                List.of(
                        "Player",
                        "Attempt",
                        "Events played",
                        "Total loss",
                        "Above " + exercise.opponent(),
                        Finding.columns(exercise).get(0),
                        Finding.columns(exercise).get(1),
                        "Possible copy"),
                Stream.concat(
                                rows.stream()
                                        .map(row -> List.<Object>of(
                                                row.name(),
                                                row.attempt(),
                                                row.played(),
                                                row.loss(),
                                                row.loss() - algorithm,
                                                row.findings().get(0),
                                                row.findings().get(1),
                                                check(row))),
                                exercise.rivals().stream()
                                        .map(rival -> List.<Object>of(
                                                rival.name(),
                                                Double.NaN,
                                                rival.losses().size(),
                                                rival.total(),
                                                rival.total() - algorithm,
                                                "",
                                                "",
                                                "")))
                        .toList());
    }

    private List<Row> finished() {
        return rows.stream().filter(row -> !Double.isNaN(row.loss())).toList();
    }

    /** The rarest kinds are named first: one PDF among many pictures may be a student's wrong file. */
    private static String summary(List<String> unrelated) {
        Map<String, Long> alike =
                unrelated.stream().collect(Collectors.groupingBy(ClassResults::ending, Collectors.counting()));
        String named = unrelated.stream()
                .sorted(Comparator.comparingLong(name -> alike.getOrDefault(ending(name), 0L)))
                .limit(NAMED)
                .collect(Collectors.joining(", "));
        return Numbers.count(unrelated.size(), "unrelated file") + ": " + named
                + (unrelated.size() > NAMED ? " and " + Numbers.amount(unrelated.size() - NAMED) + " more." : ".");
    }

    private static String ending(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** A game that was handed in twice counts once, as far as it got. */
    private static List<Game> withoutRepeats(Map<Path, Game> games, List<String> skipped) {
        List<Map.Entry<Path, Game>> kept = new ArrayList<>();
        games.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().played()))
                .forEachOrdered(entry -> kept.stream()
                        .filter(other -> other.getValue()
                                .file()
                                .continues(entry.getValue().file()))
                        .findFirst()
                        .ifPresentOrElse(
                                other -> skipped.add(entry.getKey() + ": The same game is in " + other.getKey() + "."),
                                () -> kept.add(entry)));
        return kept.stream().map(Map.Entry::getValue).toList();
    }

    private static double loss(Game game) {
        return game.isFinished() ? game.total() : Double.NaN;
    }

    private static Row row(Game game, Optional<Likeness> likeness) {
        List<String> findings = game.isFinished()
                ? Finding.of(game).stream().map(Finding::summary).toList()
                : List.of("", "");
        return new Row(game.player(), game.file().attempt(), game.played(), loss(game), findings, likeness);
    }

    /** Bars of one name would share a lane. */
    private static List<Row> distinctlyNamed(Exercise exercise, List<Row> rows) {
        Set<String> taken =
                new HashSet<>(exercise.rivals().stream().map(Rival::name).toList());
        List<Row> named = new ArrayList<>();
        for (Row row : rows) {
            String name = row.name();
            for (int copy = 2; !taken.add(name); copy++) {
                name = row.name() + " (" + copy + ")";
            }
            named.add(row.named(name));
        }
        return named;
    }

    /** Hidden files are the system's own. */
    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith(".")
                            && !folder.relativize(file).toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw TextFile.unreadable(failure);
        } catch (UncheckedIOException failure) {
            throw new BadInputException(
                    "Cannot read all of the folder: " + failure.getMessage()
                            + ". Copy the results to a folder of their own.",
                    failure);
        }
    }
}
