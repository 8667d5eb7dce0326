package credence.ui.plan;

import credence.io.Csv;
import credence.io.HistoryExport;
import credence.report.PlanFile;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.study.plan.Edition;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A plan's issues and corrections, newest first. */
final class HistoryDialog {
    private HistoryDialog() {}

    static void show(Workbench workbench, Dialogs owner) {
        Entry.commitIn(owner.owner().getScene());
        List<HistoryItem> history = workbench.scenario().ledger().history();
        List<HistoryItem> newestFirst = new ArrayList<>(history);
        Collections.reverse(newestFirst);
        Listing<HistoryItem> listing = new Listing<>("history-list", "Issues and corrections");
        listing.text("When", 175, HistoryItem::when).setMaxWidth(200);
        listing.text("Event", 110, HistoryItem::event).setMaxWidth(160);
        listing.text("What", 560, HistoryItem::describe);
        listing.view().setPlaceholder(Ui.paragraph("Nothing has been issued or corrected yet.", "muted"));
        listing.view().setPrefSize(860, 340);
        listing.show(newestFirst);
        ObservableValue<HistoryItem> chosen = listing.view().getSelectionModel().selectedItemProperty();
        Label whole = Ui.paragraph("", "muted");
        whole.textProperty().bind(chosen.map(HistoryItem::describe).orElse(""));
        whole.setPrefSize(860, 40);
        HBox buttons = Ui.row();
        Dialog<ButtonType> dialog =
                owner.dialog("History", new VBox(Ui.GAP, Ui.growing(listing.view()), whole, buttons), ButtonType.CLOSE);
        Dialogs dialogs = new Dialogs(dialog.getDialogPane().getScene().getWindow(), owner.picker());
        Button sheet = Ui.button("Plan sheet…", Feather.PRINTER, () -> {
            if (chosen.getValue() instanceof IssuedPlan issued) {
                new PlanExports(workbench, dialogs)
                        .save(Edition.of(issued, workbench.scenario().ledger()), PlanFile.PDF);
            }
        });
        sheet.disableProperty()
                .bind(chosen.map(item -> !(item instanceof IssuedPlan)).orElse(true));
        Button export = Ui.button("Export CSV…", Feather.DOWNLOAD, () -> export(workbench, dialogs, history));
        export.setDisable(history.isEmpty());
        buttons.getChildren()
                .addAll(
                        Ui.named(
                                Ui.explained(sheet, "Save the chosen plan's sheet, just as it was issued"),
                                "history-sheet"),
                        Ui.named(export, "history-export"));
        listing.view().getSelectionModel().selectFirst();
        dialog.show();
    }

    private static void export(Workbench workbench, Dialogs dialogs, List<HistoryItem> history) {
        dialogs.saveFile(
                "Export the history",
                "History of " + workbench.scenario().labels().name(),
                "CSV table",
                "csv",
                file -> new Job<Path>(workbench.background())
                        .start(
                                progress -> {
                                    Csv.write(HistoryExport.table(history), file);
                                    return file;
                                },
                                saved -> workbench.say("Saved " + saved + "."),
                                failure -> dialogs.error("The history was not saved", failure)));
    }
}
