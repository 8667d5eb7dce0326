package credence.teaching.game;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Scenario;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SampleAnswersTest {
    static List<String> samples() {
        return Samples.NAMES;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleIsKnownUnderAnotherNameUntilItsErrorsAreDrawnAgain(String name) {
        Scenario renamed = Samples.load(name)
                .withLabels(Labels.named("Mine"))
                .with(Input.SEED, 9)
                .with(Input.SAMPLES, 7);

        assertThat(SampleAnswers.sampleThatShows(renamed)).isPresent();
        if (!renamed.isRecorded()) {
            Scenario redrawn = SampleAnswers.withNewErrors(renamed, new SplittableRandom(1));
            assertThat(SampleAnswers.sampleThatShows(redrawn)).isEmpty();
            assertThat(redrawn.sources())
                    .allSatisfy(
                            source -> assertThat(List.of(source.relativeErrorAt(1, 0), source.relativeErrorAt(200, 1)))
                                    .allMatch(error -> error >= 0.6 && error <= 1.4));
        }
    }
}
