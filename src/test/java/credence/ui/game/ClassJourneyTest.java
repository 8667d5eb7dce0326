package credence.ui.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.io.ExerciseFile;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Step;
import credence.study.Study;
import credence.teaching.game.Exercise;
import credence.teaching.game.RadiusPlans;
import credence.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class ClassJourneyTest extends WindowTest {
    private static final int EVENTS = 4;
    private static final int REGIONS = 3;

    @Test
    void aTeacherSetsAnExerciseTwoStudentsPlayAndBothAreCollected() throws IOException {
        Path inbox = Files.createDirectory(folder.resolve("inbox"));
        Path file = folder.resolve("week.exercise");
        choose("Set this scenario as an exercise…");
        await("the dialog", () -> lookup("#exercise-warning").tryQuery().isPresent());
        awaitText("#exercise-warning", "“Wildfire baseline”");
        click("#exercise-new-errors");
        typeInto("#exercise-title", "Week 1");
        typeInto("#exercise-instructions", "Hand in by Friday.");
        typeInto("#exercise-events", "0");
        answer("Save…");
        awaitText("#exercise-problem", "from 1 to 200");
        typeInto("#exercise-events", "" + EVENTS);
        willPick(file);
        answer("Save…");
        awaitText("#status", "Saved " + file);
        Scenario set = ExerciseFile.read(file).scenario();
        assertThat(new Timeline(set).event(0)).isNotEqualTo(new Timeline(scenario()).event(0));
        assertThat(set.sources()).doesNotContainAnyElementsOf(scenario().sources());
        Result method = Study.run(set);

        begin(file, "Student 1");
        for (int event = 0; event < EVENTS; event++) {
            awaitText("#game-event", "Event " + (event + 1) + " of " + EVENTS);
            for (int region = 0; region < REGIONS; region++) {
                type(text("#forecast" + region + "-1").split(" ", -1)[0]);
            }
            push(KeyCode.ENTER);
        }
        awaitText("#first-finding", "You copied Satellite: 12 of your 12 amounts");
        handIn(inbox.resolve("first.result"));

        begin(file, "Student 2");
        for (Step step : method.steps()) {
            awaitText("#game-event", "Event " + step.name());
            for (int region = 0; region < REGIONS; region++) {
                type(Numbers.fixed(step.plan().amount(region), 8));
            }
            push(KeyCode.ENTER);
        }
        double loss = method.steps().stream().mapToDouble(Step::loss).sum();
        awaitText(
                "#game-headline", "You lost " + set.labels().money(loss) + " in 4 events, the same as learned trust.");
        handIn(inbox.resolve("second.result"));

        Files.writeString(inbox.resolve("third.result"), "{\"result\": 1, \"player\": ");
        willPick(inbox);
        willPick(file);
        choose("Collect results…");
        awaitText("#class-headline", "of 2 finished games");
        assertThat(text("#skipped")).startsWith("Skipped third.result: ");
        assertThat(bar("Student 2")).isCloseTo(loss, withinPercentage(0.01));
        double copied = bar("Student 1");

        click("#hide-names");
        assertThat(text("#skipped")).doesNotContain("third");
        assertThat(bar("Student 1")).as("numbered by place").isCloseTo(Math.min(loss, copied), withinPercentage(0.01));
        willPick(folder.resolve("class.csv"));
        click("#class-save");
        int place = copied < loss ? 1 : 2;
        assertThat(Files.readAllLines(folder.resolve("class.csv")).get(place))
                .startsWith("Student " + place + ",1,4,")
                .contains("Copied Satellite");
    }

    @Test
    void aGameHidesWhatIsToComeKeepsToTheBudgetAndResumes() {
        Scenario tight = Samples.baseline().with(Input.SEED, 7).with(Input.BUDGET, 300);
        Path file = folder.resolve("tight.exercise");
        Exercise.set(ExerciseFile.Mode.AMOUNTS, tight, "Tight", "Mind the budget.", EVENTS)
                .write(file);
        interact(() -> workbench.document().edit(workbench.scenario().with(Input.BUDGET, 900)));
        Scenario document = scenario();

        willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        answer("Don’t save");
        awaitText("#instructions", "Mind the budget.");
        enter("#player", "Student 1");
        awaitText("#game-event", "Event 1");
        assertThat(fx(() -> lookup("#tabs, .scenario-panel, .menu-bar").queryAll()))
                .isEmpty();
        assertThat(text("#demand-0")).isEmpty();
        assertThat(figure("#game-chart").data().rows())
                .extracting(row -> row.get(0))
                .containsExactly("Drone", "Satellite");
        push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.G);
        assertThat(scenario()).isEqualTo(document);
        assertThat(listWindows()).containsExactly(stage);

        type("plenty");
        assertThat(text("#game-message")).isEqualTo("North needs a number.");
        List.of("200", "200", "200").forEach(this::type);
        assertThat(text("#game-message")).startsWith("The amounts come to 300 more than the budget of 300.");
        assertThat(text("#demand-0")).isEmpty();
        push(KeyCode.SHORTCUT, KeyCode.B).push(KeyCode.ENTER);
        assertThat(text("#amount-0")).isEqualTo("100");
        assertThat(text("#demand-0"))
                .isEqualTo(Numbers.amount(new Timeline(tight).event(0).actual(0)));

        click("#leave");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(scenario().budget()).isEqualTo(1000);
        click("_File");
        click("Open recent");
        click(file.toString());
        awaitText("#saved-game", "Student 1 has played 1 of 4 events");
        push(KeyCode.ENTER);
        awaitText("#game-event", "Event 2 of 4");
    }

    @Test
    void aStudentSetsTheRadiusByKeyboardAndSeesThePlanFollow() {
        Path file = folder.resolve("radius.exercise");
        choose("Set this scenario as an exercise…");
        await("the dialog", () -> lookup("#exercise-radius").tryQuery().isPresent());
        click("#exercise-radius");
        typeInto("#exercise-instructions", "Hand in by Friday.");
        typeInto("#exercise-events", "2");
        willPick(file);
        answer("Save…");
        awaitText("#status", "Saved " + file);
        RadiusPlans plans = Exercise.prepare(ExerciseFile.read(file), Progress.NONE)
                .radiusPlans()
                .orElseThrow();

        begin(file, "Student 1");
        awaitText("#game-event", "Event 1 of 2");
        push(KeyCode.END).push(KeyCode.LEFT).push(KeyCode.DOWN);
        assertThat(text("#game-radius-value")).isEqualTo("38.4");
        assertThat(text("#amount-1"))
                .isEqualTo(Numbers.amount(plans.at(0, 38.4).amounts().get(1)));
        assertThat(text("#blend-1")).startsWith(Numbers.amount(plans.blend(0, 1).median()) + " ± ");
        assertThat(figure("#game-chart").heading().title()).isEqualTo("Central so far");
        assertThat(text("#demand-0")).isEmpty();
        push(KeyCode.ENTER);
        assertThat(text("#game-message")).contains("the learned radius, 0, lost");
        push(KeyCode.ENTER).push(KeyCode.LEFT).push(KeyCode.ENTER).push(KeyCode.ENTER);

        awaitText(
                "#game-headline",
                "You lost "
                        + scenario()
                                .labels()
                                .money(plans.at(0, 38.4).loss()
                                        + plans.at(1, 25.6).loss()));
        assertThat(text("#first-finding")).startsWith("Your median radius was 25.6.");
    }

    @Test
    void aTeacherLeavesWeeksAndTheMathematicsOutOfAHandout() throws IOException {
        choose("Save the handouts…");
        click("#handout-none");
        answer("Choose a folder…");
        awaitText("#handout-problem", "No lesson is chosen");
        click("#handout-week-4");
        click("#handout-lesson-10");
        click("#handout-mathematics");
        answer("Cancel");
        choose("Save the handouts…");
        willPick(folder);
        answer("Choose a folder…");
        awaitText("#status", "Saved worksheet.pdf");

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("worksheet.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Problem 9.1")
                    .doesNotContain("Problem 8.1", "Problem 10.1", "The mathematics");
        }
    }

    @Test
    void aPresentationDropsTheMenusAndTheToolbarWhereItDoesNothing() {
        push(KeyCode.F9);
        assertThat(List.of(shown(".menu-bar"), shown(".run-bar"))).containsExactly(false, true);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT8);
        assertThat(List.of(shown(".menu-bar"), shown(".run-bar"))).containsExactly(false, false);
        click("#end-presentation");
        assertThat(List.of(shown(".menu-bar"), shown(".run-bar"))).containsExactly(true, true);
    }

    @Test
    void escapeEndsAPresentationAndLessonsHideTheScenariosWarnings() {
        awaitRun();
        await("a warning", () -> lookup("#warnings").query().isVisible());
        push(KeyCode.F9).push(KeyCode.SHORTCUT, KeyCode.DIGIT8);
        assertThat(List.of(shown(".menu-bar"), shown("#warnings"))).containsExactly(false, false);

        push(KeyCode.ESCAPE).push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        assertThat(List.of(shown(".menu-bar"), shown("#warnings"))).containsExactly(true, true);
    }

    private boolean shown(String query) {
        return fx(() -> Stream.iterate(lookup(query).<Node>query(), Objects::nonNull, Node::getParent)
                .allMatch(Node::isVisible));
    }

    private void choose(String command) {
        MenuItem item = fx(() -> lookup(".menu-bar").<MenuBar>query().getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(each -> command.equals(each.getText()))
                .findFirst()
                .orElseThrow());
        interact(item::fire);
    }

    private void begin(Path exercise, String player) {
        willPick(exercise);
        choose("Open…");
        awaitText("#instructions", "Hand in by Friday.");
        enter("#player", player);
    }

    /** Types wherever the game has put the focus. */
    private void type(String amount) {
        assertThat(fx(() -> stage.getScene().getFocusOwner())).isInstanceOf(TextField.class);
        write(amount, 0).push(KeyCode.ENTER);
    }

    private void handIn(Path result) {
        willPick(result);
        click("#game-save");
        awaitText("#game-notice", "Saved");
        click("#leave");
    }

    private double bar(String name) {
        return figure("#class-chart").data().rows().stream()
                .filter(row -> row.get(0).equals(name))
                .mapToDouble(row -> ((Number) row.get(3)).doubleValue())
                .findFirst()
                .orElseThrow();
    }
}
