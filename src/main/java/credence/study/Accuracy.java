package credence.study;

import credence.forecast.Forecast;
import credence.forecast.Normal;
import org.jspecify.annotations.Nullable;

/**
 * How a source's forecasts compared with the outcomes. Any share is NaN where there is nothing to take it of.
 *
 * @param bias the sum of its medians over the sum of demand, less 1: 0.1 is 10% high
 * @param error the sum of its medians' absolute misses over the sum of demand
 * @param coverage the share of outcomes for which it gave a forecast
 * @param hitRate the share of outcomes inside its 90% interval
 */
public record Accuracy(double bias, double error, double coverage, double hitRate) {
    /** Running sums for one source, in one region or in all. */
    static final class Tally {
        private static final double NINETY_PERCENT = Normal.score(0.95);

        private double demand;
        private double miss;
        private double absoluteMiss;
        private int asked;
        private int answered;
        private int hits;

        /** Adds to both, reading the forecast once. */
        static void add(@Nullable Forecast forecast, double actual, Tally one, Tally other) {
            one.asked++;
            other.asked++;
            if (forecast != null) {
                double off = forecast.median() - actual;
                boolean hit = forecast.at(-NINETY_PERCENT) <= actual && actual <= forecast.at(NINETY_PERCENT);
                one.answer(actual, off, hit);
                other.answer(actual, off, hit);
            }
        }

        private void answer(double actual, double off, boolean hit) {
            answered++;
            demand += actual;
            miss += off;
            absoluteMiss += Math.abs(off);
            hits += hit ? 1 : 0;
        }

        Accuracy total() {
            double scale = demand > 0 ? demand : Double.NaN;
            return new Accuracy(
                    miss / scale, absoluteMiss / scale, (double) answered / asked, (double) hits / answered);
        }
    }
}
