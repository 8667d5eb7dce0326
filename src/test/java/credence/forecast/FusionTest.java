package credence.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FusionTest {
    @Test
    void aScoreIsPlacedAmongAnyLevels() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            Levels levels = Levels.of(random.doubles(2 + round % 40)
                    .map(level -> level * level * level)
                    .sorted()
                    .toArray());
            DoubleStream.concat(Arrays.stream(levels.scores), random.doubles(50, -9, 9))
                    .forEach(z -> assertThat(levels.countUpTo(z))
                            .isEqualTo(Arrays.stream(levels.scores)
                                    .filter(score -> score <= z)
                                    .count()));
        }
    }

    private static final double[] TRUST = {0.25, 0.75};
    private static final Forecast[] NORMALS = {new Normal(100, 16), new Normal(200, 4)};

    @Test
    void independentErrorsAddInSquares() {
        assertThat(Fusion.INDEPENDENT.fuse(NORMALS, TRUST)).isEqualTo(new Normal(175, 5));
    }

    @Test
    void errorsThatMoveTogetherAddPlainly() {
        assertThat(Fusion.QUANTILE.fuse(NORMALS, TRUST)).isEqualTo(new Normal(175, 7));
    }

    @Test
    void quantileFusionIsTheWeightedSumAtEveryScore() {
        Forecast[] mixed = {
            Quantiles.of(Levels.of(0.1, 0.5, 0.9), 10, 12, 40),
            Quantiles.of(Levels.of(0.25, 0.5, 0.6, 0.99), 0, 0, 5, 90),
            new Normal(20, 3),
            null
        };
        Forecast fused = Fusion.QUANTILE.fuse(mixed, new double[] {0.2, 0.5, 0.3, 0});
        for (double z = -4; z <= 4; z += 0.13) {
            assertThat(fused.at(z))
                    .isCloseTo(0.2 * mixed[0].at(z) + 0.5 * mixed[1].at(z) + 0.3 * mixed[2].at(z), within(1e-9));
        }
    }

    @Test
    void quantilesOfANormalBehaveAsItDoesEvenPastTheirEnds() {
        Normal normal = new Normal(50, 10);
        Forecast given = Quantiles.of(Levels.of(0.2, 0.7), normal.quantile(0.2), normal.quantile(0.7));
        assertThat(given.spread()).isCloseTo(10, within(1e-9));
        // 1.959964 and 0.02275 are from a Normal table.
        assertThat(given.quantile(0.975)).isCloseTo(69.59964, within(1e-5));
        assertThat(given.chanceAbove(70)).isCloseTo(0.02275, within(1e-5));
    }
}
