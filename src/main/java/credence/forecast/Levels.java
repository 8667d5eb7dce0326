package credence.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The probabilities at which a forecast's quantiles are given. Share one among forecasts: it saves memory and time. */
public final class Levels {
    private static final int REACH = 3;
    private static final int STEPS_A_SCORE = 10;

    private final double[] levels;
    final double[] scores;
    /** For each step of the score from −{@link #REACH}, a level to start searching from. Plans look up millions of scores. */
    private final int[] searchFrom = new int[2 * REACH * STEPS_A_SCORE];

    private Levels(double[] levels) {
        this.levels = levels;
        this.scores = Arrays.stream(levels).map(Normal::score).toArray();
        for (int i = 0; i < scores.length; i++) {
            if (!Double.isFinite(scores[i]) || (i > 0 && scores[i] <= scores[i - 1])) {
                throw new IllegalArgumentException(
                        "Quantile levels must rise and lie between 0 and 1: " + Arrays.toString(levels));
            }
        }
        for (int step = 1; step < searchFrom.length; step++) {
            int level = searchFrom[step - 1];
            // A step early, so that rounding in a look-up never starts past the answer.
            while (level < scores.length && scores[level] <= (step - 1.0) / STEPS_A_SCORE - REACH) {
                level++;
            }
            searchFrom[step] = level;
        }
    }

    /** @throws IllegalArgumentException unless there are two or more levels, rising, inside (0, 1) */
    public static Levels of(double... levels) {
        if (levels.length < 2) {
            throw new IllegalArgumentException("A forecast needs at least two quantile levels");
        }
        return new Levels(levels.clone());
    }

    public int size() {
        return levels.length;
    }

    public double get(int index) {
        return levels[index];
    }

    /** How many of the levels have a score of at most {@code z}. */
    int countUpTo(double z) {
        int count = searchFrom[Math.max(0, Math.min(searchFrom.length - 1, (int) ((z + REACH) * STEPS_A_SCORE)))];
        while (count < scores.length && scores[count] <= z) {
            count++;
        }
        return count;
    }

    Levels union(Levels other) {
        if (equals(other)) {
            return this;
        }
        // Levels a rounding error apart have one score, and count once.
        Map<Double, Double> byScore = new TreeMap<>();
        for (Levels each : List.of(this, other)) {
            for (int i = 0; i < each.size(); i++) {
                byScore.putIfAbsent(each.scores[i], each.levels[i]);
            }
        }
        return byScore.size() == size()
                ? this
                : new Levels(
                        byScore.values().stream().mapToDouble(level -> level).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Levels that && Arrays.equals(levels, that.levels));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }

    @Override
    public String toString() {
        return Arrays.toString(levels);
    }
}
