package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.scenario.BadInputException;
import credence.scenario.ClosedRoad;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import credence.ui.control.Dialogs;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What to move from where. An order's road can be closed on the spot, or a closed one opened, which plans again. */
final class OrdersDetail implements PlanDetail {
    private final Workbench workbench;
    private final Listing<Load> listing = new Listing<>("plan-orders", "The orders: what to move from where");
    private final Label chosen = Ui.named(Ui.remark("muted", "fine"), "plan-order");
    private final TableColumn<Load, Double> amount;
    private final TableColumn<Load, Double> trips;
    private final TableColumn<Load, String> cargo;
    private @Nullable StatedPlan shown;
    private final Label empty = Ui.paragraph("", "muted");
    private final Node view;

    OrdersDetail(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        amount = Ui.styled(
                listing.number("Move", 56, load -> load.cargo().getOrDefault("", 0.0), Numbers::amount), "key");
        trips = Ui.styled(listing.number("Trips", 48, Load::vehicles, Numbers::amount), "key");
        listing.text("From", 86, Load::from);
        listing.text("To", 86, Load::to);
        cargo = listing.text("Cargo", 110, load -> shown == null ? "" : shown.cargo(load));
        listing.view()
                .getSelectionModel()
                .selectedItemProperty()
                .subscribe(load -> chosen.setText(load == null ? "" : describe(load)));
        listing.number(
                "Cost", 64, Load::cost, cost -> workbench.scenario().labels().money(cost));
        listing.view().setPlaceholder(empty);
        Button close = Ui.button(
                "Close this road",
                Feather.SLASH,
                () -> close(listing.view().getSelectionModel().getSelectedItem(), dialogs));
        close.disableProperty()
                .bind(listing.view().getSelectionModel().selectedItemProperty().isNull());
        Ui.explained(
                Ui.styled(close, Styles.FLAT, Styles.SMALL),
                "Close the chosen order's road both ways, and plan again.");
        view = new VBox(2, Ui.growing(listing.view()), chosen, Ui.row(Ui.named(close, "close-route"), reopener()));
    }

    @Override
    public String title() {
        return "Orders";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.settings().hasStock()
                || scenario.ledger().records().stream()
                        .anyMatch(record -> record.item().supplyUsed() instanceof Supply.Stock);
    }

    @Override
    public Runnable prepare(Selection selection) {
        StatedPlan plan = selection.edition().shown();
        return () -> {
            empty.setText(
                    plan.hasStock() ? "Nothing moves." : "This event is planned on a budget, so it has no orders.");
            shown = plan;
            amount.setVisible(plan.items().isEmpty());
            trips.setVisible(!plan.loads().isEmpty());
            cargo.setVisible(!plan.items().isEmpty() && plan.loads().isEmpty());
            listing.show(plan.orders());
            if (!plan.items().isEmpty()) {
                listing.view().getSelectionModel().selectFirst();
            }
        };
    }

    @Override
    public void clear(String message) {
        empty.setText("");
        listing.show(List.of());
    }

    private Node reopener() {
        MenuButton menu = new MenuButton("Reopen a road");
        workbench
                .document()
                .scenarioProperty()
                .map(scenario -> scenario.logistics().closedRoads())
                .subscribe(roads -> {
                    menu.getItems()
                            .setAll(roads.stream()
                                    .map(road -> Ui.item("Closed " + road.describe(), () -> reopen(road)))
                                    .toList());
                    Ui.reveal(menu, !roads.isEmpty());
                });
        return Ui.named(Ui.styled(menu, Styles.FLAT, Styles.SMALL), "reopen-road");
    }

    private void reopen(ClosedRoad road) {
        Scenario scenario = workbench.scenario();
        workbench.document().edit(scenario.withLogistics(scenario.logistics().withRoadOpen(road.from(), road.to())));
        workbench.say("Reopened the road between " + road.from() + " and " + road.to() + ".");
    }

    /** What a row has no room for. */
    private String describe(Load load) {
        StatedPlan plan = shown;
        if (plan == null || plan.items().isEmpty()) {
            return "";
        }
        return "To " + load.to() + ": " + plan.cargo(load) + "."
                + (load.vehicles() == 0
                        ? ""
                        : " Weight " + Numbers.amount(load.weight()) + ", "
                                + plan.settings().supplies().distance(load.km()) + ".");
    }

    private void close(Load move, Dialogs dialogs) {
        Scenario scenario = workbench.scenario();
        Set<String> ends = Set.of(move.from(), move.to());
        boolean hadOwnCost = scenario.logistics().routes().stream()
                .anyMatch(route -> !route.isClosed() && ends.equals(Set.of(route.from(), route.to())));
        try {
            workbench
                    .document()
                    .edit(scenario.withLogistics(scenario.logistics().withRoadClosed(move.from(), move.to())));
            workbench.say("Closed the road " + new ClosedRoad(move.from(), move.to(), true).describe() + "."
                    + (hadOwnCost ? " Its own cost is dropped; Undo brings that back." : ""));
        } catch (BadInputException impossible) {
            dialogs.error("That road cannot be closed", String.valueOf(impossible.getMessage()));
        }
    }
}
