package credence.ui.lp;

import static org.assertj.core.api.Assertions.assertThat;

import credence.allocation.ModelFormat;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.ui.WindowTest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class LpDialogTest extends WindowTest {
    private Result check(Scenario scenario) {
        Result result = open(scenario);
        click("#tab-plan");
        awaitText("#plan-headline", "Event 50");
        click("#check-lp");
        return result;
    }

    private boolean canSave() {
        return fx(() -> !lookup("#save-lp").query().isDisabled());
    }

    @Test
    void bothSolversAnswerAndTheModelIsSavedInEitherFormat() throws IOException {
        Problem problem =
                check(Samples.baseline().with(Input.SAMPLES, 20)).briefing(49).problem();

        awaitText("#lp-finding", "Both solvers find the same plan");
        String cost = "$" + Numbers.fixed(Solver.exact().solve(problem).objective(), 4);
        assertThat(List.of(text("#exact-cost"), text("#lp-cost"))).containsOnly(cost);
        assertThat(List.of(text("#exact-time"), text("#lp-time"))).allMatch(time -> time.matches("[\\d.,]+ m?s"));

        for (ModelFormat format : ModelFormat.values()) {
            String ending = format.name().toLowerCase(Locale.ROOT);
            willPick(folder.resolve("model"));
            click("#save-" + ending);
            awaitText("#lp-saving", "\"model." + ending + "\"");
            StringBuilder expected = new StringBuilder();
            format.write(problem, expected);
            assertThat(folder.resolve("model." + ending)).hasContent(expected.toString());
        }

        willPick(folder.resolve("absent/model.lp"));
        click("#save-lp");
        awaitText(".label", "The model was not saved");
    }

    @Test
    void cancellingOrClosingStopsTheSolver() {
        check(Samples.baseline().with(Input.SAMPLES, 660));

        click("#lp-cancel");
        awaitText("#lp-finding", "Cancelled");
        await("the solver to stop", () -> !isSolving());
        assertThat(text("#lp-cost")).isEqualTo("–");
        assertThat(canSave()).isTrue();

        click("#lp-again");
        await("the solver to start", LpDialogTest::isSolving);
        click("Close");
        await("the solver to stop", () -> !isSolving());
    }

    @Test
    void pastTheLimitTheExactCostIsShownAndTheModelCanBeSaved() {
        check(Samples.baseline().with(Input.SAMPLES, 700));

        awaitText("#exact-cost", "$");
        assertThat(text("#lp-finding")).contains("up to 2,000 samples", "there are 2,100");
        assertThat(canSave()).isTrue();
    }

    @Test
    void withOrderTwoThereIsNoModel() {
        check(Samples.baseline().with(Input.ORDER, 2));

        awaitText("#lp-finding", "With order 2");
        assertThat(canSave()).isFalse();
    }

    private static boolean isSolving() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("credence-lp"));
    }
}
