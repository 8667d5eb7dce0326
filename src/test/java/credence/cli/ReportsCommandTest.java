package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every way to bring a table and its reports together gives the same run. */
class ReportsCommandTest {
    @TempDir
    Path folder;

    private Path forecasts;
    private Path reports;
    private Path joined;

    @BeforeEach
    void writeTables() throws IOException {
        Random random = new Random(3);
        StringBuilder own = new StringBuilder("event,region,source,actual,mean,sd\n");
        StringBuilder dated = new StringBuilder("event,region,as_of,actual\n");
        StringBuilder both = new StringBuilder("event,region,source,mean,sd,as_of,actual\n");
        for (int week = 0; week < 8; week++) {
            LocalDate day = LocalDate.of(2026, 1, 5).plusWeeks(week);
            for (String region : List.of("Coast", "Hills")) {
                int actual = 100 + random.nextInt(50);
                String key = day + "," + region + ",";
                String forecast = (90 + random.nextInt(50)) + ",10";
                own.append(key + "Drone," + actual + "," + forecast + "\n");
                for (String report : List.of(day.plusDays(4) + "," + (actual - 20), day.plusDays(18) + "," + actual)) {
                    dated.append(key + report + "\n");
                    both.append(key + "Drone," + forecast + "," + report + "\n");
                }
            }
        }
        forecasts = Files.writeString(folder.resolve("forecasts.csv"), own);
        reports = Files.writeString(folder.resolve("reports.csv"), dated);
        joined = Files.writeString(folder.resolve("joined.csv"), both);
    }

    @Test
    void everyRouteGivesTheSamePlans() throws IOException {
        JsonNode expected = events("run", forecasts, "--reports", reports, "--json");
        assertThat(expected).isNotEqualTo(events("run", forecasts, "--json"));
        assertThat(events("run", joined, "--json")).isEqualTo(expected);
        for (List<Path> order : List.of(List.of(forecasts, reports), List.of(reports, forecasts))) {
            Path plan = Files.writeString(folder.resolve("plan.json"), """
{"format": 3, "regions": [{"name": "Coast"}], "sources": [{"name": "Drone"}], "records": [], "method": {"radius": 0.01}}""");
            order.forEach(table ->
                    assertThat(Invocation.of("add", plan, table).status()).isZero());
            assertThat(events("run", plan, "--json")).isEqualTo(expected);
        }
    }

    @Test
    void eachTableTakesTheOptionsForItsOwnColumns() throws IOException {
        Path renamed = Files.writeString(
                folder.resolve("renamed.csv"), Files.readString(reports).replace("as_of", "seen"));
        assertThat(events(
                        "run",
                        forecasts,
                        "--reports",
                        renamed,
                        "--column",
                        "seen=as_of",
                        "--column",
                        "sd=sd",
                        "--json"))
                .isEqualTo(events("run", joined, "--json"));
        assertThat(Invocation.of("run", forecasts, "--reports", renamed, "--column", "sean=as_of")
                        .err())
                .contains("no column \"sean\"");
    }

    @Test
    void aTableOfTheWrongKindIsRefusedWithTheRightWay() {
        assertThat(Invocation.of("run", reports).err()).contains("--reports");
        assertThat(Invocation.of("run", forecasts, "--reports", forecasts).err())
                .contains("has no dated outcome");
    }

    /** A bare table and a new plan have different radii by default. */
    private static JsonNode events(Object... args) {
        return Invocation.of(ArrayUtils.addAll(args, "--radius", "0")).json().get("events");
    }
}
