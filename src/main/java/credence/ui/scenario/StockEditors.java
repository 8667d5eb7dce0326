package credence.ui.scenario;

import credence.scenario.Depots;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.scenario.ledger.ItemRecord;
import credence.study.Demand;
import credence.ui.control.Entry;
import credence.ui.control.Grid;
import credence.ui.control.Sheet;
import credence.ui.control.Ui;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The editors of stock on hand, depots, positions, the costs of moving, and routes. */
final class StockEditors {
    private final Editors editors;
    private final Grid<Scenario> places;

    private StockEditors(Editors editors) {
        this.editors = editors;
        this.places = editors.grid("places", new PlaceSheet());
    }

    static List<Node> of(Editors editors) {
        StockEditors stock = new StockEditors(editors);
        return List.of(
                stock.useStock(),
                editors.remark(
                        scenario -> scenario.settings().hasStock()
                                ? ""
                                : "Say where your units are, in place of one budget, and the plan says what to move from where."),
                editors.onlyWhen(
                        scenario -> scenario.supplies().hasStock(), editors.grid("item-stock", SupplySheets.stock())),
                editors.onlyWhen(scenario -> scenario.settings().hasStock(), new SupplyEditors(editors).afterEvent()),
                stock.places,
                editors.remark(StockEditors::sinceThen),
                editors.onlyWhen(
                        scenario -> scenario.settings().hasStock(),
                        new VBox(
                                6,
                                stock.depotButtons(),
                                editors.grid("moving", new MovingSheet()),
                                editors.remark(StockEditors::unplaced),
                                stock.routes())));
    }

    /** What stands in the budget's place. */
    static String total(Scenario scenario) {
        if (scenario.supplies().hasItems()) {
            return "";
        }
        if (hasRolledOn(scenario) || !sinceThen(scenario).isEmpty()) {
            return "Stock on hand replaces the budget. What there is now is under Plan > Stock.";
        }
        return scenario.settings().hasStock()
                ? "The stock on hand, "
                        + scenario.labels().quantity(scenario.inventory().total())
                        + ", replaces the budget. See Stock and moves."
                : "";
    }

    private static boolean hasRolledOn(Scenario scenario) {
        return scenario.supplies().names().stream().anyMatch(item -> PlaceSheet.hasRolledOn(scenario, item));
    }

    private static String sinceThen(Scenario scenario) {
        if (hasRolledOn(scenario)) {
            return "The stock has rolled on since. Enter stocktakes and deliveries under Plan > Stock.";
        }
        return scenario.settings().hasStock()
                        && scenario.ledger().records().stream()
                                .anyMatch(record ->
                                        record.items().values().stream().anyMatch(ItemRecord::changesStock))
                ? "Stocktakes and deliveries have changed this since. They are under Plan > Stock."
                : "";
    }

    private Node useStock() {
        CheckBox box = Ui.named(new CheckBox("Plan from stock on hand"), "use-stock");
        box.setOnAction(event -> {
            edit(box.isSelected() ? StockEditors::start : Depots::stopStock);
            box.setSelected(editors.document().scenario().settings().hasStock());
        });
        editors.follow(scenario -> box.setSelected(scenario.settings().hasStock()));
        return Ui.explained(
                box, "The budget goes into a depot to start with. Unticking makes all the stock one budget again.");
    }

    private Node depotButtons() {
        Button add = Ui.button("Add depot", Feather.PLUS, () -> {
            edit(Depots::add);
            places.focus(
                    new Sheet.Cell(editors.document().scenario().placeNames().size() - 1, 0));
        });
        Button remove = Ui.button("", Feather.MINUS, this::removeDepot);
        Runnable name = () -> {
            Scenario scenario = editors.document().scenario();
            List<String> depots = scenario.logistics().depots();
            int depot = chosenDepot(scenario);
            boolean chosen = depot >= 0 && depot < depots.size();
            remove.setDisable(!chosen);
            remove.setText("Remove " + (chosen ? Words.clip(depots.get(depot), 16) : "depot"));
        };
        editors.follow(scenario -> name.run());
        places.chosenProperty().addListener((property, old, cell) -> name.run());
        return Ui.row(Editors.flat(add, "depots-add"), Editors.flat(remove, "depots-remove"));
    }

    private void removeDepot() {
        Entry.commitIn(places.getScene());
        Scenario scenario = editors.document().scenario();
        int depot = chosenDepot(scenario);
        int place = scenario.regions().size() + depot;
        editors.confirmRemoval(
                scenario.placeNames().get(place),
                scenario.ledger().records().stream()
                        .filter(record -> record.items().values().stream()
                                .anyMatch(item ->
                                        item.concerns(scenario.placeNames().get(place))))
                        .count(),
                () -> edit(now -> Depots.remove(now, depot)));
    }

    private Node routes() {
        Grid<Scenario> grid = editors.grid("routes", new RouteSheet());
        Button remove = Ui.button(
                "Remove this way",
                Feather.MINUS,
                () -> edit(scenario ->
                        RouteSheet.remove(scenario, grid.chosenProperty().get().row())));
        Ui.explained(remove, "A move this way then costs what any move does. The way back stays as it is.");
        ComboBox<String> from = placeChoice("route-from", "From");
        ComboBox<String> to = placeChoice("route-to", "To");
        Button close = Ui.button(
                "Close",
                () -> edit(scenario ->
                        scenario.withLogistics(scenario.logistics().withRoadClosed(from.getValue(), to.getValue()))));
        close.disableProperty()
                .bind(from.valueProperty().isNull().or(to.valueProperty().isNull()));
        close.setMinWidth(Button.USE_PREF_SIZE);
        Ui.explained(close, "Closes the road both ways. To give one way a cost of its own, type it over “closed”.");
        return new VBox(
                4,
                Ui.caption("Close a road both ways, or give it its own cost", "muted"),
                Ui.row(from, to, Ui.named(close, "routes-add")),
                editors.onlyWhen(
                        scenario -> !scenario.logistics().routes().isEmpty(),
                        new VBox(
                                2,
                                grid,
                                Ui.row(
                                        Editors.flat(reopener(grid), "routes-reopen"),
                                        Editors.flat(remove, "routes-remove")))));
    }

    private Button reopener(Grid<Scenario> grid) {
        Supplier<Optional<Route>> chosen = () -> editors.document().scenario().logistics().routes().stream()
                .skip(Math.max(0, grid.chosenProperty().get().row()))
                .findFirst()
                .filter(Route::isClosed);
        Button reopen = Ui.button(
                "Reopen this road",
                Feather.UNLOCK,
                () -> chosen.get()
                        .ifPresent(route -> edit(scenario ->
                                scenario.withLogistics(scenario.logistics().withRoadOpen(route.from(), route.to())))));
        Runnable enable = () -> reopen.setDisable(chosen.get().isEmpty());
        editors.follow(scenario -> enable.run());
        grid.chosenProperty().addListener((property, old, cell) -> enable.run());
        return Ui.explained(reopen, "Opens the chosen row's road both ways.");
    }

    private ComboBox<String> placeChoice(String id, String name) {
        ComboBox<String> choice = Ui.growing(Ui.named(new ComboBox<>(), id));
        choice.setPromptText(name);
        choice.setAccessibleText("Route " + name);
        choice.setPrefWidth(80);
        choice.setMaxWidth(Double.MAX_VALUE);
        editors.follow(scenario -> {
            if (!choice.getItems().equals(scenario.placeNames())) {
                choice.setValue(null);
                choice.getItems().setAll(scenario.placeNames());
            }
        });
        return choice;
    }

    private int chosenDepot(Scenario scenario) {
        return places.chosenProperty().get().row() - scenario.regions().size();
    }

    private void edit(UnaryOperator<Scenario> change) {
        editors.attempt(change);
    }

    /** With no budget to put into the depot, it gets what an event needs. */
    static Scenario start(Scenario scenario) {
        double units = Double.isFinite(scenario.budget())
                ? scenario.budget()
                : Math.max(scenario.leastTotal(), Math.rint(Demand.anEvent(scenario)));
        return Depots.startStock(scenario, scenario.method().wholeUnits() ? Math.floor(units) : units);
    }

    private static String unplaced(Scenario scenario) {
        return scenario.logistics().unplacedWarning(scenario.regions()).orElse("");
    }
}
