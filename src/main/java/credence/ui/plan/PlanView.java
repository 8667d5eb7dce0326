package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.ui.control.ChartView;
import credence.ui.control.Listing;
import credence.ui.control.RegionSearch;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The layout of the Plan tab: a past event over its history, or the next one under its form. */
final class PlanView {
    final SegmentedButton mode;
    final RegionSearch search;
    final CheckBox wholeUnits =
            Ui.named(Ui.explained(new CheckBox("Whole units"), Input.WHOLE_UNITS.help()), "plan-whole-units");
    final Button copy = action("Copy", Feather.COPY, "copy-plan", "Copy the plan, to paste into a spreadsheet");
    final Button save = action("Save…", Feather.DOWNLOAD, "save-plan", "Save the plan as a CSV table");
    final Button check = action(
            "Check with the LP",
            Feather.CHECK_CIRCLE,
            "check-lp",
            "Solve this event again with the paper's linear program");
    final Label headline = Ui.named(Ui.paragraph("", "headline"), "plan-headline");
    final Listing<PlanRow> table = new Listing<>("plan-table", "The plan, by region");
    final ChartView forecasts;
    final ChartView history;
    final Node root;
    private final List<TableColumn<PlanRow, Double>> outcomeColumns;
    private final Node form;
    private final HBox historyRow;

    PlanView(Workbench workbench, Node form, IntConsumer onMode, Consumer<String> onRegion) {
        this.form = form;
        mode = Ui.choices(onMode, "Event on show", "Next event");
        mode.getButtons().get(0).setId("past-event");
        mode.getButtons().get(1).setId("next-event");
        search = new RegionSearch("plan-region", "Find a region…", onRegion);
        forecasts = new ChartView(workbench, "plan-forecasts");
        history = new ChartView(workbench, "plan-history");
        history.setPrefHeight(150);
        wholeUnits.setMinWidth(CheckBox.USE_PREF_SIZE);
        table.text("Region", 105, PlanRow::region);
        Listing.explained(
                table.number("Forecast", 70, row -> row.line().fused().median(), Numbers::amount),
                "The median of the sources' forecasts, fused by trust");
        table.number("Send", 64, row -> row.line().amount(), Numbers::amount)
                .getStyleClass()
                .add("key");
        Listing.explained(
                table.number("Risk short", 78, row -> row.line().chanceShort(), Numbers::percent),
                "The chance of running short, by the fused forecast and its safety margin");
        outcomeColumns = List.of(
                table.number("Needed", 64, PlanRow::actual, Numbers::amount),
                table.number(
                        "Loss",
                        66,
                        PlanRow::loss,
                        loss -> workbench.scenario().labels().money(loss)));
        table.view().setPlaceholder(new Label());
        table.view().setPrefWidth(450);
        historyRow = Ui.cards(history);
        root = Ui.page(
                Ui.row(mode, search.view(), Ui.spring(), wholeUnits, new HBox(copy, save, check)),
                form,
                Ui.styled(new VBox(headline), "summary"),
                Ui.cards(table.view(), forecasts),
                historyRow);
    }

    void arrange(boolean next) {
        Ui.reveal(form, next);
        Ui.reveal(historyRow, !next);
    }

    void show(List<PlanRow> rows) {
        boolean known = rows.stream().anyMatch(row -> !Double.isNaN(row.actual()));
        outcomeColumns.forEach(column -> column.setVisible(known));
        List.of(copy, save, check).forEach(button -> button.setDisable(rows.isEmpty()));
        table.show(rows);
    }

    private static Button action(String text, Feather icon, String id, String help) {
        return Ui.named(Ui.explained(Ui.styled(Ui.button(text, icon, () -> {}), Styles.FLAT, Styles.SMALL), help), id);
    }
}
