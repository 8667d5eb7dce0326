package credence.ui.game;

import credence.io.ClassFileKind;
import credence.io.ExerciseFile;
import credence.io.ExerciseFile.Mode;
import credence.io.GameFile;
import credence.scenario.BadInputException;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.teaching.game.ClassResults;
import credence.teaching.game.Exercise;
import credence.teaching.game.Game;
import credence.teaching.game.SampleAnswers;
import credence.teaching.game.SavedGames;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.FileChooser;

/**
 * Play, set, open and collect. An exercise never becomes the workbench's document, so no panel, tab, export or recovery
 * file can hold its answers. Internal.
 */
public final class ClassCommands {
    private final Workbench workbench;
    private final Dialogs dialogs;
    private final SavedGames saved;
    private final FullWindow window;
    private final HandoutDialog handouts;
    private final Consumer<Path> remember;

    /** Each piece of background work returns what to do next on the interface thread. */
    private final Job<Runnable> job;

    /**
     * @param home the folder for settings, under which games are kept
     * @param remember gets each file that leads back to a game, to offer it after a restart
     */
    public ClassCommands(Workbench workbench, Dialogs dialogs, Path home, Consumer<Path> remember) {
        this.remember = remember;
        this.workbench = workbench;
        this.dialogs = dialogs;
        saved = new SavedGames(home.resolve("games"));
        window = new FullWindow(workbench, dialogs);
        handouts = new HandoutDialog(workbench, dialogs);
        job = new Job<>(workbench.background());
    }

    /** The title of the page that has the window, or empty while the workbench has it. */
    public ReadOnlyStringProperty titleProperty() {
        return window.titleProperty();
    }

    public List<MenuItem> items() {
        return List.of(
                Ui.item("You decide: play this scenario", () -> play(Mode.AMOUNTS, "You decide")),
                Ui.item("You set the radius: play this scenario", () -> play(Mode.RADIUS, "You set the radius")),
                Ui.item("Open an exercise…", () -> pickExercise("Open an exercise", this::open)),
                new SeparatorMenuItem(),
                Ui.item("Set this scenario as an exercise…", this::set),
                Ui.item(
                        "Collect results…",
                        () -> dialogs.folder("Choose the folder of results").ifPresent(this::collect)),
                new SeparatorMenuItem(),
                Ui.item("Save the handouts…", handouts::show));
    }

    /** Opens an exercise, a result or a folder of results, and says whether the path was one. */
    public boolean opens(Path path) {
        Optional<ClassFileKind> kind = ClassFileKind.of(path);
        if (kind.isPresent()) {
            open(path);
        } else if (ClassResults.isClassFolder(path)) {
            collect(path);
        } else {
            return false;
        }
        return true;
    }

    private void play(Mode mode, String title) {
        playable(scenario -> work("The game cannot start", progress -> {
            ExerciseFile game = Exercise.set(mode, scenario, title, "", Exercise.usualEvents(scenario));
            return welcome(game, progress, () -> saved.keep(game).ifPresent(remember));
        }));
    }

    private void set() {
        playable(scenario -> work("The exercise cannot be set", progress -> {
            Optional<String> sample = SampleAnswers.sampleThatShows(scenario);
            return () -> set(scenario, sample);
        }));
    }

    private void set(Scenario scenario, Optional<String> sample) {
        ExerciseDialog.show(
                dialogs,
                scenario,
                sample,
                (exercise, above, done) -> above.saveFile(
                        "Save the exercise",
                        exercise.scenario().labels().name(),
                        "Credence exercise",
                        ClassFileKind.EXERCISE.ending(),
                        file -> work("The exercise was not saved", progress -> {
                            // Run once, so that the teacher meets any failure and not the class.
                            Exercise.prepare(exercise, progress);
                            exercise.write(file);
                            return () -> {
                                done.run();
                                workbench.say("Saved " + file
                                        + ". Give it to the class, and keep a copy to collect the results with.");
                            };
                        })));
    }

    private void playable(Consumer<Scenario> then) {
        Entry.commitIn(dialogs.owner().getScene());
        Scenario scenario = workbench.scenario();
        Exercise.obstacle(scenario)
                .ifPresentOrElse(
                        reason -> dialogs.inform("This scenario cannot be played", reason),
                        () -> then.accept(scenario));
    }

    private void open(Path file) {
        String failed = "Cannot open " + file.getFileName();
        work(failed, progress -> {
            if (!ClassFileKind.of(file).equals(Optional.of(ClassFileKind.RESULT))) {
                Runnable show = welcome(ExerciseFile.read(file), progress, () -> {});
                return () -> {
                    remember.accept(file);
                    show.run();
                };
            }
            GameFile result = GameFile.read(file);
            Optional<ExerciseFile> beside = Optional.ofNullable(
                    exercisesIn(file.toAbsolutePath().resolveSibling(".").normalize())
                            .get(result.exercise()));
            return () -> withExercise(beside, "Choose the exercise “" + result.title() + "”", failed, exercise -> {
                Game game = saved.furthest(new Game(exercise, result));
                return () -> {
                    remember.accept(file);
                    resume(game);
                };
            });
        });
    }

    private void collect(Path folder) {
        String failed = "The results cannot be collected";
        work(failed, progress -> {
            if (ClassResults.find(folder, ClassFileKind.RESULT).isEmpty()) {
                throw new BadInputException(folder + " holds no result. Choose the folder with the students’ ."
                        + ClassFileKind.RESULT.ending() + " files.");
            }
            Map<String, ExerciseFile> found = exercisesIn(folder);
            return () -> withExercise(
                    found.values().stream().findFirst().filter(only -> found.size() == 1),
                    "Choose the exercise that the class played",
                    failed,
                    exercise -> {
                        ClassResults results = ClassResults.collect(exercise, folder, Progress.NONE);
                        return () -> new ResultsPage(workbench, dialogs, results).showIn(window);
                    });
        });
    }

    /** Works on the exercise that was found, or else on one that the user picks. */
    private void withExercise(
            Optional<ExerciseFile> found, String question, String failed, Function<Exercise, Runnable> then) {
        found.ifPresentOrElse(
                exercise -> work(failed, progress -> then.apply(Exercise.prepare(exercise, progress))),
                () -> pickExercise(
                        question,
                        file -> work(failed, progress -> then.apply(Exercise.prepare(readNamed(file), progress)))));
    }

    private void pickExercise(String title, Consumer<Path> then) {
        dialogs.openFile(
                        title,
                        new FileChooser.ExtensionFilter("Credence exercises", "*." + ClassFileKind.EXERCISE.ending()),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(then);
    }

    private Runnable welcome(ExerciseFile file, Progress progress, Runnable onPlay) {
        Exercise exercise = Exercise.prepare(file, progress);
        List<Game> games = saved.of(exercise);
        return () -> {
            Consumer<Game> play = game -> {
                onPlay.run();
                resume(game);
            };
            StartView start =
                    new StartView(exercise, games, player -> play.accept(saved.start(exercise, player)), play);
            window.show(exercise.title(), start.root);
            start.root.applyCss();
            start.name.requestFocus();
            start.name.selectAll();
        };
    }

    private void resume(Game game) {
        new GamePage(workbench, dialogs, window, saved, game).show();
    }

    private void work(String failed, Function<Progress, Runnable> work) {
        job.start(work, Runnable::run, failure -> dialogs.error(failed, failure));
    }

    private static ExerciseFile readNamed(Path file) {
        try {
            return ExerciseFile.read(file);
        } catch (BadInputException bad) {
            throw bad.within(String.valueOf(file.getFileName()));
        }
    }

    /** By id. It only saves the user a question, so what cannot be read is passed over. */
    private static Map<String, ExerciseFile> exercisesIn(Path folder) {
        Map<String, ExerciseFile> found = new HashMap<>();
        try {
            for (Path file : ClassResults.find(folder, ClassFileKind.EXERCISE)) {
                ExerciseFile exercise = ExerciseFile.read(file);
                found.put(exercise.id(), exercise);
            }
        } catch (BadInputException unreadable) {
            return Map.of();
        }
        return found;
    }
}
