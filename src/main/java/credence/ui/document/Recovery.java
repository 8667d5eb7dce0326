package credence.ui.document;

import credence.io.ScenarioFile;
import credence.io.WholeFile;
import credence.scenario.Scenario;
import credence.ui.control.Dialogs;
import credence.ui.control.ViewPreparer;
import credence.ui.model.Document;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;

/**
 * Keeps a copy of unsaved work on disk, and offers back what a window that did not close left behind. A copy is named
 * after its process, so that two open windows leave each other's alone.
 */
public final class Recovery implements AutoCloseable {
    private static final Pattern COPY = Pattern.compile("(\\d{1,18})-(\\d{1,18})\\.json");

    /** Systems round a process's start, and not always the same way. */
    private static final long START_TOLERANCE_SECONDS = 5;

    /** A copy waits for a pause in the edits, since a large one would slow a slider, but never longer than this. */
    private static final long LONGEST_WAIT_NANOS = 10_000_000_000L;

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final Path folder;
    private final Path own;
    private final PauseTransition quiet = new PauseTransition(javafx.util.Duration.millis(500));
    private final ViewPreparer writer;
    private long latest;
    private boolean closed;

    public Recovery(Workbench workbench, Dialogs dialogs, Path folder) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.folder = folder;
        this.own = folder.resolve(ProcessHandle.current().pid() + "-" + start(ProcessHandle.current()) + ".json");
        this.writer = new ViewPreparer(workbench.background());
        Document document = workbench.document();
        document.scenarioProperty().addListener((property, old, scenario) -> edited());
        document.modified().addListener((property, old, modified) -> edited());
        quiet.setOnFinished(event -> {
            Optional<Scenario> unsaved = Optional.of(document.scenario())
                    .filter(scenario -> document.modified().get());
            writer.prepare(() -> keep(unsaved));
        });
    }

    /** Asks about the newest copy whose window has gone. */
    public void offer() {
        new Job<Optional<Path>>(workbench.background())
                .start(
                        progress -> orphan(),
                        found -> found.ifPresent(copy -> dialogs.ask(
                                "Restore unsaved work?",
                                "Credence stopped before the last changes to a scenario were saved.",
                                "Ask me next time",
                                new Dialogs.Answer("Restore", () -> restore(copy)),
                                new Dialogs.Answer("Discard", () -> delete(copy)))),
                        workbench::say);
    }

    @Override
    public synchronized void close() {
        closed = true;
        quiet.stop();
        delete(own);
    }

    private void edited() {
        if (quiet.getStatus() != Animation.Status.RUNNING) {
            latest = System.nanoTime() + LONGEST_WAIT_NANOS;
        }
        if (System.nanoTime() - latest < 0) {
            quiet.playFromStart();
        }
    }

    private synchronized Runnable keep(Optional<Scenario> unsaved) {
        try {
            if (closed || unsaved.isEmpty()) {
                delete(own);
            } else {
                WholeFile.makeFolder(folder);
                WholeFile.keepPrivate(folder);
                ScenarioFile.write(unsaved.get(), own);
                WholeFile.keepPrivate(own);
            }
            return () -> {};
        } catch (UncheckedIOException failure) {
            return () -> workbench.say("No copy for recovery could be kept, so save often. " + failure.getMessage());
        }
    }

    private void restore(Path copy) {
        new Job<Scenario>(workbench.background())
                .start(
                        progress -> {
                            Scenario scenario = ScenarioFile.read(copy, warning -> {});
                            try {
                                Files.move(copy, own, StandardCopyOption.REPLACE_EXISTING);
                            } catch (IOException failure) {
                                throw new UncheckedIOException(failure);
                            }
                            return scenario;
                        },
                        scenario -> {
                            workbench.document().open(scenario, null, List.of());
                            workbench.document().markSaved(null, null);
                        },
                        failure -> dialogs.error("The work cannot be restored", failure));
    }

    private Optional<Path> orphan() {
        try (Stream<Path> copies = Files.list(folder)) {
            return copies.filter(Recovery::isOrphan)
                    .max(Comparator.comparingLong(copy -> copy.toFile().lastModified()));
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }

    private static boolean isOrphan(Path copy) {
        Matcher name = COPY.matcher(String.valueOf(copy.getFileName()));
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process ->
                                Math.abs(start(process) - Long.parseLong(name.group(2))) <= START_TOLERANCE_SECONDS)
                        .isEmpty();
    }

    private static long start(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    /** A copy that cannot be deleted is only offered once more. */
    private static void delete(Path copy) {
        copy.toFile().delete();
    }
}
