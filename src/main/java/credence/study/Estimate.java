package credence.study;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** A mean with its standard error. The mean is NaN with no values, and the error with fewer than two. */
public record Estimate(double mean, double standardError, int count) {
    private static final int TABULATED = 1024;
    private static final Map<Integer, Double> CRITICAL_VALUES = new ConcurrentHashMap<>();

    /** Values that are NaN are left out. */
    public static Estimate of(DoubleStream values) {
        double[] known = values.filter(value -> !Double.isNaN(value)).toArray();
        double mean = Arrays.stream(known).average().orElse(Double.NaN);
        return new Estimate(
                mean,
                known.length < 2 ? Double.NaN : Math.sqrt(new Variance().evaluate(known, mean) / known.length),
                known.length);
    }

    /**
     * The mean of values in time order, whose neighbours may be alike. The error is Newey and West's, with Bartlett
     * weights over ⌊4·(n/100)^(2/9)⌋ lags, and never less than that of independent values. NaN is left out.
     */
    public static Estimate ofSeries(double... values) {
        double[] known =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        Estimate independent = of(Arrays.stream(known));
        int count = known.length;
        int lags = (int) (4 * Math.pow(count / 100.0, 2.0 / 9));
        double extra = 0;
        for (int lag = 1; lag <= lags; lag++) {
            double products = 0;
            for (int place = lag; place < count; place++) {
                products += (known[place] - independent.mean) * (known[place - lag] - independent.mean);
            }
            extra += 2 * (1 - lag / (lags + 1.0)) * products / (count - 1) / count;
        }
        return extra > 0
                ? new Estimate(independent.mean, Math.sqrt(Math.pow(independent.standardError, 2) + extra), count)
                : independent;
    }

    /** One value an event: a series if they are records, and independent if they are simulated. Internal. */
    public static Estimate ofEvents(double[] values, boolean recorded) {
        return recorded ? ofSeries(values) : of(Arrays.stream(values));
    }

    /** Half the width of Student's 95% interval. */
    public double margin() {
        return count < 2
                ? Double.NaN
                : standardError
                        * CRITICAL_VALUES.computeIfAbsent(
                                Math.min(count - 1, TABULATED),
                                freedom -> new TDistribution(null, freedom).inverseCumulativeProbability(0.975));
    }

    public double low() {
        return mean - margin();
    }

    public double high() {
        return mean + margin();
    }

    /** The mean with its 95% interval, where it has one: "$12k ($9k to $15k)". */
    public String describe(DoubleFunction<String> format) {
        return format.apply(mean) + (count < 2 ? "" : " (" + format.apply(low()) + " to " + format.apply(high()) + ")");
    }

    /** Whether the 95% interval leaves out 0. */
    public boolean isClear() {
        return low() > 0 || high() < 0;
    }

    /** Like {@link #isClear}, for an estimate picked from so many, which share the 5% (Bonferroni). Internal. */
    public boolean isClearAmong(int estimates) {
        return isClear()
                && (estimates <= 1
                        || standardError == 0
                        || new TDistribution(null, count - 1).cumulativeProbability(-Math.abs(mean) / standardError)
                                < 0.025 / estimates);
    }
}
