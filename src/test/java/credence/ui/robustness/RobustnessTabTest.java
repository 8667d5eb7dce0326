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
        awaitText("#headline", "Plans ran short 100% of the time, though they put that risk at");
        click("#learn-radius");
        assertThat(scenario().method().learnsRadius()).isTrue();
        assertThat(awaitRun().own().loss().mean()).isLessThan(before / 3);
        await("the offer to go", () -> !lookup("#learn-radius").query().isVisible());
    }

    @Test
    void withItemsEachStudySaysWhatItLeavesOut() {
        open(Samples.load("storm-supplies"));
        click("#tab-robustness");
        awaitText("#robustness-caveat", "enough of every item");
        click("#tab-compare");
        awaitText("#compare-caveat", "enough of every item");
        click("#tab-season");
        awaitText("#no-season", "A plan with items has no season");
        click("#tab-what-if");
        click("#show-budget");
        await("the reason", () -> lookup("#no-budget-curve").query().getParent().isVisible());
        click("#show-tornado");
        awaitText("#tornado-finding", "The items' costs and stock are not varied.");
    }

    @Test
    void aTeacherSeesWhenDroWinsAndWhenItCannot() {
        open(SMALL);
        click("#tab-robustness");
        awaitText("#robustness-finding", "DRO beats the sample average at every radius tried");
        assertThat(figure("#robustness-costs").data().rows())
                .extracting(row -> row.get(0))
                .contains("DRO's real loss", "Its worst case", "Sample average");
        assertThat(figure("#robustness-sets").data().rows()).hasSize(6);
        assertThat(fx(workbench::exhibits)).hasSize(1);
        click("#robustness-learn");
        assertThat(scenario().method().learnsRadius()).isTrue();
        assertThat(fx(() -> workbench.noticeProperty().get())).contains("in place of Wasserstein, radius 0.01");

        open(Samples.load("noisy-sources").with(Input.UNMET_COST, 1000).with(Input.SAMPLES, 21));
        click("#tab-robustness");
        awaitText("#robustness-finding", "No radius beats the sample average");
        awaitText("#robustness-advice", "Raise the cost per unit short");
    }
}
