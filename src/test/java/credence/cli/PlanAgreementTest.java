package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credence.chart.PlanFigures;
import credence.chart.export.ReadBack;
import credence.io.ResultTables;
import credence.io.ScenarioFile;
import credence.io.Table;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Approach;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.study.plan.EventPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bay needs 20 and Coast 30 for certain, so each plan is worked out by hand. None is the method's own 20 and 30. */
class PlanAgreementTest {
    private static final String BOTH = "\"forecasts\": [[[20, 0]], [[30, 0]]]";
    private static final String STOCK =
            "\"depots\": [{\"name\": \"Base\", \"onHand\": 40}], \"moving\": {\"perUnit\": 10}";

    private record Case(String supply, String event, int bay, int coast, String headline) {}

    @TempDir
    private Path folder;

    static Stream<Case> cases() {
        String season = "\"season\": {\"events\": 1, \"stock\": 24}";
        String moves = "move 37 crews in 2 orders, the largest (30) from Base to Coast.";
        return Stream.of(
                new Case("\"budget\": 50", "\"fixed\": [27, null], " + BOTH, 27, 23, "send 50 crews: 27 to Bay and 23"),
                new Case(season, BOTH, 20, 4, "send 24 crews: 20 to Bay and 4 to Coast."),
                new Case(season, "\"fixed\": [null, 9], " + BOTH, 15, 9, "send 24 crews: 15 to Bay and 9 to Coast."),
                new Case(STOCK, "\"fixed\": [7, null], " + BOTH, 7, 30, moves),
                new Case(STOCK, "\"fixed\": [7, null], \"forecasts\": [[null], [[30, 0]]]", 7, 30, moves),
                new Case(STOCK, "\"onHand\": [0, 0, 37], \"fixed\": [7, null], " + BOTH, 7, 30, moves));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyWayToAskGivesOnePlan(Case given) throws IOException {
        Path file = write(given.supply(), given.event());
        Result result = Study.run(ScenarioFile.read(file, warning -> {}));
        EventPlan made = result.plans().next(Progress.NONE).orElseThrow();
        StatedPlan plan = made.own();
        assertThat(made.amounts().amounts()).containsExactly(given.bay(), given.coast());

        JsonNode json = Invocation.of("plan", file, "--json").json();
        JsonNode upcoming = Invocation.of("run", file, "--json").json().at("/upcoming/0");
        assertThat(json.get("allocation")).hasToString("[" + given.bay() + "," + given.coast() + "]");
        for (String key : List.of("allocation", "chanceShort", "shadowPrice", "moves")) {
            assertThat(upcoming.get(key)).as(key).isEqualTo(json.get(key));
        }

        String headline = "For W1, " + given.headline();
        assertThat(Invocation.of("run", file).out().replaceAll("\\s+", " "))
                .contains(headline, plan.sentences().headline());
        Invocation.of("report", file, "-o", folder.resolve("report.pdf"));
        Invocation.of("plan", file, "-o", folder.resolve("sheet.pdf"));
        List<String> rows =
                plan.cells().stream().map(cells -> String.join(" ", cells)).toList();
        assertThat(pdf("report.pdf"))
                .contains(headline, plan.sentences().headline())
                .contains(rows);
        assertThat(pdf("sheet.pdf")).contains(plan.sentences().headline()).contains(rows);

        Invocation.of("plan", file, "-o", folder.resolve("plan.csv"));
        List<List<String>> table = Files.readAllLines(folder.resolve("plan.csv")).stream()
                .map(line -> Arrays.asList(line.split(",", -1)))
                .toList();
        int column = 2
                + Math.max(
                        plan.columns().indexOf(PlanColumn.SEND), plan.columns().indexOf(PlanColumn.ENDS_WITH));
        assertThat(table.stream().skip(1).map(row -> row.get(column)))
                .containsExactly("" + given.bay(), "" + given.coast());

        assertThat(PlanFigures.allocation(result, List.of(), 1).data().rows().get(0))
                .contains((double) given.bay() + given.coast());
        assertThat(ResultTables.events(result).rows().stream().map(row -> row.get(2)))
                .containsExactly((double) given.bay(), (double) given.coast());
    }

    @Test
    void theTableOfEventsHasWhatWasSentBesideTheReplay() throws IOException {
        Path file = write("\"budget\": 50", "\"sent\": [11, 12], " + BOTH);
        Table events = ResultTables.events(Study.run(ScenarioFile.read(file, warning -> {})));

        assertThat(events.columns()).endsWith("sent");
        assertThat(events.rows().get(1)).startsWith("W1", "Coast", 30.0).endsWith(12.0);
    }

    @Test
    void whatWasSentIsChargedForItsMoves() throws IOException {
        Path file = write(STOCK, "\"sent\": [20, 15], " + BOTH);
        Files.writeString(file, Files.readString(file).replace("[null, null]", "[20, 16]"));

        // Coast is one short at 2,000, and 35 crews moved at 10.
        assertThat(Study.run(ScenarioFile.read(file, warning -> {}))
                        .best(Approach.Kind.AS_SENT)
                        .orElseThrow()
                        .loss()
                        .mean())
                .isEqualTo(2350);
    }

    @Test
    void aFixIsChargedForItsMoves() throws IOException {
        // Bay is 5 shorter at 5,000 and Coast 3 less short at 2,000; two crews stay, and save 1,000 each.
        Path file = write(STOCK.replace("10}", "1000}"), "\"fixed\": [15, 23], " + BOTH);

        assertThat(Invocation.of("plan", file, "--json").json().at("/notes/0").asText())
                .contains("is expected to cost $17k more");
    }

    @Test
    void aFixThatTheStockCannotMeetIsRefusedAndNeverCutUnsaid() throws IOException {
        for (String own : List.of("", "\"onHand\": [0, 0, 40], ")) {
            Path file = write(STOCK, own + "\"fixed\": [45, null], " + BOTH);
            for (String command : List.of("plan", "run")) {
                Invocation refused = Invocation.of(command, file, "--json");
                assertThat(refused.status()).isEqualTo(2);
                assertThat(refused.out()).isEmpty();
                assertThat(refused.err().replaceAll("\\s+", " "))
                        .contains("fixed amounts of W1", "Bay needs at least 45");
            }
        }
    }

    private String pdf(String name) throws IOException {
        return ReadBack.pdfText(folder.resolve(name)).replaceAll("\\s+", " ");
    }

    private Path write(String supply, String event) throws IOException {
        return Files.writeString(folder.resolve("plan.json"), """
                {"format": 2, "unit": "crews", %s, "method": {"rule": "accuracy", "radius": 0, "wholeUnits": true},
                 "regions": [{"name": "Bay"}, {"name": "Coast", "unmetCost": 2000}], "sources": [{"name": "Drone"}],
                 "records": [{"name": "W1", "actual": [null, null], %s}]}
                """.formatted(supply, event));
    }
}
