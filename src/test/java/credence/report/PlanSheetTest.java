package credence.report;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.export.ReadBack;
import credence.io.PlanTable;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanSheetTest {
    @TempDir
    Path folder;

    @Test
    void onlyThisEventsWarningsStandAboveTheAmounts() throws IOException {
        Edition plan = plan("[20, 30]").withWarnings(List.of("The file was odd."));

        assertThat(text(plan))
                .containsSubsequence(
                        "DRAFT",
                        plan.shown().sentences().lead(),
                        "Warning: Radio forecasts 9,000",
                        "Amounts, in crews",
                        "Total 50",
                        PlanColumn.RISK.help(),
                        plan.shown().sentences().headline(),
                        "Already recorded as sent",
                        "Forecasts, and the trust",
                        "Warning: The file was odd.",
                        "For repeating this plan: ",
                        "Approved by",
                        "Page 1 of 1")
                .containsOnlyOnce("Radio forecasts 9,000");
    }

    @Test
    void whatWasSentHasAColumnOnlyWhereItDiffers() throws IOException {
        assertThat(text(plan("[20, 30]"))).contains("Forecast Send Risk");
        assertThat(text(plan("[20, 25]"))).contains("Forecast Send Sent Risk", "Total 50 45");
    }

    @Test
    void aLookBackListsEveryOrderAndHasNothingToSign() throws IOException {
        Result result = Study.run(Samples.load("wildfire-district").with(Input.TEST_EVENTS, 0));
        Edition plan =
                result.plans().at(result.steps().size() - 1, Progress.NONE).edition();

        assertThat(text(plan))
                .contains("Roads closed: between Main Base and Eagle Pass, both ways.")
                .contains(plan.shown().moves().stream().map(plan.shown()::order).toList())
                .doesNotContain("Signature", "DRAFT");
    }

    @Test
    void theDirectorAndEachDepotGetAPage() throws IOException {
        List<String> pages = pages(next(storm(2)).edition());

        assertThat(pages.get(0))
                .containsSubsequence(
                        "The expected need is 200 people",
                        "Cots 100 60 40 60%",
                        "Town 1",
                        "at a cost of",
                        "Approved by");
        assertThat(pages.get(1))
                .containsSubsequence(
                        "Orders from West",
                        "DRAFT",
                        "1 Town 1",
                        "11 km, 13 min",
                        "Water: 300 cases",
                        "Cots: 30",
                        "2 trips",
                        "Weight 1,500",
                        "Water: 150 cases",
                        "Trip 1: carried by",
                        "Trip 2: carried by",
                        "One trip may weigh",
                        "Released by")
                .doesNotContain("Town 2");
        assertThat(pages.get(2)).containsSubsequence("Orders from East", "2 Town 2", "Released by");
        assertThat(pages.get(3)).contains("Background", "Amounts, in cases of water", "Amounts, in cots");
    }

    @Test
    void theDirectorKeepsToOnePageAndNoOrderIsLost() throws IOException {
        Scenario storm = storm(60);
        Edition plan = next(storm.withSettings(
                        storm.settings().withSupplies(storm.supplies().withVehicle(null))))
                .edition();
        List<String> pages = pages(plan);

        assertThat(pages.get(0)).contains("regions that lack most", "Approved by");
        assertThat(pages).allMatch(page -> page.contains("DRAFT"));
        List<Load> orders = plan.shown().orders();
        assertThat(String.join(" ", pages))
                .contains("Orders from West, continued")
                .containsSubsequence(IntStream.range(0, orders.size())
                        .mapToObj(place ->
                                " " + (place + 1) + " " + orders.get(place).to() + " ")
                        .toList());
    }

    @Test
    void anIssuedPlanPrintsTheSameUntilItIsReplaced() throws IOException {
        OffsetDateTime time = OffsetDateTime.parse("2026-03-02T09:30:00Z");
        Scenario issued = next(storm(2)).issue(time, "1.0.0", List.of());
        String first = text(next(issued).revision(1));
        Path file = folder.resolve("issued.json");
        ScenarioFile.write(
                issued.withSettings(issued.settings()
                        .withSupplies(issued.supplies().withVehicle(null).withMiles(true))),
                file);
        EventPlan edited = next(ScenarioFile.read(file, warning -> {}));

        assertThat(text(edited.revision(1)))
                .isEqualTo(first)
                .contains("2 March 2026")
                .doesNotContain("DRAFT", "REPLACED");
        EventPlan again = next(edited.issue(time.plusHours(1), "1.0.0", List.of()));
        assertThat(pages(again.revision(1))).allMatch(page -> page.contains("REPLACED"));
        assertThat(pages(again.revision(2)))
                .allMatch(page -> page.contains("revision 2") && !page.contains("REPLACED"));
    }

    @Test
    void theTablesAndTheReportShowItemsAndLoads() throws IOException {
        Scenario storm = storm(2);
        StatedPlan plan = next(storm).edition().shown();
        Path report = folder.resolve("report.pdf");
        new Report(Study.run(storm), List.of(), List.of()).write(report, Progress.NONE);

        assertThat(PlanTable.of(plan).rows())
                .hasSize(4)
                .allMatch(row -> row.size() == PlanTable.of(plan).columns().size());
        assertThat(PlanTable.of(plan).rows().get(2))
                .startsWith("W1", "Cots", "Town 1")
                .endsWith("West: 30 (order 1, 2 trips)", 20.0, 0.6);
        assertThat(PlanTable.orders(plan).columns())
                .startsWith("From", "To", "Water", "Cots", "Cost", "Order", "Trips", "Weight");
        assertThat(PlanTable.orders(plan).rows().get(1))
                .startsWith("East", "Town 2", 300.0, 30.0, 100.0, 2.0, 2.0, 1500.0);
        assertThat(ReadBack.pdfText(report))
                .contains(
                        "1. Move 300 cases of water and 30 cots from West to Town 1 in 2 trips",
                        "The vehicle carries 1000.");
    }

    /** Each town needs just 100, and only one of the two depots is in its reach. Cots are scarce. */
    private Scenario storm(int towns) throws IOException {
        String depot = "{\"name\": \"%s\", \"lat\": 45, \"lon\": %d, \"onHand\": {\"Water\": %d, \"Cots\": %d}}";
        String regions = IntStream.range(0, towns)
                .mapToObj(town ->
                        "{\"name\": \"Town " + (town + 1) + "\", \"lat\": 45.1, \"lon\": " + 10 * (town % 2) + "}")
                .collect(Collectors.joining(", "));
        Path file = Files.writeString(folder.resolve("storm.json"), """
                {"format": 3, "unit": "people", "method": {"wholeUnits": true, "rule": "paper", "radius": 0, "samples": 5},
                 "items": [{"name": "Water", "unit": "cases", "perNeed": 3, "unmetCost": 12, "surplusCost": 1, "weight": 4},
                           {"name": "Cots", "perNeed": 0.5, "unmetCost": 200, "surplusCost": 20, "weight": 10}],
                 "vehicle": {"capacity": 1000, "perTrip": 50, "kmh": 50}, "moving": {"maxKm": 100},
                 "regions": [%s], "depots": [%s, %s], "sources": [{"name": "Drone"}],
                 "records": [{"name": "W1", "actual": [%s], "forecasts": [%s]}]}
                """.formatted(
                        regions,
                        depot.formatted("West", 0, 150 * towns, 15 * towns),
                        depot.formatted("East", 10, 150 * towns, 15 * towns),
                        String.join(", ", Collections.nCopies(towns, "null")),
                        String.join(", ", Collections.nCopies(towns, "[[100, 0]]"))));
        return ScenarioFile.read(file, warning -> {});
    }

    private static EventPlan next(Scenario scenario) {
        return Study.run(scenario).plans().next(Progress.NONE).orElseThrow();
    }

    private List<String> pages(Edition plan) throws IOException {
        return List.of(text(plan).split("(?<=Page \\d{1,3} of \\d{1,3} )"));
    }

    private Edition plan(String sent) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), """
                {"format": 2, "unit": "crews", "budget": 50, "method": {"wholeUnits": true},
                 "regions": [{"name": "Bay"}, {"name": "Coast"}],
                 "sources": [{"name": "Drone"}, {"name": "Ranger"}, {"name": "Radio"}],
                 "records": [{"name": "W1", "actual": [null, null], "fixed": [20, 30], "sent": %s,
                              "forecasts": [[[20, 2], [21, 2], [9000, 2]], [[30, 3], [30, 3], [31, 3]]]}]}
                """.formatted(sent));
        return next(ScenarioFile.read(file, warning -> {})).edition();
    }

    private String text(Edition plan) throws IOException {
        Path file = folder.resolve("sheet.pdf");
        PlanSheet.of(plan).write(file, Progress.NONE);
        return ReadBack.pdfText(file);
    }
}
