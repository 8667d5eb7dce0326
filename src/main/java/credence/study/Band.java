package credence.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The mean of some values, and the range that holds the middle 80% of them. */
public record Band(double mean, double low, double high) {
    /** @param values at least one */
    public static Band of(DoubleStream values) {
        double[] all = values.toArray();
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(all);
        return new Band(Arrays.stream(all).average().orElseThrow(), percentile.evaluate(10), percentile.evaluate(90));
    }
}
