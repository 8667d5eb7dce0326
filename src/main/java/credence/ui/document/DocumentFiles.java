package credence.ui.document;

import credence.io.ScenarioFile;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.model.Document;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import credence.ui.records.ImportFlow;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** New, open and save. Files are read and written in the background, and unsaved work is never dropped unasked. */
public final class DocumentFiles {
    private record Read(Scenario scenario, List<String> warnings) {}

    private final Workbench workbench;
    private final Document document;
    private final Dialogs dialogs;
    private final Settings settings;
    private final ImportFlow imports;
    private final Job<Read> reading;
    private final DocumentSaver saver;
    private Predicate<Path> otherOpener = path -> false;

    public DocumentFiles(Workbench workbench, Dialogs dialogs, Settings settings) {
        this.workbench = workbench;
        this.document = workbench.document();
        this.dialogs = dialogs;
        this.settings = settings;
        this.imports = new ImportFlow(workbench, dialogs, settings.folder());
        this.reading = new Job<>(workbench.background());
        this.saver = new DocumentSaver(workbench, dialogs, settings);
    }

    /** Does something that would drop the document, once the user has said what to do with any unsaved work. */
    public void guard(Runnable then) {
        Entry.commitIn(dialogs.owner().getScene());
        if (document.modified().get()) {
            dialogs.ask(
                    "Save the changes to “"
                            + Words.clip(document.scenario().labels().name(), 60) + "”?",
                    "If you do not save them, they will be lost.",
                    "Cancel",
                    new Dialogs.Answer("Save", () -> saver.save(() -> guard(then))),
                    new Dialogs.Answer("Don’t save", then));
        } else {
            then.run();
        }
    }

    public void create() {
        guard(() -> NewDialog.show(dialogs, created -> {
            document.open(created, null, List.of());
            if (created.isRecorded()) {
                // What was typed into the dialog is work that no file holds yet.
                document.markSaved(null, null);
            }
        }));
    }

    public void choose() {
        guard(() -> dialogs.openFile(
                        "Open a scenario or a records table",
                        new FileChooser.ExtensionFilter(
                                "Scenarios, tables and exercises",
                                "*.json",
                                "*.csv",
                                "*.tsv",
                                "*.parquet",
                                "*.txt",
                                "*.xlsx",
                                "*.exercise",
                                "*.result"),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(this::open));
    }

    public void showGallery() {
        new Gallery(workbench, dialogs)
                .show(sample -> guard(() -> {
                    document.open(sample, null, List.of());
                    workbench.playback().run();
                }));
    }

    public void importRecords() {
        importRecords(null);
    }

    private void importRecords(@Nullable Path start) {
        Entry.commitIn(dialogs.owner().getScene());
        reading.cancel();
        imports.importIntoDocument(start, (scenario, warnings) -> guard(() -> document.open(scenario, null, warnings)));
    }

    /** Lets another part of the window take the paths that are no document, such as exercises. Internal. */
    public void offerFirstTo(Predicate<Path> opener) {
        otherOpener = opener;
    }

    /** Opens a scenario, a table or a hub's folder, in place of a document that has been guarded. */
    public void open(Path file) {
        reading.cancel();
        imports.cancel();
        if (otherOpener.test(file)) {
            runIfBlank();
            return;
        }
        Scenario guarded = document.scenario();
        Consumer<Read> adopt = read -> {
            Runnable replace = () -> {
                document.open(read.scenario(), isScenario(file) ? file : null, read.warnings());
                settings.addRecent(file);
            };
            // The user may have gone on editing while a large file was read.
            if (guarded.equals(document.scenario())) {
                replace.run();
            } else {
                guard(replace);
            }
        };
        workbench.say("Opening " + file.getFileName() + "…");
        if (!isScenario(file)) {
            imports.open(file, (scenario, warnings) -> adopt.accept(new Read(scenario, warnings)));
            return;
        }
        reading.start(
                progress -> {
                    List<String> warnings = new ArrayList<>();

                    return new Read(ScenarioFile.read(file, warnings::add), warnings);
                },
                adopt,
                failure -> {
                    dialogs.error("Cannot open " + file.getFileName(), failure);
                    runIfBlank();
                });
    }

    /** Lists under Open recent a file that another part of the window opened. Internal. */
    public void remember(Path file) {
        settings.addRecent(file);
    }

    public List<Path> recent() {
        return settings.recent();
    }

    public void save() {
        saver.save(() -> {});
    }

    public void saveAs() {
        saver.saveAs(() -> {});
    }

    /** Opens whatever file is dropped on a node. */
    public void acceptDrops(Node target) {
        target.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(drop -> {
            List<File> dropped = drop.getDragboard().getFiles();
            drop.setDropCompleted(!dropped.isEmpty());
            // Later, so that the program that the file came from is not kept waiting on a question.
            dropped.stream().findFirst().ifPresent(file -> Platform.runLater(() -> take(file.toPath())));
        });
    }

    /** A table that is dropped on a plan is most likely its next week's. */
    private void take(Path file) {
        if (document.scenario().isRecorded()
                && String.valueOf(file.getFileName()).matches("(?i).*\\.(csv|tsv|xlsx|parquet)")) {
            importRecords(file);
        } else {
            guard(() -> open(file));
        }
    }

    /** A window that was launched on a file has run nothing, and would stay blank if that gave no document. */
    private void runIfBlank() {
        if (workbench.runner().resultProperty().get() == null) {
            workbench.playback().run();
        }
    }

    private static boolean isScenario(Path file) {
        return !Files.isDirectory(file) && ScenarioFile.isScenario(file);
    }
}
