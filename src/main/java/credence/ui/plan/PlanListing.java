package credence.ui.plan;

import credence.scenario.Labels;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.ui.control.Listing;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.binding.DoubleBinding;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** The plan's table. Its selected row is the view model's region. */
final class PlanListing {
    private static final double NAME_WIDTH = 110;
    private static final double SCROLL_BAR_WIDTH = 16;

    private final Listing<StatedPlan.Row> listing = new Listing<>("plan-table", "The plan, by region");
    private final Map<PlanColumn, TableColumn<StatedPlan.Row, Double>> columns = new EnumMap<>(PlanColumn.class);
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
            if (column != PlanColumn.REPLAY && PlanColumn.AMOUNTS.contains(column)) {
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

    private void show(@Nullable Selection selection) {
        List<PlanColumn> wanted = selection == null
                ? List.of(PlanColumn.FORECAST, PlanColumn.SEND, PlanColumn.RISK)
                : selection.edition().shown().columns();
        columns.forEach((column, shown) -> shown.setVisible(wanted.contains(column)));
        view().setPrefWidth(NAME_WIDTH
                + SCROLL_BAR_WIDTH
                + columns.values().stream()
                        .filter(TableColumn::isVisible)
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum());
        showing = true;
        listing.show(selection == null ? List.of() : selection.edition().shown().served());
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
