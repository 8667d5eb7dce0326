package credence.ui.document;

import credence.io.ScenarioFile;
import credence.io.WholeFile;
import credence.scenario.BadInputException;
import credence.scenario.Labels;
import credence.scenario.Reconciliation;
import credence.scenario.Scenario;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.model.Document;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the document and its file in step: it saves, and looks every second for what another window or command has saved there. One piece
 * of work runs at a time, so that an older save can never land on top of a newer one.
 */
final class DocumentSaver {
    /** @param holds what the file has now; null after a conflict */
    private record Outcome(@Nullable Scenario holds, long modified, String conflict) {}

    private final Workbench workbench;
    private final Document document;
    private final Dialogs dialogs;
    private final Settings settings;
    private final Job<Outcome> job;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean busy;

    /** When the file was last changed, as far as this window has seen. */
    private long modified;

    DocumentSaver(Workbench workbench, Dialogs dialogs, Settings settings) {
        this.workbench = workbench;
        this.document = workbench.document();
        this.dialogs = dialogs;
        this.settings = settings;
        this.job = new Job<>(workbench.background());
        document.issues().addListener((property, old, count) -> Platform.runLater(() -> save(() -> {})));
        PauseTransition look = new PauseTransition(javafx.util.Duration.seconds(1));
        look.setOnFinished(event -> {
            if (!busy) {
                inTurn(this::takeInChanges);
            }
            look.play();
        });
        dialogs.owner().showingProperty().subscribe(showing -> {
            if (showing) {
                look.play();
            } else {
                look.stop();
            }
        });
    }

    /** Its turn may come after a Save As, so only then does it look which file is the document's. */
    void save(Runnable then) {
        Entry.commitIn(dialogs.owner().getScene());
        inTurn(() -> {
            Path file = document.fileProperty().get();
            if (file == null) {
                next();
                saveAs(then);
            } else {
                write(file, false, then);
            }
        });
    }

    void saveAs(Runnable then) {
        Entry.commitIn(dialogs.owner().getScene());
        dialogs.saveFile(
                "Save the scenario",
                document.scenario().labels().name().replaceFirst("(?i)\\.(csv|tsv|txt|xlsx)$", ""),
                "Credence scenario",
                "json",
                file -> inTurn(() -> write(file, false, then)));
    }

    /** @param replacing whether the file's present content is to be kept beside it, and not joined with this */
    private void write(Path file, boolean replacing, Runnable then) {
        Scenario mine = namedAfter(file, document.toSave());
        Scenario base = document.saved();
        Path own = document.fileProperty().get();
        int opening = document.openings().get();
        job.start(
                progress -> {
                    try {
                        if (replacing) {
                            keepCopy(file);
                        } else if (base != null && own != null && isSame(file, own)) {
                            return new Outcome(ScenarioFile.join(base, mine, file), 0, "");
                        }
                        ScenarioFile.write(mine, file);
                        return new Outcome(mine, 0, "");
                    } catch (Reconciliation.Conflict conflict) {
                        return new Outcome(null, 0, String.valueOf(conflict.getMessage()));
                    }
                },
                outcome -> {
                    Scenario holds = outcome.holds();
                    if (holds == null) {
                        next();
                        askToReplace(file, outcome.conflict(), then);
                        return;
                    }
                    if (opening == document.openings().get()) {
                        document.edit(namedAfter(file, document.scenario()));
                        document.markSaved(takeIn(mine, holds) ? holds : mine, file);
                    }
                    settings.addRecent(file);
                    workbench.say("Saved " + file
                            + (holds.equals(mine) ? "." : ", together with what another window or command had added."));
                    next();
                    then.run();
                },
                failure -> {
                    dialogs.error("The scenario was not saved", failure);
                    next();
                });
    }

    /** A file that cannot be read just now is left for the next save to deal with. */
    private void takeInChanges() {
        Scenario base = document.saved();
        Path file = document.fileProperty().get();
        if (base == null || file == null) {
            next();
            return;
        }
        long seen = modified;
        int opening = document.openings().get();
        job.start(
                progress -> {
                    long now = file.toFile().lastModified();
                    try {
                        return new Outcome(now == seen ? base : ScenarioFile.read(file, warning -> {}), now, "");
                    } catch (BadInputException unreadable) {
                        return new Outcome(base, now, "");
                    }
                },
                outcome -> {
                    modified = outcome.modified();
                    Scenario theirs = Objects.requireNonNull(outcome.holds());
                    if (opening == document.openings().get() && !theirs.equals(base)) {
                        boolean taken = takeIn(base, theirs);
                        if (taken) {
                            document.markSaved(theirs, file);
                        }
                        workbench.say(
                                taken
                                        ? "Took in what another window or command saved in " + file.getFileName() + "."
                                        : file.getFileName()
                                                + " was saved elsewhere, with changes that differ from yours. Saving will ask what to do.");
                    }
                    next();
                },
                failure -> next());
    }

    /** @return whether the document now has all that the file has */
    private boolean takeIn(Scenario base, Scenario theirs) {
        try {
            if (!theirs.equals(base)) {
                document.settle(Reconciliation.of(base, document.scenario(), theirs));
            }
            return true;
        } catch (Reconciliation.Conflict conflict) {
            return false;
        }
    }

    private void askToReplace(Path file, String conflict, Runnable then) {
        dialogs.ask(
                file.getFileName() + " has changed since you opened it",
                "Another window or program has changed " + conflict
                        + ", so the two cannot be joined. Save your work under another"
                        + " name, or replace the file. The other version is then kept beside it, with “replaced” in its name.",
                "Cancel",
                new Dialogs.Answer("Save as…", () -> saveAs(then)),
                new Dialogs.Answer("Replace", () -> inTurn(() -> write(file, true, then))));
    }

    /** Work that waits is dropped if another document is opened first. */
    private void inTurn(Runnable work) {
        int opening = document.openings().get();
        waiting.add(() -> {
            if (opening == document.openings().get()) {
                work.run();
            } else {
                next();
            }
        });
        if (!busy) {
            next();
        }
    }

    private void next() {
        Runnable work = waiting.poll();
        busy = work != null;
        if (work != null) {
            work.run();
        }
    }

    private static void keepCopy(Path file) {
        if (Files.isRegularFile(file)) {
            Path copy = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> file.resolveSibling(stem(file) + " replaced " + number + ".json"))
                    .filter(Files::notExists)
                    .findFirst()
                    .orElseThrow();
            WholeFile.write(copy, out -> Files.copy(file, out));
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** A scenario that has no name yet takes its file's. */
    private static Scenario namedAfter(Path file, Scenario scenario) {
        Labels labels = scenario.labels();
        return labels.name().equals(Labels.named("").name())
                ? scenario.withLabels(new Labels(stem(file), labels.notes(), labels.unit(), labels.currency()))
                : scenario;
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
    }
}
