package credence.teaching.game;

import static credence.teaching.game.Players.copying;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.chart.LineFigure;
import credence.io.ClassFileKind;
import credence.io.ExerciseFile;
import credence.io.GameFile;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.study.Progress;
import credence.teaching.game.ClassResults.Row;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassResultsTest {
    private static final ExerciseFile SET =
            Exercise.set(ExerciseFile.Mode.AMOUNTS, Samples.baseline(), "Week 1", "Play once.", 3);
    private static final Exercise EXERCISE = Exercise.prepare(SET, Progress.NONE);
    private static final List<Double> HUNDREDS = List.of(100.0, 100.0, 100.0);

    @TempDir
    private Path folder;

    @Test
    void anExerciseReadsBackWholeAndShowsNoAnswerInAnEditor() throws IOException {
        Path file = folder.resolve("renamed.json");
        SET.write(file);
        String text = Files.readString(file);

        assertThat(text).contains("Play once.").doesNotContain("Drone", "relativeError", "demand");
        assertThat(ClassFileKind.of(file)).contains(ClassFileKind.EXERCISE);
        assertThat(ExerciseFile.read(file).scenario()).isEqualTo(SET.scenario());
        assertThatThrownBy(() -> ScenarioFile.read(file, warning -> {})).hasMessageContaining("is an exercise");

        Files.writeString(file, text.replace("Play once.", "Play twice."), StandardCharsets.UTF_16);
        assertThat(ExerciseFile.read(file).id()).isEqualTo(SET.id());
        Files.writeString(file, text.substring(0, 300) + text.substring(304));
        assertThatThrownBy(() -> ExerciseFile.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void lossesComeFromTheDecisionsAndEveryOtherResultIsNamed() throws IOException {
        Game steady = Players.play(EXERCISE, "Student 1", (turn, event) -> HUNDREDS);
        SET.write(folder.resolve("week.exercise"));
        steady.file().write(Files.createDirectory(folder.resolve("upload")).resolve("a.result"));
        Players.start(EXERCISE, "Student 1").send(HUNDREDS).file().write(folder.resolve("earlier.result"));
        Players.start(EXERCISE, "Student 2").send(HUNDREDS).file().write(folder.resolve("half.result"));
        copying(Players.exercise(Samples.baseline().with(Input.SEED, 2)), "Student 3", 0)
                .file()
                .write(folder.resolve("foreign.result"));
        String text = Files.readString(folder.resolve("upload/a.result"));
        Files.writeString(folder.resolve("cut.result"), text.substring(0, text.length() / 2));
        Files.writeString(folder.resolve("greedy.result"), text.replaceFirst("100, ", "900, "));
        Files.writeString(folder.resolve("notes.txt"), "Marks");
        Files.writeString(folder.resolve(".DS_Store"), "");
        for (int picture = 10; picture < 40; picture++) {
            Files.writeString(folder.resolve(picture + ".png"), "PNG");
        }

        ClassResults results = collect();

        double unmet = EXERCISE.turns().stream()
                .flatMapToDouble(turn -> Arrays.stream(turn.event().actuals()))
                .map(demand -> demand - 100)
                .sum();
        assertThat(results.rows()).extracting(Row::name).containsExactly("Student 1", "Student 2");
        assertThat(results.rows()).extracting(Row::loss).containsExactly(5000 * unmet, Double.NaN);
        assertThat(results.headline()).endsWith("1 game stopped early.");
        assertThat(results.skipped())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("cut.result: ").contains("cut off"),
                        line -> assertThat(line).startsWith("foreign.result: It is a result of another exercise"),
                        line -> assertThat(line).startsWith("greedy.result: Event 1: The amounts come to 100 more"),
                        line -> assertThat(line).startsWith("earlier.result: The same game is in upload"),
                        line -> assertThat(line)
                                .isEqualTo("31 unrelated files: notes.txt, 10.png, 11.png and 28 more."));
    }

    @Test
    void withoutNamesNoNameIsLeftInTheChartTheTableOrTheSkippedFiles() throws IOException {
        copying(EXERCISE, "Group A", 0).file().write(folder.resolve("a.result"));
        copying(EXERCISE, "Group A", 1).file().write(folder.resolve("b.result"));
        Files.writeString(folder.resolve("Group B.result"), "");

        ClassResults hidden = collect().withoutNames();

        assertThat(collect().rows()).extracting(Row::name).containsExactly("Group A", "Group A (2)");
        assertThat(List.of(hidden.table(), hidden.figure().data(), hidden.skipped(), hidden.headline())
                        .toString())
                .contains("Student 2")
                .doesNotContain("Group");
    }

    @Test
    void aCopyUnderAnotherNameIsFlaggedEvenWithItsTimeAndAnAmountChanged() throws IOException {
        Exercise exercise = Players.exercise(Samples.baseline());
        Game own = Players.play(exercise, "Group A", (turn, event) -> turn.amounts(region -> 140 + event + region));
        own.file().write(folder.resolve("a.result"));
        String renamed = Files.readString(folder.resolve("a.result")).replace("Group A", "Group B");
        Files.writeString(folder.resolve("b.result"), renamed);
        Files.writeString(
                folder.resolve("c.result"),
                renamed.replace("Group B", "Group C")
                        .replace(own.file().started().toString(), "2001-01-01T00:00:00Z")
                        .replaceFirst("140, ", "0, "));
        for (String honest : List.of("D", "E")) {
            copying(exercise, "Follower " + honest, 0).file().write(folder.resolve(honest + "1.result"));
            Players.play(exercise, "Steady " + honest, (turn, event) -> HUNDREDS)
                    .file()
                    .write(folder.resolve(honest + "2.result"));
        }

        ClassResults results = ClassResults.collect(exercise, folder, Progress.NONE);

        assertThat(results.copies())
                .containsExactly(
                        "Check Group A for copying. Same starting time as Group B.",
                        "Check Group B for copying. Same starting time as Group A.",
                        "Check Group C for copying. Same decisions as Group A.");
        assertThat(results.table().rows().toString()).contains("Same decisions as Group A");
        assertThat(results.withoutNames().copies()).hasSize(3).noneMatch(line -> line.contains("Group"));
    }

    /** The files and the losses are the last release's. */
    @ParameterizedTest
    @CsvSource({"wildfire-baseline,1489500.0,1351117.9249947087", "season-of-records,216000.0,58500.0"})
    void olderExercisesAndResultsGiveTheLossesThatTheyGave(String name, double player, double algorithm) {
        Path saved = Path.of("src/test/resources/credence/teaching");
        Exercise exercise = Exercise.prepare(ExerciseFile.read(saved.resolve(name + ".exercise")), Progress.NONE);

        assertThat(new Game(exercise, GameFile.read(saved.resolve(name + ".result"))).total())
                .isCloseTo(player, withinPercentage(1e-7));
        assertThat(exercise.algorithm().total()).isCloseTo(algorithm, withinPercentage(1e-7));
    }

    @Test
    void aLargeClassIsChartedByPlace() {
        for (int student = 1; student <= 40; student++) {
            double amount = 100 + student;
            Players.play(EXERCISE, "Student " + student, (turn, event) -> turn.amounts(region -> amount))
                    .file()
                    .write(folder.resolve(student + ".result"));
        }

        assertThat(collect().figure()).isInstanceOf(LineFigure.class);
        assertThat(collect().rows()).extracting(Row::loss).hasSize(40).isSorted();
    }

    @Test
    void aDamagedResultIsEitherReadOrSkipped() throws IOException {
        Path file = folder.resolve("a.result");
        copying(EXERCISE, "Student 1", 0).file().write(file);
        byte[] whole = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) "-e9 ,[]{}\"n\0\u00ff".charAt(random.nextInt(13));
            Files.write(file, damaged);

            ClassResults results = collect();
            assertThat(results.rows().size() + results.skipped().size()).isOne();
        }
    }

    @Test
    void aNewGameNeverReplacesASavedOneAndAnOlderFileResumesAtTheFurthestPoint() {
        SavedGames saved = new SavedGames(folder);
        Game early = saved.start(EXERCISE, "Student 1").send(HUNDREDS);
        saved.save(early);
        saved.save(early.send(HUNDREDS));
        saved.save(saved.start(EXERCISE, " student  1").send(HUNDREDS));

        assertThat(saved.of(EXERCISE))
                .extracting(game -> List.of(game.file().attempt(), game.played()))
                .containsExactlyInAnyOrder(List.of(2, 1), List.of(1, 2));
        assertThat(saved.furthest(early).played()).isEqualTo(2);
        assertThat(saved.start(EXERCISE, "Student 2").file().attempt()).isOne();
    }

    private ClassResults collect() {
        return ClassResults.collect(EXERCISE, folder, Progress.NONE);
    }
}
