package credence.ui.plan;

import atlantafx.base.theme.Styles;
import credence.allocation.Move;
import credence.scenario.BadInputException;
import credence.scenario.ClosedRoad;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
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
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What to move from where. An order's road can be closed on the spot, or a closed one opened, which plans again. */
final class OrdersDetail implements PlanDetail {
    private final Workbench workbench;
    private final Listing<Move> listing = new Listing<>("plan-orders", "The orders: what to move from where");
    private final Label empty = Ui.paragraph("", "muted");
    private final Node view;

    OrdersDetail(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        listing.number("Move", 56, Move::amount, Numbers::amount)
                .getStyleClass()
                .add("key");
        listing.text("From", 110, Move::from);
        listing.text("To", 110, Move::to);
        listing.number(
                "Cost", 64, Move::cost, cost -> workbench.scenario().labels().money(cost));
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
        view = new VBox(2, Ui.growing(listing.view()), Ui.row(Ui.named(close, "close-route"), reopener()));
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
        return scenario.hasStock()
                || scenario.ledger().records().stream()
                        .anyMatch(record -> record.item().supplyUsed() instanceof Supply.Stock);
    }

    @Override
    public Runnable prepare(Selection selection) {
        StatedPlan plan = selection.edition().shown();
        return () -> {
            empty.setText(
                    plan.supply().isStock()
                            ? "Nothing moves."
                            : "This event is planned on a budget, so it has no orders.");
            listing.show(plan.moves());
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

    private void close(Move move, Dialogs dialogs) {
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
