package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import credence.chart.export.ReadBack;
import credence.io.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandsTest {
    private static final String HEADER = "event,region,source,forecast,actual\n";
    private static final List<String> REGIONS = List.of("Bay", "Coast", "Hills");

    @TempDir
    private Path folder;

    private Path plan;

    @BeforeEach
    void startAnEmptyPlan() throws IOException {
        plan = write("plan.json", """
                {"format": 2, "budget": 300, "records": [],
                 "regions": [{"name": "Bay"}, {"name": "Coast"}, {"name": "Hills"}],
                 "sources": [{"name": "Drone"}, {"name": "Ranger"}]}
                """);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void addingAWeekAtATimeGivesThePlansOfTheWholeTable(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder whole = new StringBuilder(HEADER);
        List<JsonNode> weekly = new ArrayList<>();
        for (int week = 0; week < 8; week++) {
            StringBuilder forecasts = new StringBuilder();
            StringBuilder outcomes = new StringBuilder();
            for (String region : REGIONS) {
                int demand = random.nextInt(60, 140);
                for (String source : random.nextInt(6) == 0 ? List.of("Drone") : List.of("Drone", "Ranger")) {
                    String row = LocalDate.of(2026, 1, 3).plusWeeks(week) + "," + region + "," + source + ","
                            + (demand + random.nextInt(-20, source.equals("Drone") ? 20 : 50)) + ",";
                    forecasts.append(row).append('\n');
                    outcomes.append(row).append(demand).append('\n');
                }
            }
            add(HEADER + forecasts);
            weekly.add(Invocation.of("plan", plan, "--json").json().get("allocation"));
            add(HEADER + outcomes);
            whole.append(outcomes);
        }
        JsonNode events = Invocation.of("run", write("whole.csv", whole.toString()), "--budget", 300, "--json")
                .json()
                .get("events");
        assertThat(events.findValues("allocation")).isEqualTo(weekly);
        assertThat(Invocation.of("run", plan, "--json").json().get("events")).isEqualTo(events);
    }

    @Test
    void addingSaysWhatChangedAndOnlyChangesItOnce() throws IOException {
        assertThat(add(HEADER + "W1,Bay,Drone,10,\n").out()).contains("1 new event: W1.");
        assertThat(add(HEADER + "W1,Bay,Drone,12,11\n").out())
                .contains("W1, Bay, Drone: 10 is now 12", "1 real demand");
        String saved = Files.readString(plan);
        assertThat(add(HEADER + "W1,Bay,Drone,12,11\n").out()).contains("Nothing is new");

        Invocation broken =
                Invocation.of("add", plan, write("bad.csv", HEADER + "W2,Bay,Drone,9,\nW2,Bay,Drone,14,\n"));
        assertThat(broken.status()).isEqualTo(2);
        assertThat(Files.readString(plan)).isEqualTo(saved);
    }

    @Test
    void addingAgainWithTheOptionThatItNamesPutsAWrongGuessRight() throws IOException {
        add(HEADER + "Ada,Bay,Drone,10,\n");
        String table = HEADER + "Bob,The Bay,Drone,12,11\n";
        Invocation first = add(table);
        assertThat(first.out()).contains("It goes before Ada", "--place last");
        assertThat(first.err()).contains("--same \"The Bay=Bay\"");

        Path again = write("again.csv", table);
        assertThat(Invocation.of("add", plan, again, "--place", "middle").err()).contains("Use first or last");
        assertThat(Invocation.of("add", plan, again, "--place", "last", "--same", "The Bay=Bay")
                        .out())
                .contains("The events now run: Ada and Bob.", "The Bay is taken out");
        assertThat(ScenarioFile.read(plan, warning -> {}).regionNames()).doesNotContain("The Bay");
    }

    @Test
    void forecastsOutcomesAndWhatWasSentMayEachComeInATableOfTheirOwn() throws IOException {
        add("event,region,Drone,Ranger\nW1,Bay,10,12\nW2,Bay,20,22\n");
        assertThat(add("event,region,sent,budget\nW1,Bay,13,50\n").out()).contains("1 sent amount and 1 budget");
        assertThat(add("event,region,actual\nW1,Bay,11\n").out()).contains("1 real demand");
        assertThat(add("event,region,actual,Drone,Ranger\nW1,Hills,4,,\n").out())
                .contains("1 real demand");

        JsonNode past = Invocation.of("plan", plan, "--event", "W1", "--json").json();
        assertThat(past.get("sent")).hasToString("[13,null,null]");
        assertThat(past.get("budget").asDouble()).isEqualTo(50);
        assertThat(Invocation.of("run", plan, "--json").json().at("/events/0/actual"))
                .hasToString("[11,null,4]");
        assertThat(Invocation.of("plan", plan, "--json").json().get("event").asText())
                .isEqualTo("W2");
        assertThat(add("event,region,actual\n2026-01-10,Bay,11\n").out().replaceAll("\\s+", " "))
                .contains("No forecast is known for 1 new event (2026-01-10)", "such as W2");
        assertThat(Invocation.of("run", write("alone.csv", "event,region,actual\nW1,Bay,11\n"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void thereIsNoPlanWithoutAnOpenEvent() throws IOException {
        assertThat(Invocation.of("plan", plan).err()).contains("no forecast that is waiting");
        assertThat(Invocation.of("run", plan, "--json").json().get("events")).isEmpty();
        assertThat(Invocation.of("report", plan, "-o", folder.resolve("report.pdf"))
                        .err())
                .contains("no event yet");
        add(HEADER + "W1,Bay,Drone,10,\nW2,Bay,Drone,10,12\n");
        assertThat(Invocation.of("plan", plan).status()).isEqualTo(2);
        assertThat(Invocation.of("plan", plan, "--event", "W2").out()).contains("Replay", "not recorded");
        assertThat(Invocation.of("plan", plan, "--event", "w1").err()).contains("Did you mean \"W1\"");
    }

    @Test
    void everyFormGivesTheSamePlan() throws IOException {
        Path file = write("fixed.json", """
                {"format": 2, "budget": 40, "unit": "crews", "method": {"wholeUnits": true, "rule": "adaptive"},
                 "regions": [{"name": "Bay"}, {"name": "Coast"}], "sources": [{"name": "Drone"}],
                 "records": [{"name": "Week 1", "actual": [null, null], "fixed": [17, null], "forecasts": [[[9, 1]], [[30, 1]]]}]}
                """);
        JsonNode json = Invocation.of("plan", file, "--json").json();
        assertThat(json.get("event").asText()).isEqualTo("Week 1");
        assertThat(json.get("allocation")).hasToString("[17,23]");
        assertThat(json.get("chanceShort").get(1).asDouble()).isCloseTo(1, within(1e-6));
        assertThat(json.get("shadowPrice").asDouble()).isCloseTo(5000, within(1e-6));
        for (String name : List.of("plan.csv", "plan.xlsx", "plan.pdf")) {
            assertThat(Invocation.of("plan", file, "-o", folder.resolve(name)).status())
                    .isZero();
        }
        Invocation.of("report", file, "-o", folder.resolve("report.pdf"));

        assertThat(Files.readAllLines(folder.resolve("plan.csv")))
                .containsExactly(
                        "Event,Region,Forecast,Send,Risk short,Fixed by hand,Missing,Met",
                        "Week 1,Bay,9,17,0,yes,0,1",
                        "Week 1,Coast,30,23,0.9999,no,7,0.7666");
        assertThat(ReadBack.sheets(folder.resolve("plan.xlsx"))
                        .get("Plan")
                        .get(2)
                        .getCellText(3))
                .isEqualTo("23.0");
        for (String name : List.of("plan.pdf", "report.pdf")) {
            assertThat(ReadBack.pdfText(folder.resolve(name)))
                    .contains("Plan for Week 1", "Send 40 crews", "Bay (fixed) 9 17 0%", "Coast 30 23 100%");
        }
        assertThat(ReadBack.pdfText(folder.resolve("plan.pdf"))).contains("Page 1 of 1", "30 ± 1");
        assertThat(Invocation.of("plan", file, "-o", folder.resolve("plan.doc")).err())
                .contains(".pdf, .csv or .xlsx");
    }

    @Test
    void pastEventsKeepTheirBudgetAndWhatWasSentIsCompared() throws IOException {
        Path file = write("sent.json", """
                {"format": 2, "budget": 5, "method": {"rule": "accuracy"}, "regions": [{"name": "Bay"}], "sources": [{"name": "Drone"}],
                 "records": [{"name": "1", "actual": [20], "budget": 12, "sent": [11], "forecasts": [[[20, 0]]]},
                             {"name": "2", "actual": [20], "budget": null, "sent": [23], "forecasts": [[[20, 0]]]}]}
                """);
        JsonNode run = Invocation.of("run", file, "--json").json();
        assertThat(run.get("events").findValues("allocation")).hasToString("[[12], [20]]");
        assertThat(run.get("comparison"))
                .filteredOn(row -> row.get("method").asText().equals("As sent"))
                .extracting(row -> row.get("meanLoss").asDouble())
                .containsExactly((9 * 5000 + 3 * 1000) / 2.0);
        assertThat(Invocation.of("run", file, "--budget", 5, "--json")
                        .json()
                        .get("events")
                        .findValues("allocation"))
                .hasToString("[[5], [5]]");
        JsonNode swept =
                Invocation.of("sweep", file, "--vary", "budget=10", "--json").json();
        assertThat(swept.at("/0/comparison/0/meanLoss").asDouble()).isEqualTo(10 * 5000);

        Files.writeString(file, Files.readString(file).replace("\"sent\": [23],", ""));
        assertThat(Invocation.of("run", file).out().replaceAll("\\s+", " "))
                .contains("Over the 1 event with a record of it, what was sent lost $45k")
                .doesNotContain("As sent");
    }

    @Test
    void theSheetRunsOnToTheLastRegion() throws IOException {
        String rows = IntStream.range(100, 400)
                .mapToObj(region -> "1,Area " + region + ",Drone," + region + ",\n")
                .collect(Collectors.joining());
        Path sheet = folder.resolve("sheet.pdf");
        Invocation.of("plan", write("many.csv", HEADER + rows), "-o", sheet);
        assertThat(ReadBack.pdfText(sheet))
                .contains("Area 100 100", "Area 399 399")
                .doesNotContain("more rows");
    }

    @Test
    void theSheetHasTheDoubtsAboutATableButNotHowItWasRead() throws IOException {
        Path table =
                write("t.csv", "event,Sector name,Drone,actual\nW1,Bay,10,11\nW1,Hills,9,8\nW2,Bay,12,\nW2,Hills,9,\n");
        Path sheet = folder.resolve("sheet.pdf");
        assertThat(Invocation.of("plan", table, "-o", sheet).err()).contains("was taken for the region");
        assertThat(ReadBack.pdfText(sheet)).contains("No spread is given").doesNotContain("was taken for", "--column");
    }

    private Invocation add(String table) throws IOException {
        Invocation added = Invocation.of("add", plan, write("week.csv", table));
        assertThat(added.status()).as(added.err()).isZero();
        return added;
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
