package credence;

import credence.io.ScenarioFile;
import credence.scenario.Scenario;
import java.nio.file.Path;

/** The reference cases that the documented figures are stated for. */
public final class Cases {
    private Cases() {}

    public static Path file(String name) {
        try {
            return Path.of(Cases.class.getResource(name).toURI());
        } catch (java.net.URISyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public static Scenario scenario(String name) {
        return ScenarioFile.read(file("cases/" + name + ".json"), warning -> {});
    }
}
