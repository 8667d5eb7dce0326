package credence.io;

import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Scenario;
import credence.scenario.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * An exercise as it is saved: instructions, and a scenario packed by gzip and Base64. Packing keeps the demands from a
 * glance and lets damage be noticed; it is not encryption. Internal.
 */
public final class ExerciseFile {
    /** What a player decides in each event. */
    public enum Mode {
        AMOUNTS,
        RADIUS;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Mode mode;
    private final String instructions;
    private final Scenario scenario;

    /** The scenario as first written. The id follows from this text, so a later version of the writer cannot change it. */
    private final String json;

    private ExerciseFile(Mode mode, String instructions, String json) throws IOException {
        this.mode = mode;
        this.instructions = instructions.strip();
        this.json = json;
        this.scenario = Json.read(new StringReader(json), parser -> ScenarioJson.read(parser, "", null, warning -> {}));
    }

    public static ExerciseFile of(Mode mode, String instructions, Scenario scenario) {
        StringWriter text = new StringWriter();
        Json.write(text, json -> ScenarioJson.write(scenario, json));
        try {
            return new ExerciseFile(mode, instructions, text.toString());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** @throws BadInputException with a message that leaves out the file's name */
    public static ExerciseFile read(Path file) {
        return ClassFileKind.EXERCISE.read(file, fields -> {
            String instructions = fields.text("instructions", "");
            String packed = fields.text("scenario");
            String key = fields.text("mode", Mode.AMOUNTS.key());
            Mode mode = Arrays.stream(Mode.values())
                    .filter(each -> each.key().equals(key))
                    .findFirst()
                    .orElseThrow(
                            () -> fields.error("\"mode\" is \"" + Words.clip(key, 30) + "\". Use amounts or radius."));
            try (InputStream in = new GZIPInputStream(
                    new ByteArrayInputStream(Base64.getMimeDecoder().decode(packed)))) {
                byte[] text = in.readNBytes(Math.toIntExact(Limits.FILE_MEGABYTES * 1_000_000L));
                return new ExerciseFile(mode, instructions, new String(text, StandardCharsets.UTF_8));
            } catch (IOException | IllegalArgumentException damaged) {
                throw new BadInputException("The exercise is damaged. Ask for a new copy.", damaged);
            }
        });
    }

    /** Writes whole or not at all. */
    public void write(Path file) {
        ClassFileKind.EXERCISE.write(file, out -> {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream zip = new GZIPOutputStream(packed)) {
                zip.write(json.getBytes(StandardCharsets.UTF_8));
            }
            out.writeStringField("mode", mode.key());
            out.writeStringField("instructions", instructions);
            out.writeStringField("scenario", Base64.getEncoder().encodeToString(packed.toByteArray()));
        });
    }

    /** What ties a result to this exercise: a digest of the scenario and the mode, which the instructions do not change. */
    public String id() {
        // Exercises from before there were modes keep their ids.
        String text = mode == Mode.AMOUNTS ? json : mode.key() + json;
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    public Mode mode() {
        return mode;
    }

    public String instructions() {
        return instructions;
    }

    public Scenario scenario() {
        return scenario;
    }
}
