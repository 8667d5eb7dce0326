package credence.io;

import credence.allocation.ModelFormat;
import credence.allocation.Problem;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.study.LpCheck;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Saves a problem as the paper's linear programme, for another solver. */
public final class ModelFile {
    /** The most samples over all regions. Each makes six rows, and the model is held in memory. */
    private static final int SAMPLE_LIMIT = 50_000;

    private ModelFile() {}

    /** Why this problem cannot be saved, if it cannot. */
    public static Optional<String> obstacle(Problem problem) {
        return LpCheck.whyNoModel(problem)
                .or(() -> LpCheck.samples(problem) <= SAMPLE_LIMIT
                        ? Optional.empty()
                        : Optional.of("A saved model's limit is " + Numbers.count(SAMPLE_LIMIT, "sample")
                                + " over all regions, and there are "
                                + Numbers.fixed((double) LpCheck.samples(problem), 0)
                                + ". Use fewer samples."));
    }

    /**
     * Writes the format that the name's ending asks for.
     *
     * @throws BadInputException for any ending but .lp and .mps, or a problem with an {@link #obstacle}
     */
    public static void write(Problem problem, Path file) {
        ModelFormat format = Arrays.stream(ModelFormat.values())
                .filter(each -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + each.name()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + ": the name does not say which format to write. End it in .lp or .mps."));
        obstacle(problem).ifPresent(reason -> {
            throw new BadInputException(reason).within(file.toString());
        });
        WholeFile.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
            format.write(problem, out);
            out.flush();
        });
    }
}
