package credence.ui.paper;

import credence.chart.PaperFigures;
import credence.study.paper.PaperTable;
import credence.study.paper.Reproduction;
import credence.study.paper.Value;
import credence.ui.control.ChartView;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The paper window's layout: the finding, then a tab for each table and figure. */
final class PaperView {
    final Label finding = Ui.growing(Ui.named(Ui.paragraph("", "heading"), "paper-finding"));
    final ProgressBar progress = Ui.named(new ProgressBar(), "paper-progress");
    final Button cancel = Ui.named(new Button("Cancel"), "paper-cancel");
    final Button again = Ui.named(new Button("Recompute"), "paper-again");
    final Button save = Ui.named(
            Ui.explained(
                    new Button("Save all…", new FontIcon(Feather.DOWNLOAD)),
                    "Write the figures and the tables to a folder"),
            "paper-save");
    final Label key = Ui.named(Ui.remark("muted", "fine"), "paper-key");
    final Label notice = Ui.named(Ui.remark("fine"), "paper-notice");
    final VBox root;

    private final Workbench workbench;
    private final TabPane tabs = Ui.growing(Ui.named(Ui.styled(new TabPane(), "card-surface"), "paper-tabs"));

    PaperView(Workbench workbench) {
        this.workbench = workbench;
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("The paper's tables and figures");
        progress.setPrefWidth(240);
        progress.setAccessibleText("Recomputing the paper");
        finding.setMaxWidth(Double.MAX_VALUE);
        Stream.of(cancel, again, save).forEach(button -> button.setMinWidth(Region.USE_PREF_SIZE));
        Label citation = Ui.paragraph(
                "Guo, Zhou, Jiang, Yang and Shen, “Distributionally Robust Resource Allocation with Trust-aided Parametric Information Fusion”",
                "muted");
        root = Ui.named(Ui.page(citation, Ui.row(finding, progress, cancel, again, save), notice, tabs, key), "paper");
        root.getStylesheets()
                .add(Objects.requireNonNull(PaperView.class.getResource("paper.css"))
                        .toExternalForm());
    }

    void show(Reproduction paper) {
        finding.setText(paper.finding());
        key.setText(paper.key());
        tabs.getTabs().clear();
        paper.tables().forEach(table -> add("Table " + table.number(), () -> page(table)));
        PaperFigures.all(paper)
                .forEach((name, figure) -> add(figure.heading().title().split("\\.", -1)[0], () -> {
                    ChartView chart = new ChartView(workbench, name);
                    chart.show(figure);
                    return chart;
                }));
        tabs.requestFocus();
    }

    /** The content is made when the tab is first opened. */
    private void add(String name, Supplier<Node> content) {
        Tab tab = new Tab(name);
        tab.setId("tab-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tab.setOnSelectionChanged(event -> {
            if (tab.getContent() == null) {
                tab.setContent(content.get());
            }
        });
        tabs.getTabs().add(tab);
    }

    private static Node page(PaperTable table) {
        Listing<PaperTable.Row> listing =
                new Listing<>("table-" + table.number().toLowerCase(Locale.ROOT), table.heading());
        listing.text("", 220, PaperTable.Row::label);
        for (int place = 0; place < table.measures().size(); place++) {
            String measure = table.measures().get(place);
            listing.view()
                    .getColumns()
                    .add(column(table.namesMeasures() ? measure + ", paper" : "Paper", 100, place, false));
            listing.view()
                    .getColumns()
                    .add(column(table.namesMeasures() ? measure + ", ours" : "Ours", 140, place, true));
        }
        listing.view().getColumns().forEach(column -> column.setSortable(false));
        listing.show(table.rows());
        // A narrow table stays narrow, so that the eye can follow a row.
        listing.view().setMaxWidth(320 + 300.0 * table.measures().size());
        return Ui.styled(
                new VBox(
                        4,
                        Ui.paragraph(table.heading(), "heading"),
                        Ui.paragraph(table.note(), "muted"),
                        Ui.growing(listing.view())),
                "table-page",
                "table-card");
    }

    private static TableColumn<PaperTable.Row, Value> column(String title, double width, int place, boolean ours) {
        TableColumn<PaperTable.Row, Value> column = Ui.styled(new TableColumn<>(title), "numeric");
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().values().get(place)));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Value value, boolean empty) {
                super.updateItem(value, empty);
                setText(value == null ? null : ours ? value.oursText() : value.publishedText());
                pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("differs"), ours && value != null && value.differs());
            }
        });
        return column;
    }
}
