package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credence.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plan of Week 1 to Week 52, all closed, meets next year's Week 1. */
class RepeatedNamesTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void copyPlan() throws IOException {
        plan = Files.copy(Cases.file("plans/yearless-weeks.json"), folder.resolve("plan.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Week 1", "week 1", "W01", "1"})
    void otherForecastsAreRefusedUntilReviseIsGiven(String name) throws IOException {
        String table = "event,region,source,mean,sd\n" + name + ",A,M,70,5";
        Invocation refused = add(table);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("Week 1, which is closed", "add the year", "--revise");
        assertThat(plan).hasSameBinaryContentAs(Cases.file("plans/yearless-weeks.json"));
        assertThat(add(table, "--revise").out()).contains("1 value revised");
        assertThat(Invocation.of("history", plan, "--json").json()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "actual\nWeek 1,A,70",
                "sent\nWeek 1,A,70",
                "source,mean,sd\nWeek 1,A,M,10,1",
                "source,mean,sd\nWeek 1,A,New,70,5",
                "actual\nWeek 52,A,62\nWeek 1,A,70"
            })
    void whatOverwritesNoForecastIsTakenWithAWarning(String table) throws IOException {
        Invocation added = add("event,region," + table);
        assertThat(added.status()).isZero();
        assertThat(added.err()).contains("Week 1 was read as the plan's, which closed 51 events ago");
    }

    @Test
    void aRecentCorrectionOrTheWholeYearAgainIsNotWarnedOf() throws IOException {
        assertThat(add("event,region,actual\nWeek 49,A,70").err()).isEmpty();
        assertThat(add(IntStream.rangeClosed(1, 52)
                                .mapToObj(week -> "Week " + week + ",A," + week)
                                .collect(Collectors.joining("\n", "event,region,actual\n", "")))
                        .err())
                .isEmpty();
    }

    @Test
    void withItsYearItIsTheNextEvent() throws IOException {
        add("event,region,source,mean,sd\n2027-W01,A,M,70,5");
        assertThat(Invocation.of("plan", plan, "--json").json().get("event").asText())
                .isEqualTo("2027-W01");
    }

    @Test
    void anOldFileWithOneNameTwiceOpensWhole() {
        JsonNode run = Invocation.of("run", Cases.file("plans/one-name-twice.json"), "--json")
                .json();
        assertThat(run.get("events").findValuesAsText("name")).containsExactly("W1", "W1 (2)");
        assertThat(run.get("warnings").toString()).contains("Two events were named");
    }

    private Invocation add(String table, String... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of("add", plan, Files.writeString(folder.resolve("table.csv"), table)),
                        Stream.of(options))
                .toArray());
    }
}
