package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void neighboursThatAreAlikeWidenTheError() {
        // Four values have one lag. The squares sum to 4 and the neighbours' products to 1: (4 + 2 · ½ · 1) / (3 · 4).
        assertThat(Estimate.ofSeries(1, 1, Double.NaN, 3, 3).standardError())
                .isCloseTo(Math.sqrt(5.0 / 12), within(1e-12));
    }

    @Test
    void neighboursThatAlternateDoNotNarrowIt() {
        assertThat(Estimate.ofSeries(1, 3, 1, 3)).isEqualTo(Estimate.of(DoubleStream.of(1, 3, 1, 3)));
    }

    @Test
    void aLeadThatComesFromOneStretchIsWithinChance() {
        double[] lead =
                IntStream.range(0, 80).mapToDouble(event -> event < 6 ? 1 : 0).toArray();

        assertThat(Estimate.ofEvents(lead, false).isClear()).isTrue();
        assertThat(Estimate.ofEvents(lead, true).isClear()).isFalse();
    }

    @Test
    void theLargestOfManyGapsNeedsMoreEvidence() {
        Estimate gap = new Estimate(2.3, 1, 100);

        assertThat(gap.isClearAmong(1)).isTrue();
        assertThat(gap.isClearAmong(3)).isFalse();
    }
}
