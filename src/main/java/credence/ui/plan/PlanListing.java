package credence.ui.plan;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.DoubleBinding;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** The plan's table. Its selected row is the view model's region. */
final class PlanListing {
    private static final int MOST_COLUMNS = 7;
    private static final double NAME_WIDTH = 110;
    private static final double SCROLL_BAR_WIDTH = 16;

    private final Listing<StatedPlan.Row> listing = new Listing<>("plan-table", "The plan, by region");
    private final Map<PlanColumn, TableColumn<StatedPlan.Row, Double>> columns = new EnumMap<>(PlanColumn.class);
    private final List<TableColumn<StatedPlan.Row, Double>> itemColumns = new ArrayList<>();
    private List<Map<String, Double>> itemAmounts = List.of();
    private boolean showing;
    private String known = "";

    PlanListing(PlanViewModel model, Supplier<Labels> labels) {
        listing.text("Region", NAME_WIDTH, StatedPlan.Row::label);
        for (PlanColumn column : PlanColumn.values()) {
            double width = Math.max(56, 7 * column.title().length());
            columns.put(
                    column,
                    Listing.explained(
                            listing.number(
                                    column.title(),
                                    width,
                                    row -> row.value(column),
                                    value -> column.show(value, labels.get())),
                            column.help()));
        }
        columns.forEach((column, shown) -> {
            if (column != PlanColumn.REPLAY && column != PlanColumn.COVERS && PlanColumn.AMOUNTS.contains(column)) {
                shown.getStyleClass().add("key");
            }
        });
        view().setPlaceholder(new Label());

        view().getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            if (row != null && !showing) {
                known = row.name();
                model.regionProperty().set(known);
            }
        });
        model.selectionProperty().addListener((property, old, selection) -> {
            // Between two results the columns stay, as changing them builds every cell again.
            if (selection == null && !model.nextProperty().get()) {
                listing.show(List.of());
            } else {
                show(selection);
            }
        });
        show(null);
    }

    TableView<StatedPlan.Row> view() {
        return listing.view();
    }

    /** The width at which every column is whole, with the names' at its narrowest. */
    DoubleBinding leastWidth() {
        return view().prefWidthProperty()
                .subtract(NAME_WIDTH - view().getColumns().get(0).getMinWidth());
    }

    /** Brings a region's row into view. */
    void scrollTo(String region) {
        view().getItems().stream()
                .filter(row -> row.name().equals(region))
                .findFirst()
                .ifPresent(view()::scrollTo);
    }

    /** Beside the orders there is room for seven columns, so those that say least give way. The sheet has them all. */
    private static List<PlanColumn> fitted(StatedPlan plan) {
        List<PlanColumn> shown = new ArrayList<>(plan.columns());
        List<PlanColumn> spare = new ArrayList<>(List.of(PlanColumn.REPLAY_SHORT, PlanColumn.RAN_SHORT));
        if (plan.rows().stream().noneMatch(row -> row.value(PlanColumn.GAVE) > 0)) {
            spare.add(PlanColumn.GAVE);
        }
        spare.addAll(List.of(PlanColumn.REPLAY, PlanColumn.FORECAST, PlanColumn.RISK));
        spare.remove(plan.key());
        if (!plan.items().isEmpty() && shown.contains(PlanColumn.MET)) {
            // The items have columns of their own, and the share that is met says the same.
            shown.remove(PlanColumn.COVERS);
        }
        for (PlanColumn column : spare) {
            if (shown.size() > MOST_COLUMNS || (plan.hasStock() && spare.indexOf(column) < 2)) {
                shown.remove(column);
            }
        }
        return shown;
    }

    /** With all items on show, each has a column of what the regions end with. */
    private void showItems(@Nullable StatedPlan plan) {
        List<String> names = plan == null || plan.items().isEmpty()
                ? List.of()
                : plan.settings().supplies().names();
        itemAmounts = plan == null
                ? List.of()
                : plan.items().stream()
                        .map(item -> item.rows().stream()
                                .collect(Collectors.toMap(StatedPlan.Row::name, row -> row.value(item.key()))))
                        .toList();
        if (!names.equals(itemColumns.stream().map(TableColumn::getText).toList())) {
            view().getColumns().removeAll(itemColumns);
            itemColumns.clear();
            for (String name : names) {
                int item = itemColumns.size();
                TableColumn<StatedPlan.Row, Double> column = listing.number(
                        name,
                        64,
                        row -> item < itemAmounts.size()
                                ? itemAmounts.get(item).getOrDefault(row.name(), Double.NaN)
                                : Double.NaN,
                        Numbers::amount);
                itemColumns.add(
                        Listing.explained(Ui.styled(column, "key"), "What the region has of it after the moves"));
            }
            view().getColumns().removeAll(itemColumns);
            view().getColumns().addAll(2, itemColumns);
        }
    }

    private void show(@Nullable Selection selection) {
        List<PlanColumn> wanted = selection == null
                ? List.of(PlanColumn.FORECAST, PlanColumn.SEND, PlanColumn.RISK)
                : fitted(selection.shown());
        showItems(selection == null ? null : selection.shown());
        columns.forEach((column, shown) -> shown.setVisible(wanted.contains(column)));
        view().setPrefWidth(NAME_WIDTH
                + SCROLL_BAR_WIDTH
                + view().getColumns().stream()
                        .skip(1)
                        .filter(TableColumn::isVisible)
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum());
        showing = true;
        listing.show(selection == null ? List.of() : selection.shown().served());
        if (selection != null) {
            view().getSelectionModel().select(selection.row());
            // A region picked on the map may be far down the table.
            if (!selection.row().name().equals(known)) {
                known = selection.row().name();
                scrollTo(known);
            }
        }
        showing = false;
    }
}
