package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import credence.Cases;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records tables on the command line. */
class RecordsCommandTest {
    private static final String TABLE = """
            event,region,source,actual,mean,sd
            1,North,Drone,100,100,0
            2,North,Drone,,140,0
            3,North,Drone,NA,75,0
            """;

    @TempDir
    private Path folder;

    @Test
    void eventsWithNoActualArePlannedAndNotScored() throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), TABLE);
        JsonNode events = Invocation.of("run", file, "--json").json().get("events");

        assertThat(events.at("/1/allocation/0").doubleValue()).isCloseTo(140, within(1e-6));
        assertThat(events.at("/2/allocation/0").doubleValue()).isCloseTo(75, within(1e-6));
        assertThat(List.of(events.at("/1/actual/0"), events.at("/1/loss"))).allMatch(JsonNode::isNull);
        assertThat(Invocation.of("run", file, "--budget", 120).out())
                .contains("Plan for event 2.", "Send 120", "Plan for event 3.", "Send 75", "Risk short")
                .doesNotContain("Plan for event 1");
    }

    @Test
    void aTableByItselfSaysWhichDefaultsItUsed() throws IOException {
        assertThat(Invocation.of("run", Files.writeString(folder.resolve("table.csv"), TABLE))
                        .out())
                .contains("No budget limit", "$5k", "$1k", "calibrated");
    }

    @Test
    void recordsTakeAScenariosBudgetAndWarnOfNewNames() throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), TABLE + "1,East,Drone,5000,5000,0\n");
        Invocation run = Invocation.of("run", Cases.file("cases/baseline.json"), "--records", file, "--json");

        assertThat(run.json()
                        .at("/events/0/allocation")
                        .valueStream()
                        .mapToDouble(JsonNode::doubleValue)
                        .sum())
                .isCloseTo(1000, within(1e-6));
        assertThat(run.err()).contains("given the standard costs: East", "Central and South");
    }

    @Test
    void optionsSettleEveryDoubt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.csv"),
                "date;Miasto;actual;A\n03/04/2026;Łódź;1,234;2\n",
                Charset.forName("windows-1250"));
        List<Object> line = new ArrayList<>(List.of("run", file, "--json"));
        for (String option : List.of(
                "--encoding=windows-1250", "--column=Miasto=region", "--decimal-mark=comma", "--date-order=dmy")) {
            Invocation run = Invocation.of(line.toArray());
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(option.substring(0, option.indexOf('=')));
            line.add(option);
        }
        JsonNode run = Invocation.of(line.toArray()).json();

        assertThat(run.at("/regions/0").textValue()).isEqualTo("Łódź");
        assertThat(run.at("/events/0/name").textValue()).isEqualTo("2026-04-03");
        assertThat(run.at("/events/0/actual/0").doubleValue()).isEqualTo(1.234);
    }
}
