package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FusionLessonTest {
    private final Lesson lesson = new FusionLesson();

    @Test
    void oneBlendHasNoBias() {
        assertThat(Arrays.stream(Shown.values(FusionLesson.TRUST))
                        .filter(trust -> lesson.draw(Dials.START.with(FusionLesson.TRUST, trust))
                                .reading()
                                .contains("on target")))
                .containsExactly(0.75);
    }

    @Test
    void assumingIndependenceNarrowsAMixOfTwoEqualSpreadsButNotOneSourceAlone() {
        Shown shown = Shown.of(lesson, Dials.START);
        double[] independent = shown.ys(1, "Independent");
        assertThat(Arrays.stream(independent, 1, independent.length - 1)).allMatch(spread -> spread < 15);
        assertThat(List.of(independent[0], independent[independent.length - 1])).containsOnly(15.0);
        assertThat(lesson.introduction()).contains("mixing these two equal spreads");
        assertThat(Arrays.stream(shown.ys(1, "Together"))).allMatch(spread -> Math.abs(spread - 15) < 1e-9);
    }

    @Test
    void thatConfidenceIsFalseEvenWithNoBias() {
        Dials unbiased = Dials.START.with(FusionLesson.TRUST, 0.75);
        assertThat(lesson.draw(unbiased).reading()).contains("run short 17% of the time, and really does so 22%");
        assertThat(lesson.draw(unbiased.with(FusionLesson.ERRORS, 1)).reading()).contains("really does so 17%");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void disagreementMovesTheBlendAndNeverWidensIt(int errors) {
        Shown before = Shown.of(lesson, Dials.START.with(FusionLesson.ERRORS, errors));
        Shown after = Shown.of(lesson, lesson.question().proof().with(FusionLesson.ERRORS, errors));
        assertThat(Shown.answer(lesson)).isEqualTo("It stays the same");
        assertThat(after.y(1, "Now")).isEqualTo(before.y(1, "Now"));
        assertThat(before.reading()).contains("10% low");
        assertThat(after.reading()).contains("25% low");
    }
}
