package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import credence.trust.HeldBack;
import credence.ui.WindowTest;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class HeldBackTest extends WindowTest {
    @Test
    void aWildForecastIsMarkedAndExplainedAndTheChoiceToUseItIsSaved() {
        Result before = open(Samples.load("wild-forecast"));
        int open = before.open().get(0);
        HeldBack held = before.plans().at(open, Progress.NONE).checks().wild().get(0);
        String region = before.scenario().regionNames().get(held.region());
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        interact(() -> workbench.pickedRegionProperty().set(region));

        awaitText("#plan-warnings .label", "It is left out");
        awaitText("#next-" + held.region() + "-" + (held.source() + 1), "! ");
        assertThat(figure("#plan-why").heading().title()).startsWith("Why " + region);
        click("In words");
        awaitText("#plan-reasons .label", "so it is left out");

        click(".use-as-stated");
        awaitText("#plan-warnings .label", "is used as stated, by choice");
        Path file = folder.resolve("chosen.json");
        ScenarioFile.write(scenario(), file);
        Scenario reopened = ScenarioFile.read(file, warning -> {});
        assertThat(Study.run(reopened).steps().get(open).plan().amount(held.region()))
                .isGreaterThan(1.5 * before.steps().get(open).plan().amount(held.region()));

        click(".hold-back");
        awaitText("#plan-warnings .label", "It is left out");
        assertThat(scenario()).isEqualTo(before.scenario());
    }

    @Test
    void theTrustTabOpensWithWhomToBelieveAndWhy() {
        open(Samples.baseline());
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);

        awaitText("#trust-headline", "Believe ");
        awaitText("#trust-why", "misses by");
    }
}
