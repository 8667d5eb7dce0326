package credence.trust.calibrated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Each step on numbers small enough to work by hand; the working stands beside each value. */
class StepsTest {
    private static final Offset<Double> CLOSE = within(1e-9);
    private static final double NONE = Double.NaN;

    @Test
    void aSteadyBiasIsRemovedAtTheSecondOutcome() {
        BiasCorrection bias = new BiasCorrection(1, 1, 1);
        bias.add(0, 0, 148, 98, 2);
        assertThat(bias.factors()).containsExactly(1);

        bias.add(0, 0, 298, 198, 2);
        assertThat(bias.factors()[0]).isCloseTo(100.0 / 150, within(1e-6));
    }

    @Test
    void aNoisyBiasIsShrunkOverallAndThenByRegion() {
        BiasCorrection bias = new BiasCorrection(2, 1, 1);
        double[][] errors = {{0.1, 0.3}, {0.5, 0.7}};
        for (int region = 0; region < 2; region++) {
            for (double error : errors[region]) {
                bias.add(region, 0, 100 * Math.exp(error) - 1, 99, 1);
            }
        }

        // v = 0.02 and n = 2. Overall: 0.4 · 0.32 / 0.52 = 16/65. The regions depart from it by −3/65 and 23/65.
        double first = 16.0 / 65 - 3.0 / 65 * 18 / (18 + 845);
        double second = 16.0 / 65 + 23.0 / 65 * 1058 / (1058 + 845);
        assertThat(bias.factors()).containsExactly(new double[] {Math.exp(-first), Math.exp(-second)}, CLOSE);
    }

    @Test
    void aForecastIsClippedToTheReachAndLeftOutPastThree() {
        double[][] forecasts = table(exact(100), exact(110), exact(200));
        Consensus consensus = new Consensus(forecasts, 3, NONE, 0);

        // The middle is 110, and the median distance from it 10, so the reach is 4 · 14.8 = 59.2.
        assertThat(consensus.clip(new boolean[3])).isTrue();
        assertThat(forecasts[0][CommonLevels.MEDIAN]).isEqualTo(100);
        assertThat(forecasts[2][CommonLevels.MEDIAN]).isCloseTo(169.2, CLOSE);
        assertThat(consensus.leavesOut(287.5)).isFalse();
        assertThat(consensus.leavesOut(287.7)).isTrue();
    }

    @Test
    void theLastOutcomeBreaksATieBetweenTwoSourcesOnly() {
        double[][] two = table(exact(100), exact(5000));
        assertThat(new Consensus(two, 2, NONE, 3).leavesOut(5000)).isFalse();

        // The votes are 100, 100 and 5,000, so only the floor is left in the reach: 4 · 3.
        new Consensus(two, 2, 100, 3).clip(new boolean[2]);
        assertThat(two[1][CommonLevels.MEDIAN]).isCloseTo(112, CLOSE);
        assertThat(new Consensus(table(exact(1), exact(2), exact(9)), 3, 9, 0).centre())
                .isEqualTo(2);
    }

    @Test
    void weightFollowsTheRelativeMissAndAbsenceIsNeutral() {
        RelativeMiss record = new RelativeMiss(1, 3, 1);
        for (int event = 0; event < 3; event++) {
            record.add(0, new double[] {110, 70, NONE}, 100);
        }

        // Misses of 10 and 30 against a mean of 20, to the power −3 · 3 / 6.
        assertThat(record.weights()).containsExactly(new double[] {Math.pow(0.5, -1.5), Math.pow(1.5, -1.5), 1}, CLOSE);
    }

    @Test
    void aRegionBorrowsTwentyEventsFromEverywhere() {
        RelativeMiss record = new RelativeMiss(2, 2, 1);
        record.add(0, new double[] {110, 130}, 100);
        record.add(1, new double[] {130, 110}, 100);

        // Everywhere the miss is 1. Here it is (10 + 20 · 20) / (20 + 20 · 20), to the power −3 / 4.
        assertThat(record.weights()[0]).isCloseTo(Math.pow(410.0 / 420, -0.75), CLOSE);
    }

    @Test
    void fusionAveragesTheCorrectedQuantilesByWeight() {
        PresentForecasts panel = new PresentForecasts(2);
        panel.fill(event(NONE, new Normal(100, 20), new Normal(240, 40)), 0, new double[] {0.5, 0.5});

        Blend.Fused fused = new Blend(2, new double[] {1, 0.5}, new double[] {3, 1}).fuse(panel, NONE, 0);

        // 100 ± 20 and 120 ± 20 at three to one are 105 ± 20, from which the medians lie 5 and 15 away.
        assertThat(fused.median()).isCloseTo(105, CLOSE);
        assertThat(fused.values()[CommonLevels.COUNT - 2]).isCloseTo(105 + 20 * 1.959964, within(1e-4));
        assertThat(fused.disagreement()).isCloseTo(Math.sqrt(0.75 * 25 + 0.25 * 225), CLOSE);
    }

    @Test
    void theBlendWithHalfTheErrorGets256TimesTheShare() {
        BlendMix mix = new BlendMix();
        assertThat(mix.quickShare()).isEqualTo(0.5);

        mix.add(20, 0);
        assertThat(mix.quickShare()).isEqualTo(1);
        mix.add(1, 10);
        assertThat(mix.quickShare()).isCloseTo(256.0 / 257, CLOSE);
    }

    @Test
    void aMissThatRepeatsIsCarriedOver() {
        CarryOver carryOver = new CarryOver(1);
        Residuals two = Residuals.of(new double[] {20}, new double[] {10});
        carryOver.add(two, carryOver.prediction(), 100);
        assertThat(carryOver.prediction().residual(0)).isZero();

        // Σx² = Σxy = 4 over 1.97 events, so the ridge is 2 · 5 / 1.97.
        carryOver.add(two, carryOver.prediction(), 100);
        assertThat(carryOver.prediction().residual(0)).isCloseTo(2 * 4 / (4 + 10 / 1.97), CLOSE);

        for (int event = 0; event < 50; event++) {
            carryOver.add(two, carryOver.prediction(), 100);
        }
        assertThat(carryOver.prediction().residual(0)).isCloseTo(2 * 0.6, CLOSE);
    }

    @Test
    void aMissThatAlternatesIsNot() {
        CarryOver carryOver = new CarryOver(1);
        for (int event = 0; event < 10; event++) {
            carryOver.add(
                    Residuals.of(new double[] {event % 2 == 0 ? 20 : -20}, new double[] {10}),
                    carryOver.prediction(),
                    100);
        }
        assertThat(carryOver.prediction().residual(0)).isCloseTo(0, CLOSE);
    }

    @Test
    void theWidthFollowsTheErrorsSeen() {
        ErrorWidth width = new ErrorWidth(2);
        width.add(
                Residuals.of(new double[] {10, -30}, new double[] {10, 10}),
                CarryOver.Prediction.none(2),
                width.shape());
        ErrorWidth.Shape shape = width.shape();

        // Two equal regions are worth 2 / 1.5 residuals, and their sizes 1 and 3 have the mean 2.
        assertThat(shape.weight()).isCloseTo(4.0 / 49, CLOSE);
        assertThat(shape.sd()).isCloseTo(2.5, CLOSE);
        assertThat(shape.factors()).containsExactly(new double[] {17.0 / 18, 19.0 / 18}, CLOSE);
        assertThat(shape.offset(0, 2, 7, 10)).isCloseTo(45.0 / 49 * 7 + 4.0 / 49 * 25 * 17 / 18 * 2.4 / 1.1, CLOSE);
    }

    @Test
    void withNoHistoryDisagreementIsTheSpread() {
        Forecast belief = first(new double[] {1, 1, 1}, exact(6), exact(12), exact(18));

        assertThat(belief.median()).isCloseTo(12, CLOSE);
        assertThat(belief.spread()).isCloseTo(Math.sqrt(72.0 / 3), CLOSE);
    }

    @Test
    void theFirstPlanUsesTheInitialTrust() {
        assertThat(first(new double[] {0.75, 0.25}, new Normal(100, 9), new Normal(120, 9))
                        .median())
                .isCloseTo(105, CLOSE);
    }

    @Test
    void aSourceWithNoInitialTrustIsHeardOnlyWhenAlone() {
        Calibrator calibrator = new Calibrator(new double[][] {{1, 0, 0}});
        for (int outcome = 0; outcome < 200; outcome++) {
            learn(calibrator, event(100, exact(100 + 50 * (outcome % 2)), exact(100), exact(100)));
        }
        Calibration learned = calibrator.calibration().frozen();

        assertThat(learned.trust(0)).containsExactly(1, 0, 0);
        assertThat(belief(learned, exact(9000), exact(100), exact(100)))
                .isEqualTo(belief(learned, exact(9000), null, null));
        assertThat(belief(learned, null, exact(80), null).median()).isCloseTo(80, CLOSE);
    }

    @Test
    void useAsStatedExemptsAForecastFromStepTwo() {
        double[] equal = {1, 1, 1};
        assertThat(first(equal, exact(100), exact(110), exact(3000)).median()).isCloseTo(105, CLOSE);
        assertThat(first(equal, exact(100), exact(110), exact(3000).asStated(true))
                        .median())
                .isCloseTo(1070, CLOSE);
    }

    @Test
    void withoutAnySpreadTheUnitOfErrorGrowsMoreSlowlyThanTheForecast() {
        Calibrator calibrator = new Calibrator(new double[][] {{1}});
        learn(calibrator, event(100, Normal.point(100)));
        Calibration learned = calibrator.calibration();

        assertThat(learned.read(event(NONE, Normal.point(1000)))[0].unit)
                .isCloseTo(Math.hypot(0.1 * Math.pow(1000, 0.7) * Math.pow(100, 0.3), 2), CLOSE);
        assertThat(learned.read(event(NONE, new Normal(1000, 100)))[0].unit)
                .isCloseTo(Math.hypot(100, 2), within(0.01));
    }

    private static Forecast first(double[] initialTrust, Forecast... forecasts) {
        return belief(new Calibrator(new double[][] {initialTrust}).calibration(), forecasts);
    }

    private static Forecast belief(Calibration calibration, Forecast... forecasts) {
        return calibration.read(event(NONE, forecasts))[0].belief();
    }

    private static void learn(Calibrator calibrator, Event event) {
        Calibration used = calibrator.calibration();
        calibrator.learn(event, used, used.read(event));
    }

    private static Event event(double actual, Forecast... forecasts) {
        return new Event("1", new double[] {actual}, forecasts.length, (region, source) -> forecasts[source]);
    }

    private static Forecast exact(double value) {
        return new Normal(value, 0);
    }

    private static double[][] table(Forecast... forecasts) {
        return Arrays.stream(forecasts)
                .map(forecast -> {
                    double[] values = new double[CommonLevels.COUNT];
                    CommonLevels.tabulate(forecast, values);
                    return values;
                })
                .toArray(double[][]::new);
    }
}
