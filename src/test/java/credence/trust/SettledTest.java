package credence.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SettledTest {
    @Test
    void trustThatSwingsHasSettledOnlyByThePapersDefinition() {
        List<Trust> swinging = path(event -> event % 2 == 0 ? 0.3 : 0.7);

        assertThat(Settled.find(TrustRule.PAPER, swinging, 0).map(Settled::from))
                .contains(1);
        assertThat(Settled.find(TrustRule.ADAPTIVE, swinging, 0)).isEmpty();
        assertThat(Settled.find(TrustRule.CALIBRATED, swinging, 0)).isEmpty();
    }

    @Test
    void itSettlesAfterTheLastMoveOfMoreThanATenth() {
        Settled settled = Settled.find(TrustRule.CALIBRATED, path(event -> event == 14 ? 0.75 : 0.625), 0)
                .orElseThrow();

        assertThat(settled.from()).isEqualTo(16);
        assertThat(settled.low()).containsExactly(0.625, 0.375);
    }

    private static List<Trust> path(IntToDoubleFunction first) {
        return IntStream.range(0, 50)
                .mapToDouble(first)
                .mapToObj(trust -> Trust.of(new double[][] {{trust, 1 - trust}}))
                .toList();
    }
}
