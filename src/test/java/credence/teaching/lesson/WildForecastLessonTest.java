package credence.teaching.lesson;

import static credence.teaching.lesson.WildForecastLesson.GROUND;
import static credence.teaching.lesson.WildForecastLesson.RADIUS;
import static credence.teaching.lesson.WildForecastLesson.RULE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.study.Result;
import credence.trust.Explanation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WildForecastLessonTest {
    private static final Dials HELD_BACK = Dials.START.with(RULE, 1);

    private final Lesson lesson = new WildForecastLesson();

    @Test
    void theAverageTakesInAThirdOfTheSlip() {
        // The mean of 160, 140 and 600, and the 5/6 quantile of a spread of 10.
        assertThat(Shown.of(lesson, Dials.START).bar("Plan")).isCloseTo(300 + 9.674, within(0.2));
    }

    @Test
    void aLargerRadiusOnlyTakesThePlanFurtherOff() {
        double[] plans = Arrays.stream(new double[] {0, 5, 10, 20, 30})
                .map(radius ->
                        Shown.of(lesson, Dials.START.with(RADIUS, radius)).bar("Plan"))
                .toArray();

        assertThat(plans).isSorted().doesNotHaveDuplicates();
        assertThat(Shown.answer(lesson)).isEqualTo("It goes further off");
    }

    @Test
    void atEverySettingTheReadingSaysWhichDidBetterAndItsReasonHolds() {
        Set<Boolean> winners = new HashSet<>();
        for (double ground : Shown.values(GROUND)) {
            double[] before = {150, 150};
            for (double radius : Shown.values(RADIUS)) {
                List<Result> runs = List.of(
                        WildForecastLesson.run(false, ground, radius), WildForecastLesson.run(true, ground, radius));
                double[] plans = runs.stream()
                        .mapToDouble(run -> run.steps().get(0).plan().amount(0))
                        .toArray();
                List<String> losses = Arrays.stream(plans)
                        .mapToObj(plan -> Classroom.money(1000 * (plan - 150)))
                        .toList();
                Explanation averaged = WildForecastLesson.explain(runs.get(0));
                Explanation held = WildForecastLesson.explain(runs.get(1));
                boolean holdingWins = plans[1] < plans[0];
                winners.add(holdingWins);
                if (holdingWins) {
                    assertThat(Math.abs(held.weighed().median() - 150))
                            .isLessThan(averaged.weighed().median() - 150);
                } else {
                    assertThat(held.weighed().median())
                            .isLessThan(averaged.weighed().median() + 1e-6);
                    assertThat(held.belief().chanceAbove(held.belief().median() + 10))
                            .isGreaterThan(averaged.belief()
                                    .chanceAbove(averaged.belief().median() + 10));
                }
                String verdict = losses.get(0).equals(losses.get(1))
                        ? "about the same"
                        : holdingWins ? "Holding back wins" : "Averaging wins";
                for (int rule = 0; rule < 2; rule++) {
                    assertThat(plans[rule])
                            .as("a larger radius goes further off")
                            .isGreaterThan(before[rule]);
                    assertThat(WildForecastLesson.reading(rule == 1, ground, radius))
                            .contains("loses " + losses.get(rule), losses.get(1 - rule), verdict);
                }
                before = plans;
            }
        }
        assertThat(winners).hasSize(2);
    }

    @Test
    void holdingBackLeavesANearForecastClipsAFarOneAndDropsAWildOne() {
        // The middle is 160, the spread 10, and the median distance from the middle 20.
        double reach = 4 * Math.hypot(10, 1.48 * 20);

        assertThat(Shown.of(lesson, HELD_BACK.with(GROUND, 200)).reading()).contains("200 counts in full");
        assertThat(Shown.of(lesson, HELD_BACK.with(GROUND, 400)).bar("Counted as"))
                .isCloseTo(160 + reach, within(0.01));
        assertThat(Shown.of(lesson, HELD_BACK).reading()).contains("600 is left out.");
        assertThat(Shown.of(lesson, HELD_BACK).bar("Plan")).isBetween(155.0, 170.0);
    }
}
