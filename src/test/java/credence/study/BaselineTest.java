package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.Cases;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.trust.Trust;
import credence.trust.TrustRule;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's wildfire case. Expected values are from its Tables I and II. */
class BaselineTest {
    private static final Scenario BASELINE = Cases.scenario("baseline");
    private static final List<Result> RUNS = IntStream.rangeClosed(1, 5)
            .mapToObj(seed -> Study.run(BASELINE.with(Input.SEED, seed)))
            .toList();

    @ParameterizedTest
    @CsvSource({"0, 0.58", "1, 0.43", "2, 0.72"})
    void learnedTrustIsThePapers(int region, double published) {
        assertThat(mean(run -> run.learned().in(region, 0))).isCloseTo(published, within(0.03));
        assertThat(RUNS).allMatch(run -> run.settled().get(region).isPresent());
    }

    @ParameterizedTest
    @CsvSource({"MR-DRO, 155790, 15", "Drone-DRO, 325110, 5", "Satellite-DRO, 775030, 5"})
    void lossesAreThePapers(String method, double published, double percent) {
        assertThat(mean(run -> run.comparison().stream()
                        .filter(standing -> standing.approach().name().equals(method))
                        .findFirst()
                        .orElseThrow()
                        .loss()
                        .mean()))
                .isCloseTo(published, withinPercentage(percent));
    }

    @Test
    void nothingSettlesInTenEvents() {
        assertThat(Study.run(BASELINE.with(Input.EVENTS, 10)).settled())
                .hasSize(3)
                .allMatch(Optional::isEmpty);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theAccuracyRuleReachesTheIdealTrust(int seed) {
        Trust learned = Study.run(BASELINE.with(Input.SEED, seed).with(Input.RULE, TrustRule.ACCURACY.ordinal()))
                .learned();
        assertThat(new double[] {learned.in(0, 0), learned.in(1, 0), learned.in(2, 0)})
                .containsExactly(new double[] {0.75, 0.333, 0.875}, within(0.01));
    }

    private static double mean(ToDoubleFunction<Result> figure) {
        return RUNS.stream().mapToDouble(figure).average().orElseThrow();
    }
}
