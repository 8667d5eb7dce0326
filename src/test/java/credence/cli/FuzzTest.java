package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.allocation.Problem;
import credence.io.ProblemFile;
import credence.io.ScenarioFile;
import credence.io.records.Hub;
import credence.io.records.HubChoices;
import credence.io.records.MadeUpSeason;
import credence.io.records.MadeUpTable;
import credence.io.records.RecordsFile;
import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.SolverChoice;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damaged files give a result that runs, or an error for the user, and nothing else. The properties {@code fuzz.seed}
 * and {@code fuzz.rounds} search further.
 */
class FuzzTest {
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);

    /** Damages a file and reads it. */
    @FunctionalInterface
    private interface Round {
        void play(Mutations mutations) throws IOException;
    }

    @TempDir
    private Path folder;

    @Test
    void tables() {
        List<byte[]> tables = List.of(
                new MadeUpTable().bytes(),
                "Title\r\nweek;year;area;observed;A;A sd;B\r\n52;2025;N;1.200,5;950;3;NA\r\n1;2026;N;;1.100;4;7\r\n"
                        .getBytes(StandardCharsets.UTF_8),
                "date\tlocation\tmodel\tactual\tp5\t50%\tq0.95\n13/04/2026\t06\tA\t5\t1\t4\t9\n3 May 2026\t06\tB\t6\t2\t\t8\n"
                        .getBytes(StandardCharsets.UTF_8));
        fuzz(mutations -> run(table(
                Files.write(folder.resolve("table.csv"), mutations.of(tables.get(mutations.below(tables.size())))))));
    }

    @Test
    void theOtherLayouts() {
        List<String> tables = MadeUpSeason.layouts();
        fuzz(mutations -> run(table(Files.write(
                folder.resolve("table.csv"),
                mutations.of(tables.get(mutations.below(tables.size())).getBytes(StandardCharsets.UTF_8))))));
    }

    @Test
    void theXmlInsideAWorkbook() throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(new MadeUpTable()
                .writeWorkbook(folder.resolve("clean.xlsx"), "Data")
                .toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                parts.put(part.getName(), zip.getInputStream(part).readAllBytes());
            }
        }
        Path file = folder.resolve("book.xlsx");
        fuzz(mutations -> {
            String damaged = mutations.below(2) == 0
                    ? "xl/worksheets/sheet1.xml"
                    : List.copyOf(parts.keySet()).get(mutations.below(parts.size()));
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
                for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                    out.putNextEntry(new ZipEntry(part.getKey()));
                    out.write(part.getKey().equals(damaged) ? mutations.of(part.getValue()) : part.getValue());
                }
            }
            run(table(file));
        });
    }

    @Test
    void aWorkbookWithDamagedBytesIsReadRightOrNotAtAll() throws IOException {
        Path file = new MadeUpTable().writeWorkbook(folder.resolve("book.xlsx"), "Data");
        byte[] bytes = Files.readAllBytes(file);
        Scenario clean = table(file);
        fuzz(mutations -> {
            byte[] damaged = bytes.clone();
            damaged[mutations.below(bytes.length)] ^= (byte) (1 << mutations.below(8));
            assertThat(table(Files.write(file, damaged))).isEqualTo(clean);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"io/format-1-simulated.json", "io/format-1-recorded.json"})
    void scenarios(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Cases.file(name));
        fuzz(mutations -> run(
                ScenarioFile.read(Files.write(folder.resolve("scenario.json"), mutations.of(bytes)), warning -> {})));
    }

    @Test
    void problems() {
        byte[] bytes = """
                [{"budget": 25, "radius": 0.5, "order": 2, "wholeUnits": false, "regions": [
                  {"name": "A", "unmetCost": 5, "surplusCost": 1, "minDemand": 2, "maxDemand": 40, "samples": [10, 20, 15.5]},
                  {"unmetCost": 3, "surplusCost": 2, "samples": [7, 9, 8]}]}]""".getBytes(StandardCharsets.UTF_8);
        fuzz(mutations -> {
            Path file = Files.write(folder.resolve("problem.json"), mutations.of(bytes));
            for (Problem problem : ProblemFile.read(file, warning -> {}).problems()) {
                assertThat(SolverChoice.EXACT.solver().solve(problem).objective())
                        .isFinite();
            }
        });
    }

    @Test
    void hubs() throws IOException {
        MadeUpHub made = new MadeUpHub();
        made.files.keySet().removeIf(file -> file.matches(".*(c-fair|01-17|01-24|01-31).*"));
        Path hub = made.write(folder.resolve("hub"));
        HubChoices choices = new HubChoices(MadeUpHub.TARGET, "0", Set.of("US"), Set.of(), Map.of(), null);
        fuzz(mutations -> {
            Path file = hub.resolve(
                    mutations.below(2) == 0
                            ? "target-data/oracle-output.csv"
                            : MadeUpHub.file("a-high", mutations.below(2)));
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, mutations.of(whole));
            try {
                run(Hub.read(hub, choices, Progress.NONE, warning -> {})
                        .records()
                        .toScenario("Hub"));
            } finally {
                Files.write(file, whole);
            }
        });
    }

    @Test
    void parquetAndConfigurationInAHub() throws IOException {
        Path hub = folder.resolve("hub");
        Path model = Files.createDirectories(hub.resolve("model-output/m")).resolve("2026-01-03-m.parquet");
        Path tasks = Files.createDirectories(hub.resolve("hub-config")).resolve("tasks.json");
        byte[] config = """
                {"rounds": [{"round_id": "reference_date", "model_tasks": [{"task_ids": {"location": {}},
                  "target_metadata": [{"target_keys": {"target": "cases"}, "time_unit": "week"}]}]}]}""".getBytes(StandardCharsets.UTF_8);
        List<Path> forms = ParquetTest.forms().toList();
        HubChoices choices = new HubChoices(null, null, Set.of(), Set.of(), Map.of(), null);
        fuzz(mutations -> {
            byte[] bytes = Files.readAllBytes(forms.get(mutations.below(forms.size())));
            // Most other damage moves the footer, and is caught before any page is read.
            bytes[mutations.below(bytes.length)] = (byte) mutations.below(256);
            Files.write(model, mutations.below(4) == 0 ? mutations.of(bytes) : bytes);
            Files.write(tasks, mutations.of(config));
            run(Hub.read(hub, choices, Progress.NONE, warning -> {}).records().toScenario("Hub"));
        });
    }

    private void fuzz(Round round) {
        Mutations mutations = new Mutations(SEED);
        int refused = 0;
        for (int count = 1; count <= ROUNDS; count++) {
            try {
                round.play(mutations);
            } catch (BadInputException bad) {
                refused++;
                assertThat(bad.getMessage())
                        .as("Round %d", count)
                        .contains(folder.toString())
                        .doesNotContain("Exception", "java.", "com.fasterxml")
                        .hasSizeLessThan(1500);
            } catch (IOException | RuntimeException | AssertionError crash) {
                throw new AssertionError("Round " + count + " of seed " + SEED + ": " + crash, crash);
            }
        }
        assertThat(refused)
                .as("Rounds refused, where both outcomes should be met")
                .isBetween(1, ROUNDS - 1);
    }

    private static Scenario table(Path file) {
        return RecordsFile.read(file, TableChoices.NONE, Progress.NONE, warning -> {})
                .toScenario("Table");
    }

    private static void run(Scenario read) {
        Scenario small = read.with(Input.SOLVER, SolverChoice.EXACT.ordinal()).with(Input.SAMPLES, 8);
        Result result = Study.run(
                read.isRecorded() ? small : small.with(Input.EVENTS, 3).with(Input.TEST_EVENTS, 2), Progress.NONE);
        for (int region = 0; region < read.regions().size(); region++) {
            assertThat(Arrays.stream(result.learned().row(region)).sum()).isCloseTo(1, within(1e-6));
        }
        for (int step = 0; step < result.steps().size(); step++) {
            assertThat(result.briefing(step).lines())
                    .allMatch(line -> Double.isFinite(line.amount()) && line.amount() >= 0);
        }
    }
}
