package credence.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A forecast of any shape: straight lines in z between its quantiles, extended past the outer ones. Immutable. */
public final class Quantiles implements Forecast {
    private static final double QUARTILE_SCORE = 0.6744897501960817;

    private final Levels levels;
    private final double[] values;
    private final boolean asStated;

    /** Takes over the array. */
    Quantiles(Levels levels, double[] values) {
        this(levels, values, false);
    }

    private Quantiles(Levels levels, double[] values, boolean asStated) {
        this.asStated = asStated;
        this.levels = levels;
        this.values = values;
    }

    /** @throws IllegalArgumentException unless there is one finite value a level, and they never go down */
    public static Quantiles of(Levels levels, double... values) {
        if (values.length != levels.size()) {
            throw new IllegalArgumentException(
                    values.length + " quantiles were given for " + levels.size() + " levels");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || (i > 0 && values[i] < values[i - 1])) {
                throw new IllegalArgumentException(
                        "Quantiles must be finite and never go down: " + Arrays.toString(values));
            }
        }
        return new Quantiles(levels, values.clone());
    }

    public Levels levels() {
        return levels;
    }

    public double value(int index) {
        return values[index];
    }

    @Override
    public double at(double z) {
        double[] scores = levels.scores;
        int below = levels.countUpTo(z);
        if (below > 0 && scores[below - 1] == z) {
            return values[below - 1];
        }
        int upper = Math.max(1, Math.min(scores.length - 1, below));
        double slope = (values[upper] - values[upper - 1]) / (scores[upper] - scores[upper - 1]);
        return values[upper - 1] + slope * (z - scores[upper - 1]);
    }

    @Override
    public double spread() {
        return Math.max(0, at(QUARTILE_SCORE) - at(-QUARTILE_SCORE)) / (2 * QUARTILE_SCORE);
    }

    @Override
    public double chanceAbove(double amount) {
        int upper = 1;
        while (upper < values.length - 1 && values[upper] <= amount) {
            upper++;
        }
        double rise = values[upper] - values[upper - 1];
        if (rise == 0) {
            return values[upper] > amount ? 1 : 0;
        }
        double[] scores = levels.scores;
        return Normal.tail(
                scores[upper - 1] + (amount - values[upper - 1]) / rise * (scores[upper] - scores[upper - 1]));
    }

    @Override
    public Quantiles shift(double amount) {
        if (amount == 0) {
            return this;
        }
        double[] moved = new double[values.length];
        Arrays.setAll(moved, i -> values[i] + amount);
        return new Quantiles(levels, moved);
    }

    @Override
    public boolean isAsStated() {
        return asStated;
    }

    @Override
    public Quantiles asStated(boolean chosen) {
        return new Quantiles(levels, values, chosen);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantiles that
                && asStated == that.asStated
                && levels.equals(that.levels)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * levels.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "Quantiles" + Arrays.toString(values) + " at " + levels;
    }
}
