package credence.ui.document;

import credence.chart.Figure;
import credence.chart.TrustFigures;
import credence.chart.map.MapFigures;
import credence.io.Samples;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.study.Study;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The sample scenarios, each with its notes and a glimpse of its result. */
final class Gallery {
    private static final ButtonType OPEN = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);

    private final Dialogs dialogs;
    private final ListView<Scenario> list = Ui.named(new ListView<>(), "samples");
    private final Label name = Ui.paragraph("", "headline");
    private final Label notes = Ui.named(Ui.paragraph(""), "sample-notes");
    private final ChartView glimpse;
    private final Job<Figure> running;

    Gallery(Workbench workbench, Dialogs dialogs) {
        this.dialogs = dialogs;
        this.glimpse = new ChartView(workbench, "sample-chart");
        this.running = new Job<>(workbench.background());
        glimpse.offerNoExport();
        list.setAccessibleText("Examples");
        list.setMinWidth(260);
        list.setCellFactory(ignored -> new SampleCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, sample) -> describe(sample));
        new Job<List<Scenario>>(workbench.background())
                .start(
                        progress -> Samples.NAMES.stream().map(Samples::load).toList(),
                        samples -> {
                            list.getItems().setAll(samples);
                            list.getSelectionModel().selectFirst();
                            list.requestFocus();
                        },
                        glimpse::clear);
    }

    void show(Consumer<Scenario> onOpen) {
        HBox content = new HBox(16, list, Ui.growing(new VBox(Ui.GAP, name, notes, Ui.growing(glimpse))));
        content.setPrefSize(940, 570);
        Dialog<ButtonType> dialog = dialogs.dialog("Gallery of examples", content, OPEN, ButtonType.CANCEL);
        Button open = Ui.named((Button) dialog.getDialogPane().lookupButton(OPEN), "open-sample");
        open.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        // A list keeps Enter and Escape for itself, so the buttons would never hear them.
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                open.fire();
            } else if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                dialog.close();
            }
        });
        list.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                open.fire();
            }
        });
        dialog.setOnHidden(event -> {
            running.cancel();
            if (OPEN.equals(dialog.getResult())) {
                Platform.runLater(() -> onOpen.accept(list.getSelectionModel().getSelectedItem()));
            }
        });
        dialog.show();
    }

    private void describe(@Nullable Scenario sample) {
        if (sample != null) {
            name.setText(sample.labels().name());
            notes.setText(sample.labels().notes().replace("\n", "\n\n"));
            running.start(
                    progress -> {
                        Result result = Study.run(sample, progress);
                        return MapFigures.summary(result, progress)
                                .orElseGet(() -> TrustFigures.summary(result, sample.learningEvents()));
                    },
                    glimpse::show,
                    glimpse::clear);
        }
    }

    private static final class SampleCell extends ListCell<Scenario> {
        @Override
        protected void updateItem(@Nullable Scenario sample, boolean empty) {
            super.updateItem(sample, empty);
            setAccessibleText(sample == null ? null : sample.labels().name());
            setGraphic(
                    sample == null
                            ? null
                            : new VBox(
                                    1,
                                    new Label(sample.labels().name()),
                                    Ui.styled(
                                            new Label(Numbers.count(
                                                            sample.regions().size(), "region") + ", "
                                                    + Numbers.count(
                                                            sample.sources().size(), "source")),
                                            "muted",
                                            "fine")));
        }
    }
}
