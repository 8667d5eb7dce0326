package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credence.io.records.RecordsFile;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ImportCommandTest {
    private static final String ORACLE = "target-data/oracle-output.csv";

    @TempDir
    Path folder;

    private final MadeUpHub hub = new MadeUpHub();

    @Test
    void writesATableThatRuns() throws IOException {
        Invocation run = load(hub, "--exclude-region", "US");
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        "5 events: 2026-01-03 to 2026-01-31, of which 1 with no outcome yet",
                        "45 forecasts: none missing");
        assertThat(table())
                .hasSize(46)
                .startsWith("event,region,source,actual,q0.25,q0.5,q0.75", "2026-01-03,06,a-high,60,63,66,69")
                .endsWith("2026-01-31,48,c-fair,,503,506,509");
        JsonNode result =
                Invocation.of("run", folder.resolve("out.csv"), "--json").json();
        assertThat(result.get("regions").toString()).isEqualTo("[\"06\",\"12\",\"48\"]");
        assertThat(result.at("/events/4/actual/0").isNull()).isTrue();
    }

    static Stream<Named<Consumer<MadeUpHub>>> variations() {
        return Stream.of(
                Named.of("column and row order", hub -> hub.reversed = true),
                Named.of("quoting", hub -> hub.cell = text -> '"' + text + '"'),
                Named.of("a BOM and a sep= line", hub -> hub.above = "\uFEFFsep=,\n"),
                Named.of("CRLF", hub -> hub.lineEnd = "\r\n"),
                Named.of("origin_date", hub -> hub.rename("model-output", "reference_date", "origin_date")),
                Named.of(
                        "a model drops the leading zero",
                        hub -> hub.rows("b-low").forEach(row -> row.replace("location", "06", "6"))),
                Named.of(
                        "observations drop the leading zero",
                        hub -> hub.rows(ORACLE).forEach(row -> row.replace("location", "06", "6"))),
                Named.of(
                        "numbers as floats",
                        hub -> hub.rows("b-low")
                                .forEach(row -> Stream.of("horizon", "output_type_id", "value")
                                        .forEach(column -> row.put(
                                                column,
                                                String.format(Locale.ROOT, "%.3f", Double.valueOf(row.get(column))))))),
                Named.of(
                        "pmf",
                        hub -> beside(hub, "output_type", "pmf", "output_type_id", "large_increase", "value", 0.2)),
                Named.of("sample", hub -> beside(hub, "output_type", "sample", "output_type_id", 1, "value", 999)),
                Named.of(
                        "median with NA",
                        hub -> beside(hub, "output_type", "median", "output_type_id", "NA", "value", 999)),
                Named.of(
                        "median with nothing",
                        hub -> beside(hub, "output_type", "median", "output_type_id", "", "value", 999)),
                Named.of("horizon NA", hub -> beside(hub, "target", "peak", "horizon", "NA", "target_end_date", "NA")),
                Named.of("horizon empty", hub -> beside(hub, "target", "peak", "horizon", "", "target_end_date", "")),
                Named.of("observation", hub -> hub.rename(ORACLE, "oracle_value", "observation")),
                Named.of("value", hub -> hub.rename(ORACLE, "oracle_value", "value")),
                Named.of("date", hub -> hub.rename(ORACLE, "target_end_date", "date")),
                Named.of("truth_date", hub -> hub.rename(ORACLE, "target_end_date", "truth_date")),
                Named.of(
                        "observations that are NA",
                        hub -> hub.files
                                .get(ORACLE)
                                .addAll(hub.copy(ORACLE, "target_end_date", "2026-01-31", "oracle_value", "NA"))),
                Named.of("no target column", hub -> hub.untargeted("admissions.csv")),
                Named.of("no target column, a file for each target", hub -> {
                    hub.untargeted("target-hospital-admissions.csv");
                    hub.files.put("target-data/target-deaths.csv", hub.copy("admissions", "oracle_value", 1));
                }),
                Named.of("no target column in either standard file", hub -> {
                    hub.untargeted("oracle-output.csv");
                    hub.files.put("target-data/time-series.csv", hub.copy(ORACLE, "oracle_value", 1));
                }),
                Named.of("one as_of date", hub -> hub.files.put(ORACLE, hub.copy(ORACLE, "as_of", "2026-03-01"))),
                Named.of("dated snapshots", hub -> {
                    hub.files.put("target-data/latest-hosp.csv", hub.files.remove(ORACLE));
                    hub.files.put("target-data/a/2026-02-01-hosp.csv", hub.copy("latest", "oracle_value", 1));
                }),
                Named.of("oracle rows for categories", hub -> {
                    List<Map<String, String>> rows = hub.copy(ORACLE, "output_type", "pmf", "oracle_value", 0);
                    rows.addAll(hub.copy(ORACLE, "output_type", "quantile"));
                    hub.files.put(ORACLE, rows);
                }));
    }

    @ParameterizedTest
    @MethodSource("variations")
    void everyVariationGivesTheSameTable(Consumer<MadeUpHub> variation) throws IOException {
        load(new MadeUpHub());
        List<String> clean = table();
        variation.accept(hub);
        Invocation run = load(hub);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("Skipped", "not read");
        assertThat(table()).isEqualTo(clean);
    }

    @Test
    void versionsThatChangedBecomeReportsUnlessTheyAreSkipped() throws IOException {
        load(hub);
        List<String> clean = table();
        List<Map<String, String>> versions = hub.copy(ORACLE, "as_of", "2026-01-25", "oracle_value", 1);
        versions.addAll(hub.copy(ORACLE, "as_of", "2026-03-01"));
        versions.addAll(hub.copy(ORACLE, "as_of", "2026-02-01", "oracle_value", 1));
        hub.files.put(ORACLE, versions);

        assertThat(load(hub).out()).contains("32 dated reports");
        assertThat(table())
                .filteredOn(row -> row.startsWith("2026-01-03,06,,"))
                .containsExactly("2026-01-03,06,,1,,,,2026-01-25", "2026-01-03,06,,60,,,,2026-03-01");
        assertThat(RecordsFile.read(
                                folder.resolve("out.csv"),
                                TableChoices.NONE.withAsWritten(Tidying.TOTALS, true),
                                Progress.NONE,
                                warning -> {})
                        .ledger()
                        .records())
                .extracting(record -> record.reports().versions().size())
                .containsExactly(2, 2, 2, 2, 0);
        load(hub, "--choose", "versions=skip");
        assertThat(table()).isEqualTo(clean);
    }

    @Test
    void listsTheChoicesWhenOneIsMissingOrWrong() throws IOException {
        Path written = hub.write(folder.resolve("hub"));
        for (Invocation run :
                List.of(Invocation.of("import", written), Invocation.of("import", written, "--target", "flu"))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("\"inc death\"", "\"inc hosp\", at horizons -1, 0, 1, 2");
        }
        assertRefused(load(hub, "--horizon", 3), "no horizon 3", "-1, 0, 1, 2");
        assertRefused(load(hub, "--exclude-region", "USA"), "Did you mean \"US\"?");
        assertRefused(load(hub, "--exclude-source", "b-lo"), "Did you mean \"b-low\"?");
        assertRefused(Invocation.of("import", folder), "model-output");
    }

    @Test
    void aLaterHorizonTellsTheDelay() throws IOException {
        assertThat(load(hub, "--horizon", 2).err()).contains("--delay 2");
        assertThat(table().get(1)).isEqualTo("2026-01-17,06,a-high,74,79,82,85");
        assertThat(load(hub, "--horizon", -1).err()).doesNotContain("--delay");
        assertThat(table().get(1)).isEqualTo("2025-12-27,06,a-high,53,55,58,61");
    }

    @Test
    void leavesOutWhatItIsToldTo() throws IOException {
        JsonNode answer = load(
                        hub, "--exclude-region", "US", "--exclude-region", "6", "--exclude-source", "b-low", "--json")
                .json();
        assertThat(answer.get("regions").toString()).isEqualTo("[\"12\",\"48\"]");
        assertThat(answer.get("sources").toString()).isEqualTo("[\"a-high\",\"c-fair\"]");
    }

    @Test
    void warnsOfATotalWhateverItIsCalled() throws IOException {
        hub.rows("").forEach(row -> row.replace("location", "US", "Everywhere"));
        assertThat(load(hub).err()).containsOnlyOnce("looks like the total").contains("\"Everywhere\"");
    }

    @Test
    void warnsOfTheNationBesideSomeOfItsStates() throws IOException {
        assertThat(load(hub, "--exclude-region", "48").err()).contains("\"US\" looks like the total");
    }

    @Test
    void skipsTargetDatesThatDisagreeWithTheOtherModels() throws IOException {
        hub.rows(MadeUpHub.file("a-high", 1))
                .forEach(row -> row.compute(
                        "target_end_date",
                        (column, date) -> LocalDate.parse(date).minusWeeks(1).toString()));
        assertThat(load(hub).err()).contains("Skipped 4 forecasts", "2026-01-10-a-high.csv");
        assertThat(table())
                .contains("2026-01-03,06,a-high,60,63,66,69")
                .noneMatch(line -> line.matches("2026-01-10,.*a-high.*"));
    }

    @Test
    void countsAndNamesWhatItDoesNotRead() throws IOException {
        for (int round = 0; round < 2; round++) {
            String file = MadeUpHub.file("b-low", round);
            hub.files.put(file.replace(".csv", ".arrow"), hub.files.remove(file));
        }
        hub.rows(MadeUpHub.file("c-fair", 0)).forEach(row -> row.remove("value"));
        hub.files.put("target-data/time-series.rds", hub.copy(ORACLE));
        hub.files.put(
                "model-output/d-draws/2026-01-03-d-draws.csv",
                hub.copy(MadeUpHub.file("a-high", 0), "output_type", "cdf"));
        Invocation run = load(hub);
        assertThat(run.status()).isZero();
        assertThat(run.err())
                .contains(
                        "2 files (2026-01-03-b-low.arrow and 2026-01-10-b-low.arrow)",
                        "2026-01-03-c-fair.csv was not read",
                        "1 file (time-series.rds)",
                        "only other output types: d-draws");
    }

    @Test
    void aFurtherTaskColumnNeedsAChoice() throws IOException {
        for (String file : List.copyOf(hub.files.keySet())) {
            List<Map<String, String>> rows =
                    hub.copy(file, "age_group", "young", file.equals(ORACLE) ? "oracle_value" : "value", 5);
            rows.addAll(hub.copy(file, "age_group", "old"));
            hub.files.put(file, rows);
        }
        assertRefused(load(hub), "--where age_group=VALUE: old, young");
        load(hub, "--where", "age_group=old");
        assertThat(table().get(1)).isEqualTo("2026-01-03,06,a-high,60,63,66,69");
    }

    @Test
    void observationsThatDisagreeAreAnError() throws IOException {
        hub.files.get(ORACLE).addAll(hub.copy(ORACLE, "oracle_value", 1));
        assertRefused(load(hub), "oracle-output.csv: line 10 and line 50 disagree", "60 against 1");
    }

    @Test
    void doubtfulObservationsAreNeverSilent() throws IOException {
        hub.untargeted("one.csv");
        hub.files.put("target-data/two.csv", hub.copy("one.csv", "oracle_value", 1));
        assertRefused(load(hub), "one.csv and two.csv", "--observations");
        Path wrong = hub.write(folder.resolve("copy")).resolve("target-data/two.csv");
        assertThat(load(hub, "--observations", wrong).err()).contains("times the observations");
        hub.files.keySet().removeIf(file -> file.startsWith("target-data"));
        assertThat(load(hub).err()).contains("No observation");
    }

    @Test
    void rowsThatFallOutAreNeverSilent() throws IOException {
        hub.rows(MadeUpHub.file("a-high", 0)).forEach(row -> row.replace("target", MadeUpHub.TARGET, "Inc hosp"));
        hub.rows(MadeUpHub.file("b-low", 0))
                .filter(row -> row.get("output_type_id").equals("0.5"))
                .forEach(row -> row.put("value", "NA"));
        hub.rows(ORACLE)
                .filter(row -> row.get("target_end_date").equals("2026-01-10"))
                .forEach(row -> row.replace("location", "12", "Florida"));
        hub.rows(MadeUpHub.file("c-fair", 0))
                .filter(row -> row.get("output_type_id").equals("0.5"))
                .forEach(row -> row.put("output_type", "quantil"));
        hub.rows(ORACLE).limit(1).forEach(row -> row.put("target", "inc hosp."));

        assertThat(load(hub).err())
                .contains(
                        "forecasts are of \"Inc hosp\"",
                        "no level between 0 and 1: 4 rows",
                        "unknown output type: 4 rows",
                        "1 case (\"12\" on 2026-01-10)",
                        "observations are of \"inc hosp.\"");
    }

    @Test
    void neverWritesAmongTheHubsOwnFiles() throws IOException {
        Path written = hub.write(folder.resolve("hub"));
        String before = Files.readString(written.resolve(ORACLE));
        assertRefused(
                Invocation.of("import", written, "--target", MadeUpHub.TARGET, "-o", written.resolve(ORACLE)),
                "somewhere else");
        assertThat(written.resolve(ORACLE)).hasContent(before);
    }

    private static void beside(MadeUpHub hub, Object... pairs) {
        String file = MadeUpHub.file("a-high", 1);
        hub.files.get(file).addAll(hub.copy(file, pairs));
    }

    private static void assertRefused(Invocation run, String... parts) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(parts);
    }

    private Invocation load(MadeUpHub from, Object... options) throws IOException {
        Path written = from.write(Files.createTempDirectory(folder, "hub"));
        Files.deleteIfExists(folder.resolve("out.csv"));
        return Invocation.of(Stream.concat(
                        Stream.of("import", written, "--target", MadeUpHub.TARGET, "-o", folder.resolve("out.csv")),
                        Arrays.stream(options))
                .toArray());
    }

    private List<String> table() throws IOException {
        return Files.readAllLines(folder.resolve("out.csv"));
    }
}
