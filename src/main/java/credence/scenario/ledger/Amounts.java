package credence.scenario.ledger;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An amount for some regions, and NaN for the others. Most events have none, which takes no memory. Immutable. */
public final class Amounts {
    public static final Amounts NONE = new Amounts(new double[0]);

    private final double[] values;

    private Amounts(double[] values) {
        this.values = values;
    }

    public static Amounts of(int regions, IntToDoubleFunction amount) {
        // Adding 0 turns a solver's -0 into the 0 that a file reads back.
        double[] values = IntStream.range(0, regions)
                .mapToDouble(region -> amount.applyAsDouble(region) + 0.0)
                .toArray();
        for (double value : values) {
            if (value < 0 || Double.isInfinite(value)) {
                throw new IllegalArgumentException("An amount must be 0 or more, not " + value);
            }
        }
        return Arrays.stream(values).allMatch(Double::isNaN) ? NONE : new Amounts(values);
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    public double in(int region) {
        return isEmpty() ? Double.NaN : values[region];
    }

    public Amounts times(double factor) {
        return of(values.length, region -> factor * in(region));
    }

    public double total() {
        return Arrays.stream(values).filter(Double::isFinite).sum();
    }

    /** These amounts with one replaced or, with NaN, removed. */
    public Amounts with(int regions, int changed, double amount) {
        return of(regions, region -> region == changed ? amount : in(region));
    }

    /** Whether they are for this many regions. */
    boolean fits(int regions) {
        return isEmpty() || values.length == regions;
    }

    /** The amounts of the given regions, by their present positions; -1 makes one with none. */
    public Amounts select(int[] regions) {
        return of(regions.length, place -> regions[place] < 0 ? Double.NaN : in(regions[place]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Amounts that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
