package credence.ui.game;

import credence.io.Csv;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.teaching.game.ClassResults;
import credence.teaching.game.ClassResults.Row;
import credence.teaching.game.Finding;
import credence.ui.control.ChartView;
import credence.ui.control.Dialogs;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A class's chart and table. What is exported is what is on show, with names or without. */
final class ResultsPage {
    private final Dialogs dialogs;
    private final ClassResults results;
    private final CheckBox hide = Ui.named(new CheckBox("Hide names"), "hide-names");
    private final Label skipped = Ui.named(Ui.paragraph("", "caution"), "skipped");
    private final Label notice = Ui.named(Ui.styled(new Label(), "muted"), "class-notice");
    private final Listing<Row> table = new Listing<>("class-table", "The class's results");
    private final ChartView chart;

    ResultsPage(Workbench workbench, Dialogs dialogs, ClassResults results) {
        this.dialogs = dialogs;
        this.results = results;
        chart = new ChartView(workbench, "class-chart");
        Labels labels = results.exercise().labels();
        table.text("Student", 190, Row::name);
        table.number("Attempt", 72, Row::attempt, Numbers::amount);
        table.number("Events", 66, Row::played, Numbers::amount);
        table.number("Total loss", 86, Row::loss, labels::money);
        List<String> columns = Finding.columns(results.exercise());
        table.text(columns.get(0), 130, row -> row.findings().get(0));
        table.text(columns.get(1), 170, row -> row.findings().get(1));
        table.view().setPrefWidth(760);
        // A room may be watching, so names wait to be asked for.
        hide.setSelected(workbench.presentingProperty().get());
        hide.setMinWidth(Region.USE_PREF_SIZE);
        hide.selectedProperty().subscribe(hidden -> fill());
    }

    void showIn(FullWindow window) {
        ScrollPane skips = new ScrollPane(skipped);
        skips.setFitToWidth(true);
        skips.setMaxHeight(110);
        Ui.reveal(skips, !skipped.getText().isEmpty());
        window.show(
                results.exercise().title() + " · the class",
                new VBox(
                        Ui.GAP,
                        Ui.named(Ui.paragraph(results.headline(), "heading"), "class-headline"),
                        Ui.cards(chart, table.view()),
                        skips),
                notice,
                hide,
                Ui.named(Ui.button("Save the table…", Feather.SAVE, this::save), "class-save"));
        hide.requestFocus();
    }

    private ClassResults shown() {
        return hide.isSelected() ? results.withoutNames() : results;
    }

    private void fill() {
        ClassResults shown = shown();
        chart.show(shown.figure());
        table.show(shown.rows());
        skipped.setText(
                Stream.concat(shown.copies().stream(), shown.skipped().stream().map(line -> "Skipped " + line))
                        .collect(Collectors.joining("\n")));
    }

    private void save() {
        dialogs.saveFile(
                "Save the class's table", results.exercise().title() + " - class", "CSV table", "csv", file -> {
                    try {
                        Csv.write(shown().table(), file);
                        notice.setText("Saved " + file.getFileName() + ".");
                    } catch (UncheckedIOException failure) {
                        dialogs.error("The table was not saved", Job.describe(failure));
                    }
                });
    }
}
