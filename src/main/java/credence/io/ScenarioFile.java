package credence.io;

import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.scenario.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scenario files: one self-contained JSON object. Errors start with the file's name. */
public final class ScenarioFile {
    /** The newest format that this version reads, and the one that it writes. */
    static final int FORMAT = 2;

    private ScenarioFile() {}

    public static Scenario read(Path file, Consumer<String> warnings) {
        return read(file, null, warnings);
    }

    /** @param records events to use in place of the file's own, in which case it needs no demand ranges and no sources */
    public static Scenario read(Path file, @Nullable Records records, Consumer<String> warnings) {
        ClassFileKind.of(file).ifPresent(kind -> {
            throw new BadInputException("The file is " + kind.description()
                            + ", not a scenario. Open it in the window, with no options.")
                    .within(file.toString());
        });
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        try (Reader in = TextFile.open(file, warnings)) {
            return Json.read(in, parser -> new ScenarioReader(name, records, warnings).read(parser));
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(file.toString());
        } catch (BadInputException bad) {
            throw bad.within(file.toString());
        }
    }

    /** Writes whole or not at all. Reading the file gives an equal scenario. */
    public static void write(Scenario scenario, Path file) {
        WholeFile.write(
                file,
                out -> Json.write(
                        new OutputStreamWriter(out, StandardCharsets.UTF_8),
                        json -> ScenarioWriter.write(scenario, json)));
    }

    /** Whether a file is a scenario and not a table, by its ending or else by its first character. */
    public static boolean isScenario(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(json|csv|tsv|xlsx|parquet)")) {
            return name.endsWith(".json");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1)
                    .replaceAll("[^!-~]", "")
                    .startsWith("{");
        } catch (IOException unreadable) {
            // Whichever reader gets the file says why it cannot be read.
            return true;
        }
    }
}
