package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the files that {@code parquet/make.py} wrote. */
class ParquetTest {
    private static final String SERIES = "target-data/time-series.parquet";

    @TempDir
    Path folder;

    static Stream<Path> forms() {
        return Arrays.stream(Cases.file("parquet/forms").toFile().listFiles())
                .map(File::toPath)
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyCodecAndTypeGivesTheSameTable(Path form) throws IOException {
        assertThat(load(Files.readAllBytes(form), series()).err())
                .contains("as_of versions")
                .hasLineCount(1);
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .containsExactly(
                        "\uFEFFevent,region,source,actual,q0.025,q0.5,q0.975,as_of",
                        "2026-01-03,06,m,11,8,10.5,13,",
                        "2026-01-03,Zürich,m,21,18,20.5,23,",
                        "2026-01-03,06,,9,,,,2026-01-07",
                        "2026-01-03,06,,11,,,,2026-01-14",
                        "2026-01-03,Zürich,,21,,,,2026-01-14");
    }

    @Test
    void whatCannotBeReadSaysWhy() throws IOException {
        byte[] whole = Files.readAllBytes(Cases.file("parquet/forms/snappy.parquet"));
        assertThat(load(Files.readAllBytes(Cases.file("parquet/brotli.parquet")), series())
                        .err())
                .contains("m.parquet", "BROTLI");
        assertThat(load(
                                "version https://git-lfs.github.com/spec/v1\nsize 9\n".getBytes(StandardCharsets.UTF_8),
                                series())
                        .err())
                .contains("git lfs pull");
        Invocation cut = load(whole, Arrays.copyOf(series(), 400));
        assertThat(cut.status()).isEqualTo(2);
        assertThat(cut.err()).contains("time-series.parquet", "cut off");
    }

    @Test
    void aTableMayBeParquetToo() {
        var event = Invocation.of("run", Cases.file("parquet/table.parquet"), "--json")
                .json()
                .get("events")
                .get(0);

        assertThat(event.get("name").asText()).isEqualTo("2026-01-03");
        assertThat(event.get("actual").get(0).asDouble()).isEqualTo(2.125);
    }

    private static byte[] series() throws IOException {
        return Files.readAllBytes(Cases.file("parquet/hub/" + SERIES));
    }

    private Invocation load(byte[] model, byte[] series) throws IOException {
        Path hub = folder.resolve("hub");
        Files.write(Files.createDirectories(hub.resolve("model-output/m")).resolve("2026-01-03-m.parquet"), model);
        Files.createDirectories(hub.resolve("target-data"));
        Files.write(hub.resolve(SERIES), series);
        return Invocation.of("import", hub, "-o", folder.resolve("out.csv"));
    }
}
