package credence.study;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Cases;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Source;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DriftTest {
    private static final Scenario DRIFT = Cases.scenario("drift");

    @Test
    void trustRecoversAfterTheSourcesSwapTheirErrors() {
        assertThat(meanLoss(DRIFT, 21, 50)).isLessThanOrEqualTo(48_000);
        assertThat(meanLoss(DRIFT, 66, 100)).isLessThanOrEqualTo(48_000);
    }

    @Test
    void theMarginMakesUpForSourcesThatAllRunLow() {
        Scenario low = DRIFT.withSources(List.of(steady(0, List.of(0.8, 0.6, 0.7)), steady(1, List.of(0.7, 0.9, 0.8))));
        assertThat(meanLoss(low, 41, 100)).isLessThanOrEqualTo(48_000);
    }

    private static Source steady(int place, List<Double> errors) {
        Source source = DRIFT.sources().get(place);
        return new Source(source.name(), errors, source.initialTrust(), source.spread(), source.noise(), List.of());
    }

    private static double meanLoss(Scenario scenario, int from, int to) {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> Study.run(scenario.with(Input.SEED, seed)))
                .flatMap(run -> run.steps().subList(from - 1, to).stream())
                .mapToDouble(Step::loss)
                .average()
                .orElseThrow();
    }
}
