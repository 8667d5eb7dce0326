package credence.ui.records;

import credence.io.Csv;
import credence.io.Table;
import credence.io.Xlsx;
import credence.io.records.Notice;
import credence.io.records.RecordsTables;
import credence.io.records.TableChoices;
import credence.io.records.merge.Placement;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The import dialog's controller. It hands over exactly the scenario that its summary describes. */
final class ImportDialog implements Origin.Host {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final SavedLayouts layouts;
    private final @Nullable Scenario open;
    private final ImportView view = new ImportView();
    private final Job<Outcome> reading;
    private final Job<ImportedScenario> fitting;
    private final Dialog<ButtonType> dialog;
    private final Button accept;
    private @Nullable Origin origin;
    private Outcome.@Nullable Found found;
    private @Nullable ImportedScenario imported;
    private Destination destination = Destination.NEW;
    private boolean destinationChosen;
    private Placement placement = Placement.LIKELIEST;

    /** @param open the scenario that the records may join, or null if they make one of their own */
    ImportDialog(Workbench workbench, Dialogs owner, SavedLayouts layouts, @Nullable Scenario open) {
        this.layouts = layouts;
        this.workbench = workbench;
        this.open = open;
        reading = new Job<>(workbench.background());
        fitting = new Job<>(workbench.background());
        dialog = owner.dialog("Import records", view.root, IMPORT, ButtonType.CANCEL);
        dialogs = new Dialogs(dialog.getDialogPane().getScene().getWindow(), owner.picker());
        accept = Ui.named((Button) dialog.getDialogPane().lookupButton(IMPORT), "import-accept");
        dialog.getDialogPane().lookupButton(ButtonType.CANCEL).setId("import-cancel");
        accept.setDisable(true);

        view.table.setOnAction(event -> dialogs.openFile(
                        "Choose a records table",
                        new FileChooser.ExtensionFilter(
                                "Tables", "*.csv", "*.tsv", "*.txt", "*.xlsx", "*.parquet", "*.CSV", "*.XLSX"),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(this::turnTo));
        view.hub.setOnAction(
                event -> dialogs.folder("Choose a forecast hub's folder").ifPresent(this::turnTo));
        view.again.setOnAction(event -> Objects.requireNonNull(origin).load());
        view.template
                .getItems()
                .addAll(
                        Ui.item(
                                "As an Excel workbook…",
                                () -> saveTemplate(
                                        "Excel workbook",
                                        "xlsx",
                                        (table, file) -> Xlsx.write(List.of(table), file, Progress.NONE))),
                        Ui.item("As CSV…", () -> saveTemplate("CSV table", "csv", Csv::write)));
        if (open != null) {
            view.offer(open, picked -> {
                if (picked != destination) {
                    destination = picked;
                    destinationChosen = true;
                    fit();
                }
            });
        }
        acceptDrops();
    }

    /** @param onImport gets the scenario and where it came from, once the dialog has gone */
    void show(BiConsumer<ImportedScenario, Path> onImport, Runnable onCancel) {
        dialog.setOnHidden(event -> {
            ImportedScenario made = IMPORT.equals(dialog.getResult()) ? imported : null;
            Origin from = origin;
            forget();
            if (from != null) {
                from.close();
                if (made != null) {
                    from.imported();
                }
            }
            Platform.runLater(made == null || from == null ? onCancel : () -> onImport.accept(made, from.path()));
        });
        dialog.show();
        (origin == null ? view.table : view.root).requestFocus();
    }

    /** Turns to a table or to a hub's folder. */
    void turnTo(Path path) {
        if (origin != null) {
            origin.close();
        }
        int leadTime = open == null ? 0 : open.supplies().leadTime();
        Origin next = Files.isDirectory(path)
                ? new HubOrigin(path, leadTime, workbench, dialogs, this)
                : new TableOrigin(path, open != null && open.isRecorded(), leadTime, workbench, layouts, this);
        origin = next;
        placement = Placement.LIKELIEST;
        view.show(next);
        // Enter would otherwise press the button that chose the file, and not Import.
        view.root.requestFocus();
        next.load();
    }

    @Override
    public void read(Function<Progress, Outcome> work) {
        forget();
        view.result.reading(reading.progressProperty());
        reading.start(work, this::show, this::fail);
    }

    @Override
    public void await(String message) {
        forget();
        view.result.waiting(message);
    }

    @Override
    public void show(Outcome result) {
        forget();
        if (result instanceof Outcome.Found read) {
            found = read;
            Objects.requireNonNull(origin).found(read);
            if (open != null && !destinationChosen) {
                destination = Destination.likeliest(open, read.records());
                view.select(destination);
            }
            fit();
        } else if (result instanceof Outcome.Unsure doubt) {
            view.result.unsure(doubt, value -> {
                // The answer's button is about to go, and its focus would pass to Cancel.
                view.root.requestFocus();
                Objects.requireNonNull(origin).answer(doubt.question(), value);
            });
        } else if (result instanceof Outcome.Refused refusal) {
            view.result.refused(refusal, this::act);
        }
    }

    /** Makes the scenario now, so that what it would drop or refuse is known before Import is pressed. */
    private void fit() {
        Outcome.Found read = found;
        if (read == null) {
            return;
        }
        Path path = Objects.requireNonNull(origin).path();
        TableChoices choices = origin.choices();
        Placement where = placement;
        Destination to = destination;
        fitting.cancel();
        offer(null);
        accept.setText(open != null && open.isRecorded() ? to.button() : IMPORT.getText());
        if (to != Destination.ADD && read.records().sources().isEmpty()) {
            fail("The table has no forecasts, so it can only be added to the plan.");
            return;
        }
        fitting.start(
                progress -> switch (to) {
                    case ADD -> ImportedScenario.added(Objects.requireNonNull(open), read, choices, where);
                    case REPLACE -> ImportedScenario.into(Objects.requireNonNull(open), read);
                    case NEW -> ImportedScenario.alone(read, path);
                },
                made -> {
                    view.result.found(made, this::act, this::place);
                    offer(made);
                },
                this::fail);
    }

    private void act(Notice.Action action) {
        // The button is about to go, and its focus would pass to Cancel.
        view.root.requestFocus();
        Objects.requireNonNull(origin).change(action.change());
    }

    private void place(Placement chosen) {
        view.root.requestFocus();
        placement = chosen;
        fit();
    }

    private void fail(String reason) {
        view.result.refused(new Outcome.Refused(reason), this::act);
    }

    private void forget() {
        reading.cancel();
        fitting.cancel();
        found = null;
        offer(null);
    }

    private void offer(@Nullable ImportedScenario made) {
        imported = made;
        accept.setDisable(made == null);
    }

    private void saveTemplate(String kind, String ending, BiConsumer<Table, Path> writer) {
        Scenario scenario = workbench.scenario();
        dialogs.saveFile(
                "Save a template",
                "Records template",
                kind,
                ending,
                file -> new Job<Path>(workbench.background())
                        .start(
                                progress -> {
                                    writer.accept(
                                            RecordsTables.template(scenario.regionNames(), scenario.sourceNames()),
                                            file);
                                    return file;
                                },
                                saved -> dialogs.inform(
                                        "Saved " + saved.getFileName(),
                                        "Fill in a row for each event, region and source, and then choose it here. Leave actual empty for an event still to come."),
                                failure -> dialogs.error("The template was not saved", failure)));
    }

    private void acceptDrops() {
        view.root.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        view.root.setOnDragDropped(drop -> {
            drop.getDragboard().getFiles().stream().findFirst().ifPresent(file -> turnTo(file.toPath()));
            drop.setDropCompleted(drop.getDragboard().hasFiles());
        });
    }
}
