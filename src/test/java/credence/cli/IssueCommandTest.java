package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import credence.api.HistoryEntry;
import credence.api.PlanDocument;
import credence.api.TableReading;
import credence.chart.export.ReadBack;
import credence.io.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IssueCommandTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void startAPlan() throws IOException {
        plan = Files.writeString(folder.resolve("plan.json"), """
                {"format": 3, "afterEvent": "usedUp", "method": {"rule": "accuracy", "radius": 0}, "records": [],
                 "regions": [{"name": "Bay"}, {"name": "Coast"}], "sources": [{"name": "Drone"}],
                 "depots": [{"name": "Depot", "onHand": 100}], "moving": {"perUnit": 1}}
                """);
        add("Week 1,Bay,Drone,20,0,\nWeek 1,Coast,Drone,30,0,\n");
    }

    @Test
    void anIssuedPlanStaysWhateverFollows() throws IOException {
        assertThat(Invocation.of("plan", plan, "--json").json().has("issued")).isFalse();
        assertThat(Invocation.of("issue", plan).out()).contains("as revision 1");
        Files.writeString(
                plan,
                Files.readString(plan)
                        .replaceFirst(
                                "\"moving\"",
                                "\"routes\": [{\"from\": \"Depot\", \"to\": \"Bay\", \"closed\": true}], $0"));
        JsonNode draft = Invocation.of("plan", plan, "--json").json();
        assertThat(List.of(draft.get("allocation"), draft.at("/issued/allocation"), draft.get("onHand")))
                .hasToString("[[0,30], [20,30], [0,0,100]]");
        assertThat(Invocation.of("issue", plan).out()).contains("as revision 2, which replaces revision 1");
        String sheet = sheet();

        add("Week 1,Bay,,,,10\nWeek 1,Coast,,,,25\nWeek 2,Coast,Drone,30,0,\n");
        add("Week 1,Coast,,,,22\n");
        assertThat(Invocation.of("plan", plan, "--json").json().get("onHand")).hasToString("[0,8,70]");
        assertThat(sheet()).isEqualTo(sheet);
        assertThat(Invocation.of("plan", plan, "--event", "Week 1", "--revision", 1)
                        .out())
                .contains("Move 20 units from Depot to Bay");
        assertThat(Invocation.of("issue", plan, "--event", "Week 1").err()).contains("The outcome of Week 1 is known");

        JsonNode history = Invocation.of("history", plan, "--json").json();
        assertThat(history.findValuesAsText("kind")).containsExactly("issue", "issue", "correction");
        assertThat(List.of(history.at("/2/place"), history.at("/2/old"), history.at("/2/new")))
                .hasToString("[\"Coast\", 25, 22]");
    }

    @Test
    void aClosedEventsForecastsAreOverwrittenOnlyWithAYes() throws IOException {
        add("Week 1,Bay,,,,10\n");
        String before = Files.readString(plan);
        Invocation refused = add("Week 1,Bay,Drone,99,0,\n");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("Week 1, which is closed", "add the year", "--revise");
        assertThat(plan).hasContent(before);

        assertThat(add("Week 1,Bay,Drone,99,0,\n", "--revise").status()).isZero();
        assertThat(Invocation.of("history", plan).out())
                .contains("Week 1: Forecast by Drone in Bay was 20 ± 0, and is now 99 ± 0.");
    }

    @Test
    void aProgramCanDoTheSame() throws IOException {
        Path table = Files.writeString(folder.resolve("week.csv"), "Wann;Wo;Drone\nWeek 2;Bay;1.234\n");
        PlanDocument document = PlanDocument.open(plan)
                .withDelivery("Week 1", "Depot", 2000)
                .issue("Week 1")
                .withOutcome("Week 1", "Bay", 5)
                .withOutcome("Week 1", "Bay", 6)
                .withTable(
                        table,
                        TableReading.AS_FOUND
                                .withDecimalMark("comma")
                                .withColumn("Wann", "event")
                                .withColumn("Wo", "region"),
                        false);
        assertThat(document.nextPlan().orElseThrow().amounts().get(0).units()).isGreaterThan(1000);
        assertThat(document.history())
                .hasExactlyElementsOfTypes(HistoryEntry.Issue.class, HistoryEntry.Correction.class);
        assertThatThrownBy(() -> document.cancelledWhen(() -> true).nextPlan())
                .isInstanceOf(CancellationException.class);

        add("Week 1,Coast,,,,25\n");
        PlanDocument first = PlanDocument.open(plan);
        add("Week 1,Bay,,,,10\n");
        first.withStocktake("Week 2", "Depot", 3).save(plan);
        assertThat(ScenarioFile.read(plan, warning -> {}).records().get(0).actuals())
                .containsExactly(10, 25);
    }

    private String sheet() throws IOException {
        Path file = folder.resolve("sheet.pdf");
        Invocation.of("plan", plan, "--event", "Week 1", "-o", file);
        return ReadBack.pdfText(file);
    }

    private Invocation add(String rows, String... options) throws IOException {
        Path table = Files.writeString(folder.resolve("table.csv"), "event,region,source,mean,sd,actual\n" + rows);
        return Invocation.of(Stream.concat(Stream.of("add", plan, table), Arrays.stream(options))
                .toArray());
    }
}
