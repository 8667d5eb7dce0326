package credence.teaching.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.forecast.Normal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EventLessonTest {
    private final Lesson lesson = new EventLesson();

    static DoubleStream spreads() {
        return Arrays.stream(Shown.values(EventLesson.SPREAD));
    }

    @Test
    void theFourStepsRevealOneEventInTurn() {
        List<Shown> steps = IntStream.range(0, 4)
                .mapToObj(step -> Shown.of(lesson, Dials.START.with(EventLesson.STEP, step)))
                .toList();
        assertThat(steps.get(0).bar("Plan")).isNaN();
        assertThat(steps.get(1).bar("Demand")).isNaN();
        Shown observed = steps.get(2);
        double demand = observed.bar("Demand");
        assertThat(observed.bar("Drone")).isCloseTo(1.1 * demand, within(1e-9));
        assertThat(observed.bar("Satellite")).isCloseTo(0.7 * demand, within(1e-9));
        assertThat(observed.bar("Fused")).isCloseTo(0.9 * demand, within(1e-9));
        Normal fused = new Normal(0.9 * demand, 0.01 * Math.hypot(1.1, 0.7) * demand);
        assertThat(observed.bar("Plan")).isCloseTo(fused.quantile(5.0 / 6), within(0.02));
        assertThat(observed.reading())
                .contains("short and loses " + Classroom.money(5000 * (demand - observed.bar("Plan"))));
        assertThat(steps.get(3).bar("Drone +")).isLessThan(steps.get(3).bar("Drone −"));
    }

    @ParameterizedTest
    @MethodSource("spreads")
    void theUpdateShownIsTheOneThatTheRuleMakes(double spread) {
        North north = North.withSpread(spread);
        for (int event = 0; event < 50; event++) {
            double drone = north.stepped(event, North.DRONE);
            assertThat(drone / (drone + north.stepped(event, North.SATELLITE)))
                    .isCloseTo(north.trust(event + 1).in(0, North.DRONE), within(1e-12));
        }
    }

    @Test
    void whileThePlanIsShortBothTrustsRiseEachByItsOwnForecast() {
        North north = North.withSpread(0);
        double drone = north.stepped(0, North.DRONE) - 0.5;
        double satellite = north.stepped(0, North.SATELLITE) - 0.5;
        assertThat(satellite).isPositive();
        assertThat(drone / satellite).isCloseTo(1.1 / 0.7, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("spreads")
    void theRuleStopsNearSixTenthsWithEveryPlanShort(double spread) {
        North north = North.withSpread(spread);
        assertThat(Shown.answer(lesson)).isEqualTo("Near 0.6");
        assertThat(north.ideal()).isCloseTo(0.75, within(1e-12));
        assertThat(north.trust(50).in(0, North.DRONE)).isCloseTo(0.6, within(0.05));
        assertThat(north.result().steps())
                .allMatch(step -> step.plan().amount(0) < step.actual().in(0));
    }

    @ParameterizedTest
    @MethodSource("spreads")
    void theBlendWithNoBiasIsTheCheapestOnlyWithoutSafetyStock(double spread) {
        North north = North.withSpread(spread);
        DoubleUnaryOperator loss = north.lossByTrust();
        String reading = lesson.draw(lesson.question().proof().with(EventLesson.SPREAD, spread))
                .reading();
        assertThat(loss.applyAsDouble(north.cheapest())).isLessThan(1);
        if (spread == 0) {
            assertThat(loss.applyAsDouble(0.75)).isLessThan(1);
            assertThat(reading).contains("also the cheapest");
        } else {
            assertThat(north.cheapest()).isLessThan(0.74);
            assertThat(loss.applyAsDouble(0.75)).isGreaterThan(1000);
            assertThat(reading).contains("cheaper still");
        }
    }
}
