package credence.io;

import credence.scenario.BadInputException;
import credence.scenario.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The scenarios that come with the program, from {@code sample-scenarios/}. All are synthetic. */
public final class Samples {
    /** Their file names without the ending, in the gallery's order. */
    public static final List<String> NAMES = List.of(
            "wildfire-baseline",
            "wildfire-district",
            "storm-supplies",
            "tight-budget",
            "unequal-costs",
            "noisy-sources",
            "costly-shortfall",
            "degrading-source",
            "all-running-low",
            "flood",
            "season-of-records",
            "wild-forecast",
            "stock-for-a-season");

    private Samples() {}

    /** The paper's case. */
    public static Scenario baseline() {
        return load(NAMES.get(0));
    }

    public static Scenario load(String name) {
        try (InputStream in = Samples.class.getResourceAsStream("/credence/samples/" + name + ".json")) {
            if (in == null) {
                throw new BadInputException(
                        "There is no sample called \"" + name + "\". Use one of " + String.join(", ", NAMES) + ".");
            }
            return Json.read(
                    new InputStreamReader(in, StandardCharsets.UTF_8),
                    parser -> ScenarioJson.read(parser, name, null, warning -> {}));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
