package credence.ui.export;

import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.export.ChartExport;
import credence.chart.export.ChartFormat;
import credence.chart.export.ChartStyle;
import credence.chart.export.ResultFolder;
import credence.scenario.BadInputException;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** Exports one chart: a preview beside its title, size and format. It stays open until a file is saved or the chart copied. */
final class ChartDialog {
    private static final ButtonType SAVE = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType COPY = new ButtonType("Copy", ButtonBar.ButtonData.LEFT);
    private static final ButtonType DATA = new ButtonType("Save data as CSV…", ButtonBar.ButtonData.LEFT);

    private final Workbench workbench;
    private final Figure figure;
    private final ObjectProperty<ChartStyle> remembered;
    private final TextField title;
    private final TextField subtitle;
    private final SizeFields size;
    private final CheckBox grey;
    private final Label summary = Ui.named(Ui.paragraph("", "muted", "fine"), "export-summary");
    private final Label problem = Ui.named(Ui.remark("problem"), "export-problem");
    private final Label caution = Ui.named(Ui.remark("caution", "fine"), "export-warning");
    private final Preview preview;
    private final Dialog<ButtonType> dialog;
    private final Dialogs dialogs;
    private ChartFormat format;

    /** @param remembered the style to start from, which becomes the style that was used */
    ChartDialog(
            Workbench workbench,
            Dialogs owner,
            ChartClipboard clipboard,
            Figure figure,
            ObjectProperty<ChartStyle> remembered) {
        this.workbench = workbench;
        this.figure = figure;
        this.remembered = remembered;
        format = remembered.get().format();
        title = words("export-title", figure.heading().title());
        subtitle = words("export-subtitle", figure.heading().subtitle());
        size = new SizeFields(remembered.get().size(), this::refresh);
        grey = ExportForm.grey(remembered.get().grey());
        grey.setOnAction(event -> refresh());
        preview = new Preview(workbench.background(), warning -> caution.setText(warning.orElse("")));
        dialog = owner.dialog("Export chart", content(), SAVE, COPY, DATA, ButtonType.CANCEL);
        dialog.getDialogPane()
                .getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("export.css"))
                        .toExternalForm());
        dialogs = new Dialogs(dialog.getDialogPane().getScene().getWindow(), owner.picker());
        act(SAVE, "export-save", () -> save(chart(), format));
        act(COPY, "export-copy", () -> clipboard.copy(chart(), dialogs, this::finish));
        act(DATA, "export-data", () -> save(ChartStyle.STANDARD.apply(figure), ChartFormat.CSV));
    }

    void show() {
        refresh();
        dialog.show();
        title.requestFocus();
    }

    private Node content() {
        SegmentedButton formats = ExportForm.formats(format, chosen -> {
            format = chosen;
            refresh();
        });
        VBox form = new VBox(
                Ui.GAP,
                ExportForm.field("Title", title),
                ExportForm.field("Subtitle", subtitle),
                size.view(),
                ExportForm.field("Format", formats),
                grey,
                problem);
        form.setMinWidth(290);
        form.setPrefWidth(290);
        return new HBox(16, Ui.growing(new VBox(6, Ui.growing(preview), summary, caution)), form);
    }

    private TextField words(String id, String text) {
        TextField field = Ui.explained(
                Ui.named(new TextField(text), id), "Leave it empty where the document has its own caption.");
        field.textProperty().addListener((property, old, typed) -> refresh());
        return field;
    }

    private void act(ButtonType type, String id, Runnable action) {
        Node button = Ui.named(dialog.getDialogPane().lookupButton(type), id);
        ButtonBar.setButtonUniformSize(button, type.getButtonData() != ButtonBar.ButtonData.LEFT);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    private ChartExport chart() {
        return new ChartExport(
                figure, new Heading(title.getText(), subtitle.getText()), size.read(), grey.isSelected());
    }

    private void refresh() {
        try {
            ChartExport chart = chart();
            preview.show(chart);
            summary.setText(chart.size().describe()
                    + (format == ChartFormat.PNG ? ", " + chart.size().pixels() : "") + ". " + format.use());
            Optional<String> tooLarge = chart.size().tooManyPixels();
            problem.setText(format == ChartFormat.PNG ? tooLarge.orElse("") : "");
            enable(problem.getText().isEmpty(), SAVE);
            enable(tooLarge.isEmpty(), COPY);

        } catch (BadInputException bad) {
            preview.dim();
            problem.setText(bad.getMessage());
            enable(false, SAVE, COPY);
        }
    }

    private void enable(boolean enabled, ButtonType... buttons) {
        Arrays.stream(buttons)
                .forEach(button -> dialog.getDialogPane().lookupButton(button).setDisable(!enabled));
    }

    private void save(ChartExport chart, ChartFormat as) {
        String name = ResultFolder.fileName(
                title.getText().isBlank() ? figure.heading().title() : title.getText());
        dialogs.saveFile(
                "Save as " + as,
                name,
                as + " file",
                as.ending(),
                file -> new ExportTask(workbench, dialogs, "The chart was not saved")
                        .start(
                                progress -> {
                                    chart.write(as, file);
                                    // The dialog has already warned of missing letters.
                                    return new ExportTask.Saved(file, Optional.empty());
                                },
                                this::finish));
    }

    private void finish() {
        if (problem.getText().isEmpty()) {
            remembered.set(new ChartStyle(format, size.read(), grey.isSelected()));
        }
        dialog.close();
    }
}
