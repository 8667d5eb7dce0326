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
}
