package credence.allocation;

import credence.forecast.BucketSort;
import credence.forecast.Draws;
import credence.forecast.Forecast;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * One region of a problem: its terms and its demand samples, in rising order. Immutable.
 *
 * <p>Samples of a forecast are computed when asked for, because most plans read only a few of them.
 */
public final class Need {
    private final Terms terms;
    private final int size;
    private final IntToDoubleFunction sample;

    private Need(Terms terms, int size, IntToDoubleFunction sample) {
        this.terms = terms;
        this.size = size;
        this.sample = sample;
    }

    /** @param samples in any order, at least one, all within the support */
    public static Need of(Terms terms, double... samples) {
        double[] sorted = BucketSort.sorted(samples);
        if (sorted.length == 0 || !(sorted[0] >= terms.minDemand() && sorted[sorted.length - 1] <= terms.maxDemand())) {
            throw new IllegalArgumentException(terms.name() + " needs one or more samples, all within its support");
        }
        return new Need(terms, sorted.length, index -> sorted[index]);
    }

    /** Samples a forecast at the given draws, clipped to the support. */
    public static Need drawn(Terms terms, Forecast forecast, Draws draws) {
        return new Need(terms, draws.size(), index -> terms.clip(forecast.at(draws.score(index))));
    }

    public Terms terms() {
        return terms;
    }

    /** The same samples on other terms, which must have the same support. */
    public Need withTerms(Terms newTerms) {
        return new Need(newTerms, size, sample);
    }

    public int size() {
        return size;
    }

    /** The sample of this rank, from 0 for the lowest. */
    public double sample(int rank) {
        return sample.applyAsDouble(rank);
    }

    /** A copy of the samples, rising. */
    public double[] samples() {
        double[] all = new double[size];
        Arrays.setAll(all, sample);
        return all;
    }

    public double mean() {
        // Counting from the first keeps the mean of equal samples exact.
        double first = sample(0);
        double sum = 0;
        for (int rank = 1; rank < size; rank++) {
            sum += sample(rank) - first;
        }
        return first + sum / size;
    }

    /** The same need with its samples computed once, for work that reads them all many times. */
    Need listed() {
        double[] all = samples();
        return new Need(terms, size, index -> all[index]);
    }
}
