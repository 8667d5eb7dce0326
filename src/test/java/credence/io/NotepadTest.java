package credence.io;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import credence.allocation.Problem;
import credence.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios and problems in each encoding that Notepad offers, with its line ends. */
class NotepadTest {
    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"UTF-8, false, 0", "UTF-8, true, 0", "UTF-16LE, true, 0", "UTF-16BE, true, 0", "windows-1252, false, 1"
    })
    void aScenarioReadsTheSame(String encoding, boolean marked, int expectedWarnings) throws IOException {
        String text = Files.readString(Cases.file("cases/baseline.json")).replace("North", "Côte-d’Or");
        Scenario clean = ScenarioFile.read(Files.writeString(folder.resolve("plan.json"), text), warnings::add);
        // Notepad adds .txt unless told not to.
        Path saved = save("plan.json.txt", text, encoding, marked);

        assertThat(ScenarioFile.isScenario(saved)).isTrue();
        assertThat(ScenarioFile.read(saved, warnings::add)).isEqualTo(clean);
        assertThat(clean.regionNames()).startsWith("Côte-d’Or");
        assertThat(warnings).hasSize(expectedWarnings);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void aProblemReadsTheSame(String encoding, boolean marked) throws IOException {
        Path saved = save(
                "problem.json",
                "{\"budget\": 12.5,\n\"regions\": [{\"name\": \"Zürich\", \"samples\": [10, 20]}]}\n",
                encoding,
                marked);

        assertThat(ProblemFile.read(saved, warnings::add).problems())
                .extracting(Problem::budget)
                .containsExactly(12.5);
    }

    private Path save(String name, String text, String encoding, boolean marked) throws IOException {
        return Files.writeString(
                folder.resolve(name), (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n"), Charset.forName(encoding));
    }
}
