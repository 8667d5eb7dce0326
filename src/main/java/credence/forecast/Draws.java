package credence.forecast;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Rising Normal scores. A quantile function keeps their order, so samples made from them need no sorting. */
public final class Draws {
    private final double[] scores;

    private Draws(double[] scores) {
        this.scores = scores;
    }

    public static Draws stratified(int count) {
        double[] scores = new double[count];
        Arrays.setAll(scores, i -> Normal.score((i + 0.5) / count));
        return new Draws(scores);
    }

    public static Draws random(int count, SplittableRandom random) {
        double[] scores = new double[count];
        Arrays.setAll(scores, i -> random.nextGaussian());
        return new Draws(BucketSort.sorted(scores));
    }

    public int size() {
        return scores.length;
    }

    public double score(int index) {
        return scores[index];
    }
}
