package credence.ui.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.ui.WindowTest;
import org.junit.jupiter.api.Test;

class RobustnessTabTest extends WindowTest {
    private static final Scenario SMALL =
            Samples.baseline().with(Input.SAMPLES, 20).with(Input.TEST_EVENTS, 20);

    @Test
    void theHeadlineOffersALearnedRadiusUntilItIsTaken() {
        double before = open(SMALL).own().loss().mean();
        awaitText("#headline", "Plans ran short 100% of the time, far above");
        click("#learn-radius");
        assertThat(scenario().method().learnsRadius()).isTrue();
        assertThat(awaitRun().own().loss().mean()).isLessThan(before / 3);
        await("the offer to go", () -> !lookup("#learn-radius").query().isVisible());
    }

    @Test
    void aTeacherSeesWhenDroWinsAndWhenItCannot() {
        open(SMALL);
        click("#tab-robustness");
        awaitText("#robustness-finding", "DRO beats the sample average for ε from");
        assertThat(figure("#robustness-costs").data().rows())
                .extracting(row -> row.get(0))
                .contains("Real loss", "Worst-case cost", "Sample average");
        assertThat(figure("#robustness-sets").data().rows()).hasSize(6);
        assertThat(fx(workbench::exhibits)).hasSize(1);

        open(Samples.load("noisy-sources").with(Input.UNMET_COST, 1000).with(Input.SAMPLES, 21));
        click("#tab-robustness");
        awaitText("#robustness-finding", "No radius beats the sample average");
        awaitText("#robustness-advice", "Raise the cost per unit short");
    }
}
