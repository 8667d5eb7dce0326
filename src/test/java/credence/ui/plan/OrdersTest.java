package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import credence.Cases;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.ledger.EventRecord;
import credence.ui.WindowTest;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class OrdersTest extends WindowTest {
    @Test
    void closingARouteOrChangingAStockPlansAgain() {
        open(Cases.scenario("coast"));
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        click("#next-event");
        awaitText("#plan-action", "Move 10 crews in 3 orders, at a cost of $950.");

        interact(() -> orders().getSelectionModel()
                .select(orders().getItems()
                        .filtered(
                                load -> load.from().equals("Depot") && load.to().equals("Town"))
                        .get(0)));
        click("#close-route");
        // A region gives Town its fourth unit, and the depot replaces it.
        awaitText("#plan-action", "at a cost of $1.1k.");
        assertThat(fx(() -> workbench.noticeProperty().get())).contains("Its own cost is dropped");
        assertThat(scenario().logistics().routes())
                .contains(new Route("Depot", "Town", Route.CLOSED), new Route("Town", "Depot", Route.CLOSED));
        assertThat(fx(() -> List.copyOf(orders().getItems())))
                .extracting(Load::from, Load::to)
                .isNotEmpty()
                .doesNotContain(tuple("Depot", "Town"));

        enter("#places-2-1", "4");
        // The depot gives Harbour 6, and Hills sheds the 3 that it has over.
        awaitText("#plan-action", "Move 9 crews");

        interact(() -> lookup("#reopen-road").<MenuButton>query().getItems().stream()
                .filter(item -> item.getText().equals("Closed between Depot and Town, both ways"))
                .findFirst()
                .orElseThrow()
                .fire());
        assertThat(scenario().logistics().routes()).containsExactly(new Route("Hills", "Harbour", Route.CLOSED));
    }

    @Test
    void aScenarioWithABudgetShowsNoneOfIt() {
        open(Samples.baseline());
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        assertThat(figure("#plan-why").heading().title()).startsWith("Why ");
        assertThat(lookup("Orders").tryQuery()).isEmpty();
        assertThat(lookup("#use-stock").tryQuery()).isEmpty();
    }

    @Test
    void removingADepotAsksBeforeItsStockLeavesAPastEvent() {
        Scenario coast = Cases.scenario("coast");
        EventRecord first = coast.ledger().records().get(0);
        Scenario recorded = Journal.put(coast, first.name(), Journal.withSupply(coast, 0, first));
        open(recorded.with(Input.AT_LEAST, 0));
        click("#places-" + coast.regions().size() + "-0");
        click("#depots-remove");
        assertThat(scenario().records()).isEqualTo(recorded.records());
        answer("Remove");
        await("no depot", () -> workbench.scenario().logistics().depots().isEmpty());
    }

    private TableView<Load> orders() {
        return lookup("#plan-orders").query();
    }
}
