package credence.ui.scenario;

import credence.scenario.Items;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.AfterEvent;
import credence.ui.control.Grid;
import credence.ui.control.Sheet;
import credence.ui.control.Ui;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The editors of items, the vehicle, fair shares and lead time. */
record SupplyEditors(Editors editors) {
    /** A lorry, in kilograms, until the planner says otherwise. */
    private static final Vehicle USUAL = new Vehicle(5000, 100, 2, 50);

    List<Node> items() {
        Grid<Scenario> grid = editors.grid("items", SupplySheets.items());
        Button add = Ui.button("Add item", Feather.PLUS, () -> {
            editors.attempt(Items::add);
            grid.focus(new Sheet.Cell(
                    Math.max(0, editors.document().scenario().supplies().items().size() - 1), 0));
        });
        Button remove = Ui.button(
                "Remove",
                Feather.MINUS,
                () -> remove(grid.chosenProperty().get().row()));
        Runnable name = () -> {
            List<String> names = editors.document().scenario().supplies().names();
            remove.setText("Remove "
                    + Words.clip(
                            names.get(Math.min(
                                    names.size() - 1,
                                    grid.chosenProperty().get().row())),
                            16));
        };
        editors.follow(scenario -> name.run());
        grid.chosenProperty().addListener((property, old, cell) -> name.run());
        Predicate<Scenario> listed = scenario -> scenario.supplies().hasItems();
        return List.of(
                editors.remark(
                        scenario -> listed.test(scenario)
                                ? "The sources forecast " + scenario.labels().unit()
                                        + ", and each item follows from that."
                                : "Send several things, such as water and cots, from one forecast of need, and put them on trucks."),
                editors.onlyWhen(listed, grid),
                Ui.row(Editors.flat(add, "items-add"), editors.onlyWhen(listed, Editors.flat(remove, "items-remove"))),
                editors.onlyWhen(
                        listed,
                        new VBox(
                                6,
                                editors.grid("item-costs", SupplySheets.itemCosts()),
                                editors.onlyWhen(
                                        scenario -> !scenario.settings().hasStock(),
                                        editors.grid("funds", SupplySheets.funds())),
                                useVehicle(),
                                editors.onlyWhen(
                                        scenario -> scenario.supplies().vehicle() != null,
                                        new VBox(6, editors.grid("vehicle", SupplySheets.vehicle()), miles())))));
    }

    List<Node> fairness() {
        return List.of(
                editors.remark(scenario ->
                        "The cheapest plan can give a region nothing. The plan says what a minimum for all costs."),
                editors.grid("fairness", SupplySheets.fairness()),
                editors.grid("lead-time", SupplySheets.leadTime()));
    }

    /** A choice for each item, or one for the plan's unnamed item. */
    Node afterEvent() {
        VBox choices = new VBox(3);
        List<String> shown = new ArrayList<>();
        List<ComboBox<String>> boxes = new ArrayList<>();
        editors.follow(scenario -> {
            List<String> names = scenario.supplies().names();
            if (!names.equals(shown)) {
                shown.clear();
                shown.addAll(names);
                boxes.clear();
                IntStream.range(0, names.size()).mapToObj(this::afterEvent).forEach(boxes::add);
                choices.getChildren()
                        .setAll(IntStream.range(0, names.size())
                                .mapToObj(item -> {
                                    Label name = Ui.caption(
                                            names.get(item).isEmpty() ? "Stock" : Words.clip(names.get(item), 12));
                                    name.setMinWidth(names.size() > 1 ? 76 : Label.USE_PREF_SIZE);
                                    return Ui.row(name, boxes.get(item));
                                })
                                .toList());
            }
            for (int item = 0; item < names.size(); item++) {
                boxes.get(item).setValue(rule(scenario, item).phrase());
            }
        });
        return new VBox(3, Ui.caption("After an event", "muted"), choices);
    }

    private ComboBox<String> afterEvent(int item) {
        ComboBox<String> choice = Ui.growing(Ui.named(new ComboBox<>(), "after-event-" + item));
        choice.getItems()
                .setAll(Arrays.stream(AfterEvent.values())
                        .map(AfterEvent::phrase)
                        .toList());
        choice.setAccessibleText("What becomes of it after an event");
        choice.setPrefWidth(120);
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setOnAction(event -> {
            AfterEvent chosen = AfterEvent.values()[choice.getSelectionModel().getSelectedIndex()];
            if (chosen != rule(editors.document().scenario(), item)) {
                editors.attempt(scenario -> scenario.supplies().hasItems()
                        ? Items.change(scenario, item, old -> old.withAfterEvent(chosen))
                        : scenario.withSettings(scenario.settings().withAfterEvent(chosen)));
            }
        });
        return choice;
    }

    private static AfterEvent rule(Scenario scenario, int item) {
        return scenario.supplies().hasItems()
                ? scenario.supplies().items().get(item).afterEvent()
                : scenario.settings().afterEvent();
    }

    private Node useVehicle() {
        return tick(
                "Carry them on trucks",
                "use-vehicle",
                scenario -> scenario.supplies().vehicle() != null,
                (scenario, on) -> {
                    Scenario stocked = on && !scenario.settings().hasStock() ? StockEditors.start(scenario) : scenario;
                    double heaviest = scenario.supplies().items().stream()
                            .mapToDouble(item -> item.item().weight())
                            .max()
                            .orElse(0);
                    Vehicle vehicle = new Vehicle(
                            Math.max(USUAL.capacity(), heaviest), USUAL.perTrip(), USUAL.perKm(), USUAL.kmh());
                    return SupplySheets.with(stocked, stocked.supplies().withVehicle(on ? vehicle : null));
                });
    }

    private Node miles() {
        return tick(
                "Show distances in miles",
                "miles",
                scenario -> scenario.supplies().miles(),
                (scenario, on) ->
                        SupplySheets.with(scenario, scenario.supplies().withMiles(on)));
    }

    private Node tick(String text, String id, Predicate<Scenario> isOn, BiFunction<Scenario, Boolean, Scenario> set) {
        CheckBox box = Ui.named(new CheckBox(text), id);
        box.setOnAction(event -> {
            boolean on = box.isSelected();
            editors.attempt(scenario -> set.apply(scenario, on));
            box.setSelected(isOn.test(editors.document().scenario()));
        });
        editors.follow(scenario -> box.setSelected(isOn.test(scenario)));
        return box;
    }

    private void remove(int chosen) {
        Scenario scenario = editors.document().scenario();
        List<String> names = scenario.supplies().names();
        int item = Math.min(chosen, names.size() - 1);
        long events = names.size() == 1
                ? 0
                : scenario.ledger().records().stream()
                        .filter(record -> record.items().containsKey(names.get(item)))
                        .count();
        editors.confirmRemoval(names.get(item), events, () -> editors.attempt(now -> Items.remove(now, item)));
    }
}
