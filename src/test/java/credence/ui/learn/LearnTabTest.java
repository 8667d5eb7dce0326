package credence.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.ui.WindowTest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnTabTest extends WindowTest {
    @BeforeEach
    void openTheLessons() {
        click("#tab-learn");
        awaitText("#reading", "Your plan of 130");
    }

    @Test
    void aStudentTriesAPlanPredictsAndSeesTheAnswer() {
        interact(() -> lookup("#dial-0").query().requestFocus());
        push(KeyCode.RIGHT);
        awaitText("#reading", "Your plan of 131");
        assertThat(text("#dial-0-value")).isEqualTo("131");

        click("#option-2");
        assertThat(text("#explanation")).isEmpty();
        click("#lesson-next");
        awaitText("#reading", "Your plan of 174 runs short 17%");
        assertThat(text("#verdict")).isEqualTo("Not quite. The answer: one time in six.");
        assertThat(text("#dial-1-value")).isEqualTo("$5k");

        click("#lesson-3");
        click("Curves");
        await("the curves", () -> lookup("#lesson-right").query().isVisible());
        assertThat(figure("#lesson-right").heading().title()).isEqualTo("Worst-case cost");

        click("#lesson-1");
        awaitText("#reading", "Your plan of 174");
        assertThat(text("#verdict")).startsWith("Not quite");
        click("#lesson-restart");
        awaitText("#reading", "Your plan of 130");
        assertThat(text("#verdict")).isEmpty();
        click("#option-1");
        click("#lesson-next");
        awaitText("#verdict", "Right: one time in six.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pageDownWalksThroughEveryLessonWithNothingCutOff(boolean presenting) {
        if (presenting) {
            click("#present");
        }
        for (Lesson lesson : Lesson.all()) {
            awaitText("#reading", lesson.draw(Dials.START).reading());
            checkFit();
            if (presenting) {
                assertThat(text("#lesson-next")).isEqualTo("Ask the class");
                push(KeyCode.PAGE_DOWN);
                checkFit();
            }
            assertThat(text("#explanation")).isEmpty();
            assertThat(fx(() -> lookup(".then-try").query().isVisible())).isFalse();
            push(KeyCode.PAGE_DOWN);
            awaitText("#reading", lesson.draw(lesson.question().proof()).reading());
            assertThat(text("#explanation")).isEqualTo(lesson.question().explanation());
            assertThat(fx(() -> lookup(".then-try").query().isVisible())).isTrue();
            assertThat(text("#task")).isNotEmpty().isEqualTo(lesson.task());
            checkFit();
            push(KeyCode.PAGE_DOWN);
        }
        push(KeyCode.PAGE_UP);
        awaitText("#lesson-next", "Reveal the answer");
        assertThat(text("#explanation")).isEmpty();
        assertThat(fx(() -> lookup("#reading").<Label>query().getFont().getSize()))
                .isEqualTo(presenting ? 18 : 14);
    }

    @Test
    void aFastSliderEndsOnThePictureOfItsLastValue() {
        Lesson lesson = Lesson.all().get(3);
        Dial samples = lesson.dials().get(1);
        click("#lesson-4");

        interact(() -> IntStream.rangeClosed(11, 60).forEach(lookup("#dial-1").<Slider>query()::setValue));

        awaitText("#reading", lesson.draw(Dials.START.with(samples, 60)).reading());
        assertThat(text("#dial-1-value")).isEqualTo("60");
    }

    @Test
    void theScenarioPanelStepsAsideAndComesBackAsItWas() {
        assertThat(panelShown()).isFalse();
        push(KeyCode.F9).push(KeyCode.F9);
        assertThat(panelShown()).isFalse();
        click("#tab-overview");
        assertThat(panelShown()).isTrue();

        push(KeyCode.SHORTCUT, KeyCode.B);
        click("#tab-learn");
        click("#tab-overview");
        assertThat(panelShown()).isFalse();
        push(KeyCode.PAGE_DOWN);
        click("#tab-learn");
        assertThat(text("#verdict")).isEmpty();
    }

    @Test
    void theMathematicsTakesThePicturesPlaceAndFollowsTheSlider() {
        click("#show-mathematics");
        interact(() -> lookup("#dial-0").<Slider>query().setValue(141));
        awaitText("#reading", "Your plan of 141");

        assertThat(figure("#lesson-mathematics").data().rows().toString()).contains("{141}");
        assertThat(fx(() -> lookup("#lesson-mathematics").query().isVisible())).isTrue();
        assertThat(fx(() -> lookup("#lesson-left").query().getParent().isVisible()))
                .isFalse();
        click("#show-mathematics");
        assertThat(fx(() -> lookup("#lesson-left").query().getParent().isVisible()))
                .isTrue();
    }

    @Test
    void everyStopOfTheTabKeyShowsTheFocusAndArrowsChangeAChoice() {
        click("#lesson-4");
        awaitText("#reading", "SP promises");
        for (int stop = 0; stop < 16; stop++) {
            push(KeyCode.TAB);
            if (fx(() -> stage.getScene().getFocusOwner()) instanceof ButtonBase button) {
                interact(button::applyCss);
                assertThat(fx(button::getBorder)).as(button.toString()).isNotNull();
            }
        }
        Lesson lesson = Lesson.all().get(3);
        click("Order 2");
        push(KeyCode.LEFT);
        awaitText(
                "#reading",
                lesson.draw(Dials.START.with(lesson.dials().get(2), 0)).reading());
    }

    private boolean panelShown() {
        return fx(() -> workbench.panelShownProperty().get());
    }

    private void checkFit() {
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        ScrollPane words = fx(() -> lookup("#lesson-words").query());
        assertThat(fx(() -> words.getContent().getLayoutBounds().getHeight()))
                .as(text("#lesson-title"))
                .isLessThanOrEqualTo(fx(words::getHeight));
        assertThat(fx(() -> lookup(".learn").query().lookupAll(".text").stream()
                        .flatMap(node -> node instanceof javafx.scene.text.Text drawn
                                ? Stream.of(drawn.getText())
                                : Stream.empty())
                        .toList()))
                .isNotEmpty()
                .noneMatch(drawn -> drawn.endsWith("..."));
    }
}
