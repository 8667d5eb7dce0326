package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import credence.api.PlanDocument;
import credence.chart.export.ReadBack;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** An operation with a depot and water that is used up. Amounts are fixed, so that every stock can be worked out by hand. */
class FourWeeksTest extends PlanWindowTest {
    private static final int ACTUAL = 2;
    private static final int FIXED = 3;
    private static final int STOCKTAKE = 2;
    private static final int DELIVERY = 3;
    private static final int ON_HAND = 4;

    @Test
    void eachWeeksStockIsRightAndTheFirstSheetPrintsAsItDid() throws IOException {
        createPlan();
        String firstSheet = firstWeek();

        // Harbour got 50 and used 40. Hills was cut off.
        awaitOnHand(250, 10, 0);
        enter("#stock-0-" + DELIVERY, "100");
        awaitOnHand(350, 10, 0);
        plan("Apr 30", 60, 40);
        assertThat(column("Received")).containsExactly("50", "40");
        issue(1);
        recordOutcome(45, 30, "May 7");

        awaitOnHand(260, 15, 10);
        plan("May 7", 55, 40);
        issue(1);
        click("#record-outcome");
        answer("Plan the next event");
        awaitText("#next-name", "May 14");
        backToTheWindow();
        paste("#next-0-1", "40\n20\n");
        awaitText("#plan-notes", "the real demand of May 7 is not all known, and its median stands in");
        turnTo("May 7");
        recordOutcome(50, 35, "May 14");
        awaitOnHand(190, 5, 5);

        // Harbour used 3 less than was first reported, two weeks ago.
        turnTo("Apr 30");
        enter("#next-0-" + ACTUAL, "42");
        turnTo("May 14");
        awaitOnHand(190, 8, 5);
        enter("#stock-0-" + STOCKTAKE, "180");
        awaitOnHand(180, 8, 5);

        enter("#regions-0-1", "9000");
        Path file = saved("Flood.json", () -> push(KeyCode.SHORTCUT, KeyCode.S));
        Scenario before = scenario();
        open(Samples.baseline());
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        await("the saved plan", () -> workbench.scenario().equals(before));
        awaitOnHand(180, 8, 5);

        assertThat(scenario().ledger().history())
                .extracting(item -> item.event() + ": " + item.describe().substring(0, 22))
                .containsExactly(
                        "Apr 23: Revision 1 was issued.",
                        "Apr 23: Revision 2 was issued.",
                        "Apr 30: Revision 1 was issued.",
                        "May 7: Revision 1 was issued.",
                        "Apr 30: Real demand in Harbour");
        click("#past-event");
        interact(() -> workbench.playback().seek(1));
        awaitText("#plan-headline", "Plan for Apr 23, as issued.");
        awaitText("#plan-action", "Move 50 cases from Depot to Harbour");
        assertThat(sheet("again.pdf")).isEqualTo(firstSheet).contains("Roads closed: between Depot and Hills");
        choose("#editions", "Revision 1");
        awaitText("#plan-action", "Move 80 cases in 2 orders");

        click("#history");
        Path history = saved("history.csv", () -> click("#history-export"));
        assertThat(Files.readAllLines(history))
                .hasSize(6)
                .last()
                .asString()
                .contains("correction,Apr 30,,real demand,Harbour,45,42");
    }

    @Test
    void aPlanThatCannotBeMadeIsNotIssuedForAnotherEvent() {
        createPlan();
        enter("#next-name", "W40");
        paste("#next-0-1", "40\n20\n");
        enter("#next-0-" + FIXED, "900");
        click("#issue-plan");
        awaitText(".dialog-pane .label", "Harbour needs at least 900");
        answer("OK");
        backToTheWindow();
        enter("#next-0-" + FIXED, "");
        choose("#other-events", "A new event");
        paste("#next-0-1", "40\n20\n");
        awaitText("#plan-headline", "Plan for W41");
        assertThat(scenario().ledger().records())
                .extracting(EventRecord::status)
                .containsOnly(Status.OPEN);
    }

    @Test
    void restoringAPinKeepsTheRecordsAndAPinEndsWithItsDocument() {
        createPlan();
        plan("W40", 50, 30);
        awaitRun();
        push(KeyCode.SHORTCUT, KeyCode.P);
        enter("#regions-0-1", "9000");
        issue(1);
        recordOutcome(40, 20, "W41");
        Ledger ledger = scenario().ledger();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        click(".restore-pin");
        await("the pin's costs", () -> workbench.scenario().regions().get(0).unmetCost() == 5000);
        assertThat(scenario().ledger()).isEqualTo(ledger);

        open(Samples.baseline());
        assertThat(fx(workbench::pins)).isEmpty();
    }

    @Test
    void savingKeepsWhatACommandAddedBesideTheWindow() {
        createPlan();
        plan("W40", 50, 30);
        Path file = saved("Flood.json", () -> push(KeyCode.SHORTCUT, KeyCode.S));
        enter("#next-1-1", "25");
        PlanDocument.open(file).withForecast("W41", "Hills", "Rangers", 33).save(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        await(
                "both writers' work",
                () -> workbench.scenario().records().size() == 2
                        && !workbench.document().modified().get());

        assertThat(ScenarioFile.read(file, warning -> {}).records())
                .extracting(event -> event.forecast(1, 0).median())
                .containsExactly(25.0, 33.0);
    }

    @Test
    void aSaveDuringASaveAsGoesToTheNewFile() throws IOException {
        createPlan();
        Path original = saved("Original.json", () -> push(KeyCode.SHORTCUT, KeyCode.S));
        String before = Files.readString(original);
        plan("W40", 50, 30);
        Path copy = folder.resolve("Copy.json");
        willPick(copy);
        // In one turn of the interface thread, so that the first cannot have ended.
        interact(() -> Stream.of("Save as…", "Save")
                .forEach(text -> lookup(".menu-bar").<MenuBar>query().getMenus().get(0).getItems().stream()
                        .filter(item -> text.equals(item.getText()))
                        .forEach(MenuItem::fire)));
        awaitText("#status", "Saved " + copy);
        saved("Last.json", () -> push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S));
        assertThat(original).hasContent(before);
    }

    private void createPlan() {
        click("#new-plan");
        typeInto("#new-unit", "cases");
        typeInto("#new-budget", "300");
        click("#new-whole");
        interact(() -> {
            lookup("#new-supply").queryComboBox().getSelectionModel().selectLast();
            lookup("#new-regions").<TextArea>query().setText("Harbour\nHills");
            lookup("#new-sources").<TextArea>query().setText("Rangers");
        });
        answer("Create plan");
        awaitText("#plan-headline", "Type a forecast");
        backToTheWindow();
    }

    /** @return the text of its sheet */
    private String firstWeek() throws IOException {
        plan("Apr 23", 50, 30);
        issue(1);
        enter("#next-1-" + FIXED, "");
        awaitText("#plan-notes", "differs from revision 1");
        interact(() -> {
            TableView<Load> orders = lookup("#plan-orders").queryTableView();
            orders.getItems().stream()
                    .filter(move -> move.to().equals("Hills"))
                    .forEach(orders.getSelectionModel()::select);
        });
        click("#close-route");
        awaitText("#plan-action", "Move 50 cases from Depot to Harbour");
        issue(2);
        String sheet = sheet("first.pdf");

        choose("#reopen-road", "Closed between");
        awaitText("#plan-notes", "differs from revision 2");
        recordOutcome(40, 20, "Apr 24");
        enter("#next-name", "Apr 30");
        return sheet;
    }

    private void plan(String name, int harbour, int hills) {
        if (fx(() -> lookup("#stock").query().isVisible())) {
            click("#show-forecasts");
        }
        enter("#next-name", name);
        paste("#next-0-1", "40\t\t" + harbour + "\n20\t\t" + hills + "\n");
        awaitText("#plan-notes", "Fixing Harbour at " + harbour + " and Hills at " + hills);
    }

    private void issue(int revision) {
        click("#issue-plan");
        answer("Issue");
        awaitText("#plan-notes", "as revision " + revision);
        backToTheWindow();
    }

    private void recordOutcome(int harbour, int hills, String next) {
        paste("#next-0-" + ACTUAL, harbour + "\n" + hills + "\n");
        click("#record-outcome");
        awaitText("#next-name", next);
    }

    private void turnTo(String event) {
        click("#show-forecasts");
        choose("#other-events", event);
        awaitText("#next-name", event);
    }

    /** At the depot, in Harbour and in Hills. */
    private void awaitOnHand(int... units) {
        click("#show-stock");
        await(
                "the stock " + Arrays.toString(units),
                () -> IntStream.range(0, units.length)
                        .allMatch(row -> lookup("#stock-" + row + "-" + ON_HAND)
                                .<TextInputControl>tryQuery()
                                .filter(cell -> cell.getText().equals(Integer.toString(units[row])))
                                .isPresent()));
    }

    private String sheet(String name) throws IOException {
        return ReadBack.pdfText(saved(name, () -> click("#plan-sheet")));
    }
}
