package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.Cases;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.Change;
import credence.scenario.Input;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Source;
import credence.scenario.Timeline;
import credence.trust.TrustRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StudyTest {
    private static final Scenario WORLD = Cases.scenario("drift").with(Input.BUDGET, 470);
    private static final List<Event> EVENTS =
            IntStream.range(0, 24).mapToObj(new Timeline(WORLD)::event).toList();

    @ParameterizedTest
    @CsvSource({"ADAPTIVE, 0", "ADAPTIVE, 2", "ACCURACY, 0", "PAPER, 0", "PAPER, 3"})
    void aPlanNeverDependsOnItsOwnOutcomeOrALaterOne(TrustRule rule, int delay) {
        Scenario scenario =
                WORLD.withRecords(EVENTS).with(Input.RULE, rule.ordinal()).with(Input.DELAY, delay);
        List<Step> plain = Study.run(scenario).steps();
        for (int changed = 0; changed < 12; changed++) {
            List<Event> other = new ArrayList<>(EVENTS);
            for (int place = changed; place < other.size(); place++) {
                other.set(place, new Event("x" + place, new double[] {1, 900, 3}, 2, EVENTS.get(place)::forecast));
            }
            List<Step> steps = Study.run(scenario.withRecords(other)).steps();
            for (int place = 0; place <= changed + delay; place++) {
                assertThat(steps.get(place).plan().amounts())
                        .containsExactly(plain.get(place).plan().amounts());
            }
            int informed = changed + delay + 1;
            assertThat(steps.get(informed).plan().amounts())
                    .isNotEqualTo(plain.get(informed).plan().amounts());
        }
    }

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void trustStaysOnTheSimplexWithPerfectAbsentAndSilentSources(TrustRule rule) {
        Random random = new Random(4);
        List<Event> events = new ArrayList<>();
        for (int place = 0; place < 40; place++) {
            double[] actual = {random.nextInt(50), 0, place % 3 == 0 ? Double.NaN : 1e12};
            events.add(new Event("e" + place, actual, 3, (region, source) -> switch (source) {
                case 0 ->
                    region == 2 && random.nextBoolean() ? null : new Normal(region == 2 ? 1e12 : actual[region], 0);
                case 1 -> null;
                default -> random.nextBoolean() ? null : new Normal(0, 0);
            }));
        }
        Result result = Study.run(new Records(List.of("A", "B", "C"), List.of("Perfect", "Absent", "Zero"), events)
                .toScenario("Extremes")
                .with(Input.RULE, rule.ordinal()));
        for (Step step : result.steps()) {
            for (int region = 0; region < 3; region++) {
                assertThat(Arrays.stream(step.trust().row(region)).sum()).isCloseTo(1, within(1e-12));
                assertThat(step.trust().margin(region)).isFinite();
            }
        }
        assertThat(result.comparison())
                .allMatch(standing -> Double.isFinite(standing.loss().mean()));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no forecast"));
    }

    @Test
    void costsAndTheBudgetDoNotChangeTheDemandsDrawn() {
        Timeline other = new Timeline(
                WORLD.with(Input.BUDGET, 5).with(Input.UNMET_COST, 1).with(Input.SAMPLES, 7));
        assertThat(IntStream.range(0, EVENTS.size()).mapToObj(other::event)).containsExactlyElementsOf(EVENTS);
        assertThat(new Timeline(WORLD.with(Input.SEED, 2)).event(0)).isNotEqualTo(EVENTS.get(0));
    }

    @Test
    void everyMethodIsComparedAndNoneBeatsForesight() {
        Result result = Study.run(WORLD);
        assertThat(result.approaches())
                .extracting(Approach::name)
                .containsExactly(
                        "MR-DRO",
                        "Equal trust",
                        "Margin only",
                        "Drone-DRO",
                        "Drone-SP",
                        "Satellite-DRO",
                        "Satellite-SP",
                        "Perfect foresight");
        assertThat(result.approaches())
                .extracting(approach -> approach.label(WORLD))
                .containsExactly(
                        "Learned trust (MR-DRO)",
                        "Equal trust",
                        "Equal trust with margin",
                        "Drone alone",
                        "Drone alone, no radius",
                        "Satellite alone",
                        "Satellite alone, no radius",
                        "Perfect foresight");
        for (Step step : result.tests()) {
            double forced = step.outcomes().get(7).loss();
            assertThat(step.outcomes()).allMatch(outcome -> outcome.loss() >= forced - 1e-6);
        }
    }

    @Test
    void aChangeMovesTheErrorInAStraightLine() {
        Source source = Source.standard("S", 1, 1).withChanges(List.of(new Change(10, 3, List.of(2.0))));
        assertThat(IntStream.of(9, 10, 12, 13, 50)
                        .mapToDouble(event -> source.relativeErrorAt(event, 0))
                        .toArray())
                .containsExactly(1, 1.25, 1.75, 2, 2);
    }

    @Test
    void aCancelledRunStopsAtOnce() {
        AtomicLong reached = new AtomicLong();
        Progress stopAtFive = new Progress() {
            @Override
            public void report(long done, long total) {
                reached.set(done);
            }

            @Override
            public boolean isCancelled() {
                return reached.get() >= 5;
            }
        };
        assertThatThrownBy(() -> Study.run(WORLD, stopAtFive)).isInstanceOf(CancellationException.class);
        assertThat(reached).hasValue(5);
    }

    @Test
    void theHeadlineSaysSoWhenLearnedTrustDoesNotWin() {
        Scenario perfectDrone = new Setting(Input.RELATIVE_ERROR, Setting.ALL, 0)
                .write(Cases.scenario("baseline").with(Input.EVENTS, 2), 1);
        assertThat(Findings.headline(Study.run(perfectDrone))).contains("does not win here", "Drone alone loses");
    }

    @Test
    void aPlanWithNoSensibleSizeIsWarnedOf() {
        Scenario free = WORLD.with(Input.EVENTS, 2).with(Input.ORDER, 2).with(Input.SURPLUS_COST, 0);
        assertThat(Study.run(free).warnings()).noneMatch(warning -> warning.contains("more is always better"));
        assertThat(Study.run(free.with(Input.BUDGET, Double.POSITIVE_INFINITY)).warnings())
                .anyMatch(warning -> warning.contains("more is always better"));
    }
}
