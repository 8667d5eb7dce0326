package credence.ui.records;

import credence.io.Failures;
import credence.io.records.TableChoices;
import credence.io.records.TablePreview;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Reconciliation;
import credence.scenario.Scenario;
import credence.ui.control.Dialogs;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads a table or a hub for the window, and asks the user only what the files leave open or what may be reversed. */
public final class ImportFlow {
    /**
     * @param previewable whether the dialog could show the table, and so help to mend it
     * @param known whether the user has read a table of this layout in a way of their own
     */
    private record Attempt(Outcome result, boolean previewable, boolean known) {}

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final SavedLayouts layouts;
    private final Job<Attempt> opening;

    public ImportFlow(Workbench workbench, Dialogs dialogs) {
        this(workbench, dialogs, Failures.home());
    }

    /** @param home the folder in which the choices made for each layout are kept. Internal. */
    public ImportFlow(Workbench workbench, Dialogs dialogs, Path home) {
        layouts = new SavedLayouts(home);
        this.workbench = workbench;
        this.dialogs = dialogs;
        opening = new Job<>(workbench.background());
        opening.progressProperty().addListener((property, old, share) -> {
            if (share.doubleValue() > 0) {
                workbench.readingProperty().set(share.doubleValue());
                workbench.say("Reading the table… " + Math.round(100 * share.doubleValue()) + "%");
            }
        });
        opening.runningProperty()
                .addListener(
                        (property, old, running) -> workbench.readingProperty().set(0));
        workbench.document().openings().addListener((property, old, count) -> cancel());
    }

    /** Reads a table or a hub's folder as a scenario of its own, and hands it over with its warnings. */
    public void open(Path file, BiConsumer<Scenario, List<String>> then) {
        if (Files.isDirectory(file)) {
            ask(file, then);
            return;
        }
        opening.start(
                progress -> {
                    Outcome result = Outcome.ofTable(file, TableChoices.NONE, progress);
                    return new Attempt(
                            result,
                            result instanceof Outcome.Refused && isPreviewable(file),
                            layouts.recall(file, TableChoices.NONE).isPresent());
                },
                attempt -> {
                    if (attempt.known()) {
                        ask(file, then);
                    } else if (attempt.result() instanceof Outcome.Found found
                            && !found.isReversible()
                            && found.records().items().size() <= 1) {
                        ImportedScenario imported = ImportedScenario.alone(found, file);
                        then.accept(imported.scenario(), imported.warnings());

                    } else if (attempt.result() instanceof Outcome.Refused refusal && !attempt.previewable()) {
                        fail(file, refusal.reason());
                    } else {
                        ask(file, then);
                    }
                },
                failure -> fail(file, failure));
    }

    /** Stops a table that is still being opened, because another file has been asked for. */
    public void cancel() {
        opening.cancel();
    }

    /**
     * Asks for a table or a hub, and puts its events into the document as one edit.
     *
     * @param asNew gets the scenario instead, if the user keeps nothing of the open one
     */
    public void importIntoDocument(BiConsumer<Scenario, List<String>> asNew) {
        importIntoDocument(null, asNew);
    }

    /** The same, starting on a table or a hub if one is given. Internal. */
    public void importIntoDocument(@Nullable Path start, BiConsumer<Scenario, List<String>> asNew) {
        cancel();
        Scenario open = workbench.scenario();
        ImportDialog dialog = new ImportDialog(workbench, dialogs, layouts, open);
        if (start != null) {
            dialog.turnTo(start);
        }
        dialog.show(
                (imported, file) -> {
                    switch (imported.destination()) {
                        case ADD -> {
                            Runnable add = () -> take(
                                    open, imported, file.getFileName() + ": " + String.join(" ", imported.summary()));
                            imported.objection()
                                    .ifPresentOrElse(
                                            objection -> dialogs.ask(
                                                    "Overwrite the forecasts of a closed event?",
                                                    objection + " History keeps the old values.",
                                                    "Add nothing",
                                                    new Dialogs.Answer("Overwrite", add)),
                                            add);
                        }
                        case REPLACE ->
                            take(
                                    open,
                                    imported,
                                    "Imported "
                                            + Numbers.count(
                                                    imported.scenario()
                                                            .records()
                                                            .size(),
                                                    "event") + " from " + file.getFileName() + ".");
                        case NEW -> asNew.accept(imported.scenario(), imported.warnings());
                    }
                },
                () -> {});
    }

    /** @param open the scenario that the dialog began with, which may have taken in another writer's work since */
    private void take(Scenario open, ImportedScenario imported, String news) {
        try {
            workbench.document().edit(Reconciliation.of(open, imported.scenario(), workbench.scenario()));
        } catch (Reconciliation.Conflict conflict) {
            dialogs.error(
                    "Nothing was imported",
                    "Meanwhile another window or program changed " + conflict.getMessage() + ". Import it again.");
            return;
        }
        workbench.document().warnings().setAll(imported.warnings());
        workbench.say(news);
    }

    private void ask(Path file, BiConsumer<Scenario, List<String>> then) {
        workbench.say("Choose how to read " + file.getFileName() + ".");
        ImportDialog dialog = new ImportDialog(workbench, dialogs, layouts, null);
        dialog.turnTo(file);
        dialog.show((imported, from) -> then.accept(imported.scenario(), imported.warnings()), this::giveUp);
    }

    private void fail(Path file, String reason) {
        dialogs.error("Cannot open " + file.getFileName(), reason);
        giveUp();
    }

    /** A window that was launched on the file has run nothing yet, and must not stay empty. */
    private void giveUp() {
        workbench.say("Nothing was opened.");
        if (workbench.runner().resultProperty().get() == null) {
            workbench.playback().run();
        }
    }

    private static boolean isPreviewable(Path file) {
        try {
            return !TablePreview.of(file, TableChoices.NONE).rows().isEmpty();
        } catch (BadInputException unreadable) {
            return false;
        }
    }
}
