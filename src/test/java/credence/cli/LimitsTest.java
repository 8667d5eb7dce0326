package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import credence.io.records.MadeUpTable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past a limit is refused by a program of its own with 512 MB, which must not run out of it first. */
class LimitsTest {
    @TempDir
    private Path folder;

    @Test
    void twoBillionEvents() throws IOException, InterruptedException {
        String scenario =
                Files.readString(Cases.file("cases/baseline.json")).replace("\"events\": 50", "\"events\": 2000000000");

        assertRefused("run", Files.writeString(folder.resolve("long.json"), scenario), "2000000000", "100,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "solve"})
    void jsonNested200000Deep(String command) throws IOException, InterruptedException {
        String nested = "{\"regions\": " + "[".repeat(200_000) + "]".repeat(200_000) + "}";

        assertRefused(
                command, Files.writeString(folder.resolve("deep.json"), nested), "nested deeper than the limit of 32");
    }

    @Test
    void aWorkbookThatIsCutOff() throws IOException, InterruptedException {
        Path file = new MadeUpTable().writeWorkbook(folder.resolve("cut.xlsx"), "Data");
        byte[] whole = Files.readAllBytes(file);

        assertRefused("run", Files.write(file, Arrays.copyOf(whole, whole.length * 2 / 3)), "cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"many-rows", "one-huge-page", "long-repeats"})
    void aParquetFileThatUnpacksPastTheLimit(String name) throws IOException, InterruptedException {
        assertRefused(
                "run",
                Cases.file("parquet/" + name + ".parquet"),
                "Parquet",
                name.equals("one-huge-page") ? "memory" : "limit of 1,000 MB");
    }

    @Test
    void aHubWhoseParquetIsCutOffOrUnpacksPastTheLimit() throws IOException, InterruptedException {
        Path hub = folder.resolve("hub");
        String model = "model-output/made-up/2026-01-03-made-up.parquet";
        Files.createDirectories(hub.resolve(model).getParent());
        Files.copy(Cases.file("parquet/hub/" + model), hub.resolve(model));
        Path observations = Files.createDirectories(hub.resolve("target-data")).resolve("time-series.parquet");

        Files.copy(Cases.file("parquet/many-rows.parquet"), observations);
        assertRefused("import", hub, "time-series.parquet", "limit of 1,000 MB");
        Files.write(
                observations,
                Arrays.copyOf(Files.readAllBytes(Cases.file("parquet/hub/target-data/time-series.parquet")), 400));
        assertRefused("import", hub, "time-series.parquet", "cut off");
    }

    @Test
    void aFilePastTheSizeLimit() throws IOException, InterruptedException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(1_001_000_000);
        }

        assertRefused("run", file, "the limit is 1,000 MB");
    }

    @Test
    void tooManyEventsRegionsOrSourcesInATable() throws IOException, InterruptedException {
        assertRefused("run", table(100_001, row -> row + ",N,A,1,1"), "more events than the limit of 100,000");
        assertRefused("run", table(10_001, row -> "1,R" + row + ",A,1,1"), "more regions than the limit of 10,000");
        assertRefused("run", table(201, row -> "1,N,S" + row + ",1,1"), "more sources than the limit of 200");
    }

    @Test
    void aSmallTableThatSpansTooManyForecasts() throws IOException, InterruptedException {
        assertRefused("run", table(9_000, row -> row + ",R" + row + ",S" + row % 100 + ",1,1"), "limit");
    }

    @Test
    void eventsAcrossThatSpanTooManyForecasts() throws IOException, InterruptedException {
        String header = IntStream.range(0, 1_500)
                .mapToObj(event -> "," + event)
                .collect(Collectors.joining("", "region,source", "\n"));
        String rows = IntStream.range(0, 400)
                .mapToObj(row -> "R" + row + "," + (row == 0 ? "actual" : "S" + row % 190) + ",1".repeat(1_500) + "\n")
                .collect(Collectors.joining());

        assertRefused("run", Files.writeString(folder.resolve("across.csv"), header + rows), "memory");
    }

    @Test
    void tooManyColumnsOrQuantileLevels() throws IOException, InterruptedException {
        assertRefused(
                "run",
                Files.writeString(folder.resolve("broad.csv"), "region,source" + ",1".repeat(100_000) + "\nN,A,1\n"),
                "2,000");
        String levels = IntStream.range(1, 5_000)
                .mapToObj(level -> "1,N,A,1," + (level + 1_000) / 10_000.0 + "," + level)
                .collect(Collectors.joining("\n", "event,region,source,actual,quantile,value\n", "\n"));
        assertRefused("run", Files.writeString(folder.resolve("levels.csv"), levels), "quantile level", "2,000");
    }

    private Path table(int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("table.csv"),
                IntStream.range(0, rows)
                        .mapToObj(row)
                        .collect(Collectors.joining("\n", "event,region,source,actual,mean\n", "\n")));
    }

    private void assertRefused(String command, Path file, String... parts) throws IOException, InterruptedException {
        Path said = folder.resolve("said.txt");
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        command,
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile())
                .start();
        try {
            assertThat(program.waitFor(2, TimeUnit.MINUTES))
                    .as("The program ended")
                    .isTrue();
        } finally {
            program.destroyForcibly();
        }
        assertThat(Files.readString(said))
                .contains(file.toString())
                .contains(parts)
                .doesNotContain("Exception", "\tat ");
        assertThat(program.exitValue()).isEqualTo(2);
    }
}
