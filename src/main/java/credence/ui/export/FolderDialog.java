package credence.ui.export;

import credence.chart.Exhibit;
import credence.chart.export.ChartFormat;
import credence.chart.export.ChartStyle;
import credence.chart.export.PrintSize;
import credence.scenario.Words;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** Says what Export All writes, and asks how its charts should look. */
final class FolderDialog {
    private static final ButtonType CHOOSE = new ButtonType("Choose folder…", ButtonBar.ButtonData.OK_DONE);

    private FolderDialog() {}

    static void show(Dialogs dialogs, List<Exhibit> exhibits, ChartStyle first, Consumer<ChartStyle> then) {
        ObjectProperty<ChartFormat> format = new SimpleObjectProperty<>(first.format());
        ObjectProperty<PrintSize> size = new SimpleObjectProperty<>(first.size());
        SegmentedButton presets = ExportForm.presets(size::set);
        ExportForm.showPreset(presets, first.size());
        Label summary = Ui.caption("", "muted", "fine");
        summary.textProperty().bind(size.map(PrintSize::describe));
        CheckBox grey = ExportForm.grey(first.grey());
        String studies = exhibits.isEmpty()
                ? ""
                : " and of "
                        + Words.list(exhibits.stream()
                                .map(exhibit -> "“" + Words.clip(exhibit.title(), 40) + "”")
                                .toList());
        VBox content = new VBox(
                14,
                Ui.named(
                        Ui.paragraph("The charts of this run" + studies
                                + ", the result tables as CSV, and an Excel workbook with the tables and the inputs."),
                        "export-contents"),
                new HBox(
                        24,
                        new VBox(4, ExportForm.field("Chart size", presets), summary),
                        ExportForm.field("Chart format", ExportForm.formats(first.format(), format::set))),
                grey,
                Ui.paragraph(
                        "Nothing is replaced: a folder that is not empty gets a new one inside it.", "muted", "fine"));
        content.setPrefWidth(480);
        Dialog<ButtonType> dialog = dialogs.dialog("Export all charts and tables", content, CHOOSE, ButtonType.CANCEL);
        dialog.setResizable(false);
        dialog.getDialogPane().lookupButton(CHOOSE).setId("export-choose");
        dialog.setOnHidden(event -> {
            if (CHOOSE.equals(dialog.getResult())) {
                Platform.runLater(() -> then.accept(new ChartStyle(format.get(), size.get(), grey.isSelected())));
            }
        });
        dialog.show();
    }
}
