package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import credence.allocation.Need;
import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Formula;
import credence.chart.lesson.FormulaFigure;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.forecast.Draws;
import credence.forecast.Normal;
import credence.io.Table;
import credence.scenario.Numbers;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every lesson. Each lesson's own claims have a test class of their own. */
class LessonTest {
    static List<Lesson> lessons() {
        return Lesson.all();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyDialChangesThePictureAndEveryCornerCanBeDrawn(Lesson lesson) {
        assertThat(lesson.dials()).hasSizeBetween(2, 3);
        List<Dials> corners = List.of(Dials.START);
        for (Dial dial : lesson.dials()) {
            corners = corners.stream()
                    .flatMap(dials -> Stream.of(dials.with(dial, dial.least()), dials.with(dial, dial.most())))
                    .toList();
        }

        for (Dials dials : corners) {
            Picture picture = lesson.draw(dials);
            assertThat(picture.reading()).doesNotContain("–", "NaN");
            assertThat(picture.figures()).hasSizeBetween(1, 2);
            assertThat(picture.mathematics())
                    .isNotEmpty()
                    .allSatisfy(formula -> assertThat(formula.latex()).doesNotContain("–", "NaN"));
            Stream.concat(
                            picture.figures().stream(),
                            Stream.of(new FormulaFigure(new Heading("", ""), picture.mathematics())))
                    .forEach(figure -> figure.draw(new Look(Palette.DARK, 1)).createBufferedImage(400, 300));
        }
        for (Dial dial : lesson.dials()) {
            assertThat(Stream.concat(Stream.of(Dials.START), corners.stream()))
                    .as(dial.label())
                    .anyMatch(dials -> !numbers(lesson, dials.with(dial, dial.most()))
                            .equals(numbers(lesson, dials.with(dial, dial.least()))));
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theAnswerIsShownOnTheLessonsOwnDials(Lesson lesson) {
        assertThat(lesson.dials()).containsAll(lesson.question().proof().moved().keySet());
        assertThat(lesson.draw(lesson.question().proof()).reading())
                .isNotEqualTo(lesson.draw(Dials.START).reading());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theMathematicsFollowsTheDials(Lesson lesson) {
        assertThat(lesson.draw(lesson.question().proof()).mathematics())
                .isNotEqualTo(lesson.draw(Dials.START).mathematics());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonWithARadiusSaysWhichOrderItHas(Lesson lesson) {
        List<Dial> radii = lesson.dials().stream()
                .filter(dial -> dial.label().startsWith("Radius"))
                .toList();
        boolean chosen = lesson.dials().stream().anyMatch(dial -> dial.choices().contains("Order 2"));
        assertThat(radii).allMatch(dial -> chosen || dial.label().contains("of order"));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void mathematicsThatUsesTheLossOrItsCostsDefinesThem(Lesson lesson) {
        Syllabus.cases(lesson, Dials.START).values().forEach(dials -> {
            List<Formula> formulas = lesson.draw(dials).mathematics();
            if (formulas.stream()
                    .map(Formula::latex)
                    .anyMatch(latex -> latex.contains("\\ell") || latex.contains("c^o"))) {
                assertThat(formulas).anySatisfy(formula -> {
                    assertThat(formula.latex()).contains("c^o(x-\\xi)^+");
                    assertThat(formula.note()).contains("a unit short", "a unit over", "$");
                });
            }
        });
    }

    @Test
    void theWeeksHoldEveryLessonOnceAndInOrder() {
        assertThat(Syllabus.WEEKS.stream().flatMap(week -> week.lessons().stream()))
                .isEqualTo(Handouts.lessonsIn("all"));
    }

    /** With order 1 and no cap λ is the cost of a unit short, and with order 2 it is √(cu·co)/2ε. */
    @Test
    void theDualShowsThePriceOfMovingProbability() {
        Need need = Need.of(Classroom.terms("Region", 4000, 1000), 100, 120);
        assertThat(List.of(1, 2))
                .map(order -> Formulas.ball(need, 5, order)
                        .get(3)
                        .latex()
                        .replaceAll("\\\\textcolor\\{blue}\\{\\\\mathrm\\{\\\\?([^}]*)}}", "$1"))
                .satisfiesExactly(
                        latex -> assertThat(latex).contains("$4k \\times 5 + $10k = $30k"),
                        latex -> assertThat(latex).contains("$200 \\times 5^2 + $15k = $20k"));
    }

    @Test
    void thePriceOfOrderTwoIsRightAtEveryRadius() {
        Need need = Need.drawn(Classroom.STANDARD_TERMS, new Normal(300, 6), Draws.stratified(200));
        for (double radius = 0.25; radius <= 30; radius += 0.25) {
            assertThat(Formulas.ball(need, radius, 2).get(3).latex())
                    .contains(Classroom.money(Math.sqrt(5e6) / (2 * radius)) + "}} \\times");
        }
    }

    @Test
    void aDialKeepsToItsStepsAndItsRange() {
        Dial dial = Classroom.slider("Share", "", 0, 1, 0.05, 0.5, Numbers::exact);
        assertThat(List.of(dial.snap(0.16), dial.snap(-3), dial.snap(7))).containsExactly(0.15, 0.0, 1.0);
    }

    private static List<Table> numbers(Lesson lesson, Dials dials) {
        return lesson.draw(dials).figures().stream().map(Figure::data).toList();
    }
}
