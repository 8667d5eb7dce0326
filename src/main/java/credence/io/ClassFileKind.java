package credence.io;

import com.fasterxml.jackson.databind.JsonNode;
import credence.scenario.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The files that a teacher and a class exchange. Each is JSON that opens with its kind as a key. Internal. */
public enum ClassFileKind {
    EXERCISE("an exercise"),
    RESULT("a student's result");

    private static final int FORMAT = 1;

    private final String description;

    ClassFileKind(String description) {
        this.description = description;
    }

    /** A file's kind, by its first key or else by its ending, so that both a renamed and a damaged one are known. */
    public static Optional<ClassFileKind> of(Path file) {
        if (Files.isDirectory(file)) {
            return Optional.empty();
        }
        String opening = opening(file);
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(kind -> opening.startsWith("{\"" + kind.ending() + "\":"))
                .findFirst()
                .or(() -> Arrays.stream(values())
                        .filter(kind -> name.endsWith("." + kind.ending()))
                        .findFirst());
    }

    /** Without the dot. It is also the key under which the file states its format. */
    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    /** Errors leave out the file's name. */
    <T> T read(Path file, Function<Fields, T> contents) {
        try (Reader in = TextFile.open(file, warning -> {})) {
            JsonNode top = Json.read(in, Json::tree);
            if (!top.path(ending()).isNumber()) {
                throw new BadInputException("The file is not " + description + ".");
            }
            if (top.get(ending()).doubleValue() != FORMAT) {
                throw new BadInputException("The file has format " + Fields.show(top.get(ending()))
                        + ", and this program reads " + FORMAT + ". Open it with a newer Credence.");
            }
            return contents.apply(new Fields(top, ""));
        } catch (IOException failure) {
            throw TextFile.unreadable(failure);
        }
    }

    void write(Path file, Json.Body fields) {
        WholeFile.write(
                file,
                out -> Json.write(new OutputStreamWriter(out, StandardCharsets.UTF_8), json -> {
                    json.useDefaultPrettyPrinter();
                    json.writeStartObject();
                    json.writeNumberField(ending(), FORMAT);
                    fields.writeTo(json);
                    json.writeEndObject();
                }));
    }

    private static String opening(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
        } catch (IOException unreadable) {
            // Whichever reader gets the file says why it cannot be read.
            return "";
        }
    }
}
