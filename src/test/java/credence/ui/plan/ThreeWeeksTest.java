package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Recorded;
import credence.chart.export.ReadBack;
import credence.io.ScenarioFile;
import credence.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A planner's first three weeks, from launch to the printed sheet. */
class ThreeWeeksTest extends PlanWindowTest {
    private static final List<String> REGIONS = List.of("Harbour", "Hills", "Old Town", "Valley");
    private static final int ACTUAL = 4;
    private static final int FIXED = 5;

    @Test
    void pastEventsStayAsTheyWereAndEveryFormGivesThePlanOnScreen() throws IOException {
        createPlan();
        List<Recorded> past = List.of(firstWeek(), secondWeek());
        thirdWeek();

        List<Recorded> records = Recorded.all(scenario());
        assertThat(records.get(0)).isEqualTo(past.get(0));
        assertThat(records.get(1).withActuals(region -> Double.NaN)).isEqualTo(past.get(1));
        assertThat(records.get(1).record().event().actuals()).containsExactly(13, 10, 9, 6);
        assertThat(records).extracting(Recorded::budget).containsExactly(40.0, 30.0, Double.NaN);
        checkEveryForm();

        click("#past-event");
        interact(() -> workbench.playback().seek(1));
        awaitText("#plan-headline", "Plan for W01, as issued.");
        awaitText("#plan-action", "Send 40 crews");
        assertThat(column("Send")).containsExactlyElementsOf(sent(past.get(0)));
    }

    private void createPlan() {
        click("#new-plan");
        typeInto("#new-unit", "crews");
        typeInto("#new-budget", "40");
        click("#new-whole");
        interact(() -> {
            lookup("#new-regions").<TextArea>query().setText(String.join("\n", REGIONS));
            lookup("#new-sources").<TextArea>query().setText("Met office\nRangers\nModel");
        });
        answer("Create plan");
        awaitText("#plan-headline", "Type a forecast");
        backToTheWindow();
        assertThat(scenario().records()).isEmpty();
        assertThat(scenario().initialTrust().row(0)).containsOnly(1.0 / 3);
    }

    private Recorded firstWeek() {
        enter("#next-name", "W01");
        enter("#next-0-1", "10");
        enter("#next-0-2", "12 +- 2");
        enter("#next-0-3", "8-14");
        paste("#next-1-1", "12\t14\t11\n9\t11\t10\n4\t5\t5\n");
        enter("#next-1-" + FIXED, "15");
        awaitText("#plan-notes", "Fixing Hills at 15 is expected to cost");
        List<String> planned = column("Send");
        assertThat(planned.get(1)).isEqualTo("15");

        saveAndReopen();
        awaitText("#plan-notes", "Fixing Hills at 15");
        assertThat(column("Send")).isEqualTo(planned);

        paste("#next-0-" + ACTUAL, "12\n11\n9\n7\n");
        click("#record-outcome");
        answer("Yes, record it as issued");
        awaitText("#next-name", "W02");
        backToTheWindow();
        Recorded recorded = Recorded.in(scenario(), 0);
        assertThat(sent(recorded)).isEqualTo(planned);
        return recorded;
    }

    private Recorded secondWeek() {
        enter("#budget", "30");
        paste("#next-0-1", "11\t13\t12\n9\t12\t10\n8\t10\t10\n6\t6\t5\n");
        awaitText("#plan-headline", "Plan for W02.");
        awaitText("#plan-action", "Send 30 crews");
        List<String> planned = column("Send");
        click("#issue-plan");
        answer("Issue");
        awaitText("#plan-notes", "as revision 1");
        backToTheWindow();
        Recorded marked = Recorded.in(scenario(), 1);
        assertThat(sent(marked)).isEqualTo(planned);
        return marked;
    }

    /** The file brings last week's outcomes and this week's forecasts. */
    private void thirdWeek() throws IOException {
        enter("#budget", "35");
        push(KeyCode.SHORTCUT, KeyCode.I);
        willPick(Files.writeString(folder.resolve("week.csv"), """
                week,region,actual,Met office,Rangers,Model
                W02,Harbour,13,,,
                W02,Hills,10,,,
                W02,Old Town,9,,,
                W02,Valley,6,,,
                W03,Harbour,,14,15,13
                W03,Hills,,10,12,11
                W03,Old Town,,9,9,10
                W03,Valley,,7,6,6
                """));
        click("#import-table");
        awaitText("#import-summary", "1 new event: W03.");
        answer("Add");
        awaitText("#plan-headline", "Plan for W03.");
        awaitText("#plan-action", "Send 35 crews");
        backToTheWindow();
        enter("#next-3-" + FIXED, "2");
        awaitText("#plan-notes", "Fixing Valley at 2");
    }

    private void checkEveryForm() throws IOException {
        List<String> amounts = column("Send");
        List<String> forecasts = column("Forecast");
        List<String> risks = column("Risk short");
        List<String> rows = IntStream.range(0, REGIONS.size())
                .mapToObj(row -> String.join(
                        " ",
                        REGIONS.get(row) + (row == 3 ? " (fixed)" : ""),
                        forecasts.get(row),
                        amounts.get(row),
                        risks.get(row)))
                .toList();

        Path sheet = saved("sheet.pdf", () -> click("#plan-sheet"));
        Path report = saved("report.pdf", () -> push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E));
        assertThat(ReadBack.pdfText(sheet)).contains(rows).contains("Plan for W03", "Page 1 of 1");
        assertThat(ReadBack.pdfText(report)).contains(rows).contains("Plan for W03");

        backToTheWindow();
        List<String> table = Files.readAllLines(saved("plan.csv", () -> click("#save-plan")));
        click("#copy-plan");
        List<String> copied =
                fx(() -> Clipboard.getSystemClipboard().getString()).lines().toList();
        assertThat(table.stream().skip(1).map(line -> line.split(",", -1)[3])).containsExactlyElementsOf(amounts);
        assertThat(copied.stream().skip(1).map(line -> line.split("\t", -1)[3])).containsExactlyElementsOf(amounts);

        push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        awaitText(
                "#headline",
                "For W03, send 35 crews: %s to Harbour, %s to Hills, %s to Old Town and %s to Valley."
                        .formatted(amounts.toArray()));
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
    }

    private void saveAndReopen() {
        Path file = saved("Fire season.json", () -> push(KeyCode.SHORTCUT, KeyCode.S));
        Scenario saved = scenario();
        assertThat(ScenarioFile.read(file, warning -> {})).isEqualTo(saved);
        push(KeyCode.SHORTCUT, KeyCode.N);
        answer("New simulation");
        await("another document", () -> !workbench.scenario().isRecorded());
        backToTheWindow();
        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        await("the saved plan", () -> workbench.scenario().equals(saved));
        awaitRun();
    }

    private static List<String> sent(Recorded event) {
        return IntStream.range(0, REGIONS.size())
                .mapToObj(
                        region -> Long.toString(Math.round(event.record().item().sent(region))))
                .toList();
    }
}
