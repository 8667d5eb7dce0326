package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tiny hubs, each of which needs one rule about output types, dates, task columns or versions. */
class HubFormsTest {
    private static final String MODEL = "model-output/m/2026-01-03-m.csv";
    private static final String SERIES = "target-data/time-series.csv";
    private static final String TASKS = "hub-config/tasks.json";
    private static final String COLUMNS = "reference_date,target,horizon,target_end_date,location";
    private static final String CELLS = "2026-01-03,cases,0,2026-01-03,A";
    private static final String JOINED = "2026-01-03,A,m,11,8,13";

    @TempDir
    Path folder;

    @Test
    void samplesBecomeQuantiles() throws IOException {
        outputs(IntStream.rangeClosed(0, 10)
                .mapToObj(draw -> "sample,s" + draw + "," + 10 * (draw * 7 % 11))
                .toArray(String[]::new));
        assertThat(load().err()).contains("from the samples of m", "samples=skip");
        assertThat(table().get(0)).contains("q0.01,q0.025,q0.05,q0.1,q0.15,").endsWith("q0.975,q0.99");
        assertThat(table().get(1))
                .startsWith("2026-01-03,A,m,11,1,2.5,5,10,15,")
                .endsWith("97.5,99");
        assertRefused(load("--choose", "samples=skip"), "No forecast");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mean,NA,12                                  | mean,sd        | 12,
            Median,,9                                   | mean,sd        | 9,
            mean,NA,12 median,NA,9                      | mean,sd        | 9,
            quantile,0.5,7 mean,NA,12                   | mean,sd        | 7,
            quantile,0.1,8 median,NA,9 quantile,0.9,30  | q0.1,q0.5,q0.9 | 8,9,30
            quantile,0.1,8 median,NA,99 quantile,0.9,30 | q0.1,q0.9      | 8,30
            quantile,0.1,8 mean,NA,9 quantile,0.9,30    | q0.1,q0.9      | 8,30
            quantile,0.1,8 quantile,0.9,30 sample,1,2 sample,2,3 | q0.1,q0.9 | 8,30
            """)
    void theFullestOutputIsTaken(String rows, String columns, String values) throws IOException {
        outputs(rows.split(" "));
        load();
        assertThat(table()).containsExactly("event,region,source,actual," + columns, "2026-01-03,A,m,11," + values);
    }

    @Test
    void aMedianCanBeLeftOutAndFallingQuantilesAreNamed() throws IOException {
        outputs("quantile,0.1,8", "median,NA,9", "quantile,0.9,13");
        write(
                "model-output/n/2026-01-03-n.csv",
                COLUMNS + ",output_type,output_type_id,value",
                CELLS + ",quantile,0.1,9",
                CELLS + ",quantile,0.9,2");
        assertThat(load("--choose", "medians=skip").err())
                .contains("2026-01-03-n.csv for A, where the quantiles go down");
        assertThat(table()).endsWith(JOINED);
        assertRefused(load("--choose", "median=skip"), "nothing called \"median\"", "medians");
        assertRefused(load("--choose", "medians=no"), "use and skip");
    }

    @Test
    void theConfigurationNamesTheFolderAndTheColumns() throws IOException {
        write("hub-config/admin.json", "{\"model_output_dir\": \"forecasts\"}");
        write("hub-config/target-data.json", "{\"date_col\": \"week_ending\"}");
        write(TASKS, """
                {"derived_task_ids": ["epiweek"], "rounds": [{"round_id_from_variable": true, "round_id": "issued",
                  "model_tasks": [{"target_metadata": [{"target_keys": {"outcome": "cases"}}]}]}]}""");
        String columns = "issued,outcome,horizon,week_ending,epiweek,location";
        quantiles(
                "forecasts/m/a.csv",
                columns,
                "2025-12-27,cases,1,2026-01-03,1,A",
                "2026-01-03,deaths,1,2026-01-10,2,A");
        quantiles("forecasts/m/b.csv", columns, "2026-01-03,cases,1,2026-01-10,2,A");
        write(SERIES, "week_ending,outcome,location,observation", "2026-01-03,cases,A,11", "2026-01-03,deaths,A,1");
        assertThat(load("--target", "cases").err()).contains("--delay 1");
        assertThat(table()).hasSize(3).contains(JOINED);
    }

    @Test
    void aHubMayHaveNoLocationsAndRoundsThatAreNoDates() throws IOException {
        write(TASKS, """
                {"rounds": [{"round_id": "epiweek", "model_tasks": [{"task_ids": {"epiweek": {}, "horizon": {}},
                  "target_metadata": [{"target_keys": null, "time_unit": "day"}]}]}]}""");
        quantiles(MODEL, "epiweek,horizon", "EW01,2");
        write(SERIES, "date,observation", "2026-01-05,11");
        load();
        assertThat(table()).endsWith("2026-01-05,Whole area,m,11,8,13");
    }

    @Test
    void aBrokenConfigurationIsAWarning() throws IOException {
        outputs("quantile,0.1,8", "quantile,0.9,13");
        write(TASKS, "{\"rounds\": [");
        assertThat(load().err()).contains("tasks.json was not read");
        assertThat(table()).endsWith(JOINED);
    }

    @ParameterizedTest
    @CsvSource({
        "week,  2026-01-04, 1, 2026-01-10 2026-01-17, 2026-01-10",
        "week,  2026-01-05, 2, 2026-01-10 2026-01-17, 2026-01-17",
        "week,  2026-01-02, 1, 2026-01-11 2026-01-18, 2026-01-11",
        "day,   2026-01-04, 6, 2026-01-10 2026-01-11, 2026-01-10",
        "month, 2026-02-28, 1, 2026-02-28 2026-03-31, 2026-03-31",
        "month, 2026-02-10, 1, 2026-02-01 2026-03-01, 2026-03-01",
        "'',    2026-01-04, 1, 2026-01-10 2026-01-17, 2026-01-10"
    })
    void aTargetDateIsCountedInTheTargetsOwnUnit(String unit, String origin, int horizon, String observed, String event)
            throws IOException {
        if (!unit.isEmpty()) {
            write(TASKS, """
                    {"target_metadata": [{"target_id": "a", "target_keys": {"target": "other"}, "time_unit": "day"},
                      {"target_id": "b", "target_keys": {"target": "cases"}, "time_unit": "%s"}]}""".formatted(unit));
        }
        quantiles(MODEL, "origin_date,target,horizon,location", origin + ",cases," + horizon + ",A");
        write(SERIES, "date,target,location,value", observed.replace(" ", ",cases,A,11\n") + ",cases,A,11");
        assertThat(load().err()).contains("no target date");
        assertThat(table()).endsWith(event + ",A,m,11,8,13");
    }

    @Test
    void theUnitIsAskedForWhereNothingTellsAndTheMoveCanBeUndone() throws IOException {
        quantiles(MODEL, "origin_date,horizon,location", "2026-01-04,1,A");
        write(SERIES, "date,location,value", "2026-01-10,A,11");
        assertRefused(load(), "time-unit=");
        assertThat(load("--choose", "time-unit=week").err()).contains("from 2026-01-11 to 2026-01-10");
        load("--choose", "time-unit=week", "--choose", "dates=exact");
        assertThat(table()).endsWith("2026-01-11,A,m,,8,13");
    }

    @ParameterizedTest
    @CsvSource({"7, -3, 0", "7, 0, 0", "7, 4, 1", "7, 7, 1", "7, 13, 2", "1, 3, 3", "14, 14, 1", "28, 56, 2"})
    void theDelayComesFromTheDates(int gap, int lead, int delay) throws IOException {
        for (int round = 0; round < 4; round++) {
            LocalDate made = LocalDate.of(2026, 1, 3).plusDays((long) gap * round);
            quantiles("model-output/m/" + made + "-m.csv", COLUMNS, made + ",cases,5," + made.plusDays(lead) + ",A");
        }
        assertThat(load("--json").json().get("delay").asInt()).isEqualTo(delay);
    }

    @Test
    void aMonthAheadIsOneEventHoweverLongTheMonth() throws IOException {
        quantiles("model-output/m/a.csv", COLUMNS, "2026-01-01,cases,1,2026-02-01,A");
        quantiles("model-output/m/b.csv", COLUMNS, "2026-02-01,cases,1,2026-03-01,A");
        quantiles("model-output/m/c.csv", COLUMNS, "2026-03-01,cases,1,2026-04-01,A");
        assertThat(load("--json").json().get("delay").asInt()).isEqualTo(1);
    }

    @Test
    void withNoHorizonsTheDaysAheadStandForThem() throws IOException {
        quantiles(MODEL, "nowcast_date,target_date,location", "2026-01-02,2026-01-01,A", "2026-01-02,2026-01-03,A");
        write(SERIES, "target_date,location,observation", "2026-01-03,A,11");
        assertRefused(load(), "--horizon: -1, 1");
        load("--horizon", "1");
        assertThat(table()).hasSize(2).endsWith(JOINED);
    }

    @Test
    void anObservationMustBeOfTheForecastsGroup() throws IOException {
        quantiles(MODEL, COLUMNS + ",age_group,sex", CELLS + ",65+,f");
        String columns = "date,target,location,age_group,sex,observation";
        write(
                SERIES,
                columns,
                "2026-01-03,cases,A,65+,m,5",
                "2026-01-03,cases,A,0-130,f,30",
                "2026-01-03,cases,A,65+,F,11");
        assertThat(load().err()).isEmpty();
        assertThat(table()).endsWith(JOINED);

        write(SERIES, columns, "2026-01-03,cases,A,65-130,f,11");
        assertThat(load().err()).contains("age_group \"65+\", and the observations only for \"65-130\"");
        assertThat(table()).endsWith("2026-01-03,A,m,,8,13");
        load("--choose", "observed-age_group=65-130");
        assertThat(table()).endsWith(JOINED);
        assertRefused(load("--where", "age_group=0-4"), "No forecast is for age_group \"0-4\"");
        assertRefused(load("--where", "agegroup=65+"), "\"agegroup\"", "Did you mean \"age_group\"?");
    }

    @ParameterizedTest
    @CsvSource({
        "age_group, 65+, '', true",
        "age_group, all, 11, false",
        "scenario_id, B, 11, false",
        "unit, beds, 11, true"
    })
    void observationsThatLackATaskColumnAreOfEveryone(String column, String value, String actual, boolean warned)
            throws IOException {
        quantiles(MODEL, COLUMNS + "," + column, CELLS + "," + value);
        write(SERIES, "date,target,location,observation", "2026-01-03,cases,A,11");
        assertThat(load().err().contains("does not tell apart")).isEqualTo(warned);
        assertThat(table()).endsWith("2026-01-03,A,m," + actual + ",8,13");
    }

    @Test
    void observationsThatAreDividedFurtherNameTheColumn() throws IOException {
        quantiles(MODEL, COLUMNS, CELLS);
        write(
                SERIES,
                "date,location,agegp,rate,value",
                "2026-01-03,A,old,0.5,4",
                "2026-01-03,A,all,1.5,11",
                "2026-01-10,A,all,2.5,9");
        assertRefused(load(), "divided by agegp: all and old");
        load("--where", "agegp=all");
        assertThat(table()).endsWith(JOINED);
    }

    @Test
    void aWithheldObservationIsNotKnown() throws IOException {
        quantiles(MODEL, COLUMNS, CELLS);
        write(SERIES, "date,target,location,value", "2025-12-27,cases,A,<5", "2026-01-03,cases,A,11");

        assertThat(load().err()).contains("Withheld", "<5", "line 2");
        assertThat(table()).endsWith(JOINED);
    }

    @Test
    void whenNoForecastIsLeftTheErrorItselfSaysWhy() throws IOException {
        outputs("quantile,0.1,about 8", "quantile,0.9,13");

        assertThat(load().err().lines()).anySatisfy(line -> assertThat(line).contains("Error", "about 8"));
    }

    @Test
    void anOracleIsMatchedOnItsHorizonAndRound() throws IOException {
        quantiles(MODEL, COLUMNS, CELLS);
        write(
                "target-data/oracle-output.csv",
                COLUMNS + ",oracle_value",
                "2026-01-03,cases,1,2026-01-03,A,5",
                "2025-12-27,cases,0,2026-01-03,A,6",
                CELLS + ",11");
        load();
        assertThat(table()).endsWith(JOINED);
    }

    @ParameterizedTest
    @CsvSource({
        "observed.csv, 2026-01-25-observed.csv",
        "observed.csv, observed_20260125.csv",
        "z.csv, archive/2026-01-25/a.csv",
        "current/observed.csv, time-series_2026-01-25.csv",
        "2026-02-01-observed.csv, 2026-01-25-observed.csv"
    })
    void anUndatedFileBeatsASnapshotAndANewerSnapshotAnOlder(String winner, String loser) throws IOException {
        quantiles(MODEL, COLUMNS, CELLS);
        write("target-data/" + winner, "date,target,location,value", "2026-01-03,cases,A,11");
        write("target-data/" + loser, "date,target,location,value", "2026-01-03,cases,A,5");
        load();
        assertThat(table()).endsWith(JOINED);
        load("--choose", "observations=" + Path.of(loser));
        assertThat(table()).endsWith("2026-01-03,A,m,5,8,13");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hub/out.csv",
                "to-hub/out.csv",
                "to-data/time-series.csv",
                "to-data/../new.csv",
                "to-file.csv",
                "store/m/new.csv"
            })
    void noLinkLeadsTheTableIntoTheHub(String output) throws IOException {
        quantiles("../store/m/2026-01-03-m.csv", COLUMNS, CELLS);
        Path series = write(SERIES, "date,location,value", "2026-01-03,A,11");
        Files.createSymbolicLink(folder.resolve("hub/model-output"), folder.resolve("store"));
        Files.createSymbolicLink(folder.resolve("to-hub"), folder.resolve("hub"));
        Files.createSymbolicLink(folder.resolve("to-data"), series.getParent());
        Files.createSymbolicLink(folder.resolve("to-file.csv"), series);
        assertRefused(Invocation.of("import", folder.resolve("hub"), "-o", folder.resolve(output)), "somewhere else");
        assertThat(series).content().startsWith("date,location,value");
    }

    private void outputs(String... rows) throws IOException {
        write(
                MODEL,
                COLUMNS + ",output_type,output_type_id,value",
                CELLS + "," + String.join("\n" + CELLS + ",", rows));
        write(SERIES, "date,target,location,value", "2026-01-03,cases,A,11");
    }

    /** A file with a forecast of 8 to 13 for each row of task cells. */
    private void quantiles(String file, String columns, String... rows) throws IOException {
        write(
                file,
                columns + ",output_type,output_type_id,value",
                Arrays.stream(rows)
                        .map(row -> row + ",quantile,0.1,8\n" + row + ",quantile,0.9,13")
                        .collect(Collectors.joining("\n")));
    }

    private Path write(String name, String... lines) throws IOException {
        Path file = folder.resolve("hub").resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Files.write(file, List.of(lines));
    }

    private Invocation load(Object... options) throws IOException {
        Files.deleteIfExists(folder.resolve("out.csv"));
        return Invocation.of(Stream.concat(
                        Stream.of("import", folder.resolve("hub"), "-o", folder.resolve("out.csv")),
                        Arrays.stream(options))
                .toArray());
    }

    private List<String> table() throws IOException {
        return Files.readAllLines(folder.resolve("out.csv"));
    }

    private static void assertRefused(Invocation run, String... parts) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(parts);
    }
}
