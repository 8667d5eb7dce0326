package credence.io;

import credence.scenario.BadInputException;
import credence.scenario.Limits;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Tells a fault in Credence from bad input or a full disk, and keeps a log of the faults. Internal. */
public final class Failures {
    /** Past this size the log is set aside, in place of the one before. */
    private static final long LOG_BYTES = 500_000;

    private Failures() {}

    /** The folder for settings and the log: the {@code credence.home} property, or {@code .credence} in the user's home. */
    public static Path home() {
        return Path.of(System.getProperty(
                "credence.home",
                Path.of(System.getProperty("user.home"), ".credence").toString()));
    }

    public static Path logFile() {
        return home().resolve("errors.log");
    }

    /** Whether the failure is one that the program did not foresee. */
    public static boolean isInternal(Throwable failure) {
        return (failure instanceof RuntimeException || failure instanceof Error)
                && !(failure instanceof BadInputException
                        || failure instanceof UncheckedIOException
                        || failure instanceof OutOfMemoryError);
    }

    /** A failure in words for the user. An internal one is also written to the log. */
    public static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Credence ran out of memory. " + Limits.memoryAdvice();
        }
        if (!isInternal(failure)) {
            return failure.getMessage() == null ? failure.toString() : failure.getMessage();
        }
        String apology = "This is a fault in Credence, not in your data. ";
        try {
            append(failure);
            return apology + "The details are in " + logFile() + ".";
        } catch (IOException | UncheckedIOException unwritable) {
            return apology + "The details could not be written to " + logFile() + ": " + failure;
        }
    }

    /** The log's text, oldest fault first; empty if there has been none. */
    public static String log() {
        try {
            return new String(Files.readAllBytes(logFile()), StandardCharsets.UTF_8);
        } catch (IOException none) {
            return "";
        }
    }

    private static synchronized void append(Throwable failure) throws IOException {
        Path file = logFile();
        WholeFile.makeFolder(home());
        if (file.toFile().length() > LOG_BYTES) {
            Files.move(file, file.resolveSibling("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        StringWriter entry = new StringWriter();
        entry.append(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " Credence " + Version.number() + ", Java "
                + Runtime.version() + ", " + System.getProperty("os.name") + System.lineSeparator());
        failure.printStackTrace(new PrintWriter(entry, true));
        Files.write(
                file,
                (entry + System.lineSeparator()).getBytes(StandardCharsets.UTF_8),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        // A message may quote the user's data.
        WholeFile.keepPrivate(file);
    }
}
