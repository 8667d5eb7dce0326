package credence.ui.records;

import static org.assertj.core.api.Assertions.assertThat;

import credence.cli.MadeUpHub;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.Table;
import credence.io.Xlsx;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Result;
import credence.trust.Trust;
import credence.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ImportDialogTest extends WindowTest {
    private static final String TABLE = """
            week,area,observed,Drone,Ranger
            1,Coast,100,110,80
            1,Hills,50,55,40
            2,Coast,120,130,95
            2,Hills,60,68,
            """;

    @Test
    void importPlanRecordSaveAndReopen() throws IOException {
        Path table = write("weeks.csv", TABLE);
        FileTime written = Files.getLastModifiedTime(table);
        choose(table);
        awaitText("#import-summary", "7 forecasts: 1 of 8 missing");
        accept(2);
        enter("#budget", "200");
        enter("#regions-1-1", "9000");

        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        click("#next-event");
        paste("#next-0-1", "170 ± 10\t130 ± 10\n80 ± 5\t60 ± 5\n");
        awaitText("#plan-headline", "Plan for event 3");
        awaitText("#plan-action", "200 units");
        Trust before = awaitRun().learned();
        enter("#next-0-3", "175");
        enter("#next-1-3", "82");
        click("#record-outcome");
        answer("Yes, record it as issued");
        awaitText("#next-name", "4");
        interact(stage::requestFocus);
        targetWindow(stage);
        Result recorded = awaitRun();
        assertThat(recorded.learned().row(0)).isNotEqualTo(before.row(0));

        Path file = folder.resolve("mine.json");
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        await("the save", () -> stage.getTitle().equals("mine.json – Credence"));
        push(KeyCode.SHORTCUT, KeyCode.N);
        answer("New simulation");
        await("a new document", () -> !workbench.scenario().isRecorded());
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        await("the saved document", () -> workbench.scenario().isRecorded());

        Result reopened = awaitRun();
        assertThat(reopened.scenario()).isEqualTo(recorded.scenario());
        assertThat(reopened.learned().row(0)).isEqualTo(recorded.learned().row(0));
        assertThat(scenario().budget()).isEqualTo(200);
        assertThat(scenario().regions().get(1).unmetCost()).isEqualTo(9000);
        assertThat(scenario().records()).extracting(Event::name).containsExactly("1", "2", "3");
        assertThat(scenario().records().get(1).forecast(1, 1)).isNull();
        assertThat(scenario().records().get(2).forecast(1, 0)).isEqualTo(new Normal(80, 5));
        assertThat(scenario().records().get(2).actuals()).containsExactly(175, 82);
        assertThat(Files.readString(table)).isEqualTo(TABLE);
        assertThat(Files.getLastModifiedTime(table)).isEqualTo(written);
    }

    @Test
    void aNewerCopyKeepsTheCostsAndBudgetAndCanBeUndone() throws IOException {
        choose(write("weeks.csv", TABLE));
        accept(2);
        assertThat(scenario().budget())
                .as("The baseline's budget is not taken over")
                .isInfinite();
        enter("#budget", "200");
        enter("#regions-1-1", "9000");
        Scenario edited = scenario();

        choose(write("newer.csv", TABLE.replace("2,Hills,60", "2,Hills,") + "3,Hills,70,72,66\n3,Bay,5,5,5\n"));
        click("#import-replace");
        awaitText(".import-warning", "lack 1 event of the scenario, in whole or in part: 2.");
        awaitText(".import-warning", "given the standard costs: Bay");
        accept(3);

        assertThat(scenario().budget()).isEqualTo(200);
        assertThat(scenario().regions())
                .extracting(region -> region.name() + " " + region.unmetCost())
                .containsExactly("Bay 5000.0", "Coast 5000.0", "Hills 9000.0");
        interact(() -> workbench.document().undo());
        assertThat(scenario()).isEqualTo(edited);
    }

    @Test
    void aTwinIsJoinedAndAnEventPutElsewhereBeforeTheyAreAdded() throws IOException {
        choose(write("weeks.csv", TABLE));
        accept(2);

        choose(write("storm.csv", "week,area,observed,Drone,Ranger\nAda,Coast,9,8,7\nAda,Hils,6,5,4\n"));
        awaitText(".import-warning", "may be the plan's \"Hills\"");
        click("Same as Hills");
        awaitText(".import-choice", "Hills");
        awaitText("#import-summary", "It goes after event 2");
        click("#import-place-first");
        awaitText("#import-summary", "It goes before event 1");
        accept(3);

        assertThat(scenario().regionNames()).containsExactly("Coast", "Hills");
        assertThat(scenario().records()).extracting(Event::name).containsExactly("Ada", "1", "2");
    }

    @Test
    void recordsThatOpenAsANewScenarioAskAboutUnsavedWork() throws IOException {
        enter("#budget", "400");
        choose(write("weeks.csv", TABLE));
        click("#import-accept");
        answer("Don’t save");

        await("the records", () -> workbench.scenario().isRecorded());
        assertThat(fx(stage::getTitle)).isEqualTo("weeks.csv – Credence");
    }

    @Test
    void openingADoubtfulTableOffersEachChoice() throws IOException {
        willPick(write("doubt.csv", "date;region;actual;A\n03/04/2026;North;1,234;950\n"));
        push(KeyCode.SHORTCUT, KeyCode.O);

        awaitText("#import-doubt", "could be 1234 or 1.234");
        assertThat(fx(() -> lookup("#import-accept").query().isDisabled())).isTrue();
        click("#import-answer-0");
        awaitText("#import-doubt", "3 April 2026 or 4 March 2026");
        click("#import-answer-1");
        awaitText("#import-summary", "1 event");
        push(KeyCode.ENTER);
        await("the records", () -> workbench.scenario().isRecorded());

        assertThat(scenario().records().get(0).name()).isEqualTo("2026-03-04");
        assertThat(scenario().records().get(0).actual(0)).isEqualTo(1234);
    }

    @Test
    void aColumnCanBeGivenAnotherRole() throws IOException {
        choose(write("odd.csv", "event,Gebiet,actual,Drone,Rainfall\n1,Coast,100,110,3\n"));
        awaitText("#import-problem", "no column holds the region");
        assertThat(text("#import-problem")).doesNotContain("--column");

        pick("#import-role-1", "Region");
        awaitText("#import-summary", "2 sources: Drone and Rainfall");
        pick("#import-role-4", "Not used");
        awaitText("#import-summary", "1 source: Drone");
        accept(1);

        assertThat(scenario().sourceNames()).containsExactly("Drone");
        assertThat(scenario().regionNames()).containsExactly("Coast");
    }

    @Test
    void aLayoutIsReadAsLastTimeUntilThatIsForgotten() throws IOException {
        String header = "date,region,actual,Drone,Rainfall\n";
        choose(write("first.csv", header + "03/04/2026,Coast,100,110,3\n"));
        click("#import-answer-0");
        pick("#import-role-4", "Not used");
        awaitText("#import-summary", "1 source: Drone");
        accept(1);
        String first = scenario().records().get(0).name();

        choose(write("second.csv", header + "03/04/2026,Coast,101,,\n05/05/2026,Coast,,120,7\n"));
        awaitText(".import-choice", "last time");
        awaitText("#import-summary", "1 new event");
        assertThat(text("#import-accept")).isEqualTo("Add");
        assertThat(fx(() -> lookup("#import-revisions").<String>queryListView().getItems()))
                .containsExactly(first + ", Coast, real demand: 100 is now 101");
        accept(2);
        assertThat(scenario().sourceNames()).containsExactly("Drone");
        assertThat(scenario().records().get(0).forecast(0, 0)).isEqualTo(Normal.point(110));

        choose(write("third.csv", header + "06/06/2026,Coast,,120,7\n"));
        awaitText("#import-summary", "1 new event");
        answer("Forget them");
        awaitText("#import-summary", "1 new source");
    }

    @Test
    void replacingNamesTheEventsThatWouldLoseWhatWasSent() throws IOException {
        choose(write("sent.csv", "week,area,observed,Drone,sent\n1,Coast,100,110,\n2,Coast,120,130,125\n"));
        accept(2);
        choose(write("plain.csv", "week,area,observed,Drone\n1,Coast,100,110\n2,Coast,120,130\n"));
        awaitText("#import-summary", "Nothing is new");
        click("#import-replace");
        awaitText(".import-warning", "lack 1 event of the scenario, in whole or in part: 2.");
    }

    @Test
    void aSheetIsAskedForAndCanBeChanged() throws IOException {
        Path file = folder.resolve("two.xlsx");
        List<String> columns = List.of("event", "region", "actual", "A");
        Xlsx.write(
                List.of(
                        new Table("Old", columns, List.of(List.of(1, "Coast", 5, 6))),
                        new Table("New", columns, List.of(List.of(1, "Hills", 5, 6)))),
                file,
                Progress.NONE);
        choose(file);

        click("#import-answer-0");
        awaitText("#import-summary", "Coast");
        pick("#import-sheet", "New");
        awaitText("#import-summary", "Hills");
    }

    @Test
    void aTemplateThatIsFilledInImports() throws IOException {
        Path file = folder.resolve("template.csv");
        push(KeyCode.SHORTCUT, KeyCode.I);
        await("the dialog", () -> lookup("#import-template").tryQuery().isPresent());
        willPick(file);
        interact(() -> lookup("#import-template")
                .queryAs(MenuButton.class)
                .getItems()
                .get(1)
                .fire());
        answer("OK");
        assertThat(Files.readAllLines(file))
                .hasSize(7)
                .startsWith("event,region,source,actual,mean,sd", "1,North,Drone,,,");

        willPick(file);
        click("#import-table");
        awaitText("#import-problem", "no forecasts");
        Files.writeString(file, Files.readString(file).replace(",,,", ",100,110,5"));
        click("#import-again");
        accept(1);

        assertThat(scenario().budget()).isEqualTo(1000);
        assertThat(scenario().records().get(0).forecast(2, 1)).isEqualTo(new Normal(110, 5));
    }

    @Test
    void aHubIsReadWithItsTargetHorizonAndExclusions() throws IOException {
        push(KeyCode.SHORTCUT, KeyCode.I);
        willPick(new MadeUpHub().write(folder.resolve("hub")));
        click("#import-hub");
        awaitText("#import-waiting", "Choose the target");

        pick("#import-target", "inc hosp");
        awaitText(".import-warning", "\"US\" looks like the total");
        untick("US");
        untick("b-low");
        pick("#import-horizon", "1");
        awaitText("#import-summary", "2026-01-10 to 2026-02-07");
        accept(5);

        assertThat(scenario().regionNames()).containsExactly("06", "12", "48");
        assertThat(scenario().sourceNames()).containsExactly("a-high", "c-fair");
        assertThat(scenario().method().delay()).isEqualTo(1);
    }

    @Test
    void cancellingOrAFileThatIsNoTableChangesNothing() throws IOException {
        Scenario before = scenario();
        choose(write("weeks.csv", TABLE));
        awaitText("#import-summary", "2 events");
        click("#import-cancel");
        await("the dialog to go", () -> lookup("#import-cancel").tryQuery().isEmpty());

        interact(stage::requestFocus);
        targetWindow(stage);
        willPick(write("scan.csv", "%PDF-1.4"));
        push(KeyCode.SHORTCUT, KeyCode.O);
        awaitText(".dialog-pane .content", "Save the table as CSV or XLSX");

        assertThat(scenario()).isEqualTo(before);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void choose(Path table) {
        push(KeyCode.SHORTCUT, KeyCode.I);
        willPick(table);
        click("#import-table");
    }

    private void accept(int events) {
        click("#import-accept");
        await("the records", () -> workbench.scenario().records().size() == events);
        interact(stage::requestFocus);
        targetWindow(stage);
        awaitRun();
    }

    private void pick(String query, String label) {
        Supplier<Optional<Object>> item = () -> lookup(query)
                .<ComboBox<Object>>tryQuery()
                .flatMap(box -> box.getItems().stream()
                        .filter(each -> box.getConverter().toString(each).equals(label))
                        .findFirst());
        await(query + " to offer " + label, () -> item.get().isPresent());
        interact(() ->
                lookup(query).<ComboBox<Object>>query().setValue(item.get().orElseThrow()));
    }

    private void untick(String name) {
        clickOn(fx(() -> lookup(".ticks .list-cell")
                .match(node -> node instanceof Labeled cell && name.equals(cell.getText()))
                .<Labeled>query()
                .getGraphic()));
    }
}
