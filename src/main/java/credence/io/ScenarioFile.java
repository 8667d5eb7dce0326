package credence.io;

import com.fasterxml.jackson.core.JsonToken;
import credence.scenario.BadInputException;
import credence.scenario.Reconciliation;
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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Scenario files: one self-contained JSON object. Errors start with the file's name. */
public final class ScenarioFile {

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
            return Json.read(in, parser -> ScenarioJson.read(parser, name, records, warnings));
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(file.toString());
        } catch (BadInputException bad) {
            throw bad.within(file.toString());
        }
    }

    /** Writes whole or not at all, once no other writer is at the file. Reading the file gives an equal scenario. */
    public static void write(Scenario scenario, Path file) {
        WriterLock.holding(file, () -> replace(scenario, file));
    }

    /**
     * Reads a file, changes it and writes it back, with every other writer kept waiting. Internal.
     *
     * @return what the file now holds
     */
    public static Scenario update(Path file, Consumer<String> warnings, UnaryOperator<Scenario> change) {
        if (!Files.isRegularFile(file)) {
            // The reader says why there is no plan, and no lock is left beside a wrong name.
            read(file, warnings);
        }
        return WriterLock.holding(file, () -> {
            Scenario old = read(file, warnings);
            Scenario changed = change.apply(old);
            return changed.equals(old) ? old : replace(changed, file);
        });
    }

    /**
     * Saves work together with whatever another writer has saved in the file meanwhile. Internal.
     *
     * @param base what the file held when that work began
     * @return what the file now holds
     * @throws Reconciliation.Conflict with the file as it was, if something would be lost
     */
    public static Scenario join(Scenario base, Scenario mine, Path file) {
        return WriterLock.holding(file, () -> {
            Scenario theirs;
            try {
                theirs = Files.isRegularFile(file) ? read(file, warning -> {}) : base;
            } catch (BadInputException unreadable) {
                throw new Reconciliation.Conflict("the file, which can no longer be read as a plan");
            }
            return replace(Reconciliation.of(base, mine, theirs), file);
        });
    }

    private static Scenario replace(Scenario scenario, Path file) {
        WholeFile.write(
                file,
                out -> Json.write(
                        new OutputStreamWriter(out, StandardCharsets.UTF_8),
                        json -> ScenarioJson.write(scenario, json)));
        return scenario;
    }

    /** A file's lead time, which a table is read by before the two are joined. 0 if it states none. Internal. */
    public static int leadTime(Path file) {
        try (Reader in = TextFile.open(file, warning -> {})) {
            return Json.read(in, parser -> {
                int leadTime = 0;
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    parser.nextToken();
                    leadTime = "leadTime".equals(parser.currentName()) ? Math.max(0, parser.getValueAsInt()) : leadTime;
                    parser.skipChildren();
                }
                return leadTime;
            });
        } catch (IOException | BadInputException unreadable) {
            // Reading the file in full says why.
            return 0;
        }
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
