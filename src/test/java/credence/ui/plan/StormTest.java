package credence.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** The gallery's storm, in which the 800 cots are too few. */
class StormTest extends PlanWindowTest {
    @Test
    void thePlanLeadsWithWhatIsMissingAndOffersFairShares() {
        openStorm();
        awaitText("#plan-action", "800 cots");
        assertThat(column("Cots").stream().mapToInt(Integer::parseInt).sum()).isEqualTo(800);

        click("#fair-share");

        awaitText("#plan-notes", "Every region gets at least");
        assertThat(column("Met")).allMatch(share -> Integer.parseInt(share.replace("%", "")) >= 65);
    }

    @Test
    void theOutlookAnswersWithoutChangingThePlan() {
        Scenario before = openStorm();
        choose("#plan-item", "Cots");
        clickOn("Outlook");
        clickOn("If worse");

        awaitText("#worse-finding", "If the need is 30% higher, today's plan leaves about");
        awaitText("#worse-finding", "cots missing");
        assertThat(scenario()).isEqualTo(before);
    }

    private Scenario openStorm() {
        open(Samples.load("storm-supplies"));
        clickOn("Plan");
        awaitText("#plan-headline", "will be missing, most in Marsh Farms");
        return scenario();
    }
}
