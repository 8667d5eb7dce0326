package credence.forecast;

import org.apache.commons.math3.special.Erf;

/** A forecast given as a mean and a standard deviation. A deviation of 0 is a forecast of one exact value. */
public record Normal(double mean, double sd, boolean statesSpread, boolean isAsStated) implements Forecast {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ASSUMED_SPREAD = 0.1;

    public Normal {
        if (!Double.isFinite(mean) || !Double.isFinite(sd) || sd < 0) {
            throw new IllegalArgumentException("Not a Normal forecast: mean " + mean + ", sd " + sd);
        }
    }

    public Normal(double mean, double sd) {
        this(mean, sd, true, false);
    }

    /** A forecast that came without a spread. It is given 10% of its size, and remembers that this was assumed. */
    public static Normal point(double value) {
        return new Normal(value, ASSUMED_SPREAD * Math.abs(value), false, false);
    }

    /** The standard Normal score of a probability in (0, 1). */
    public static double score(double level) {
        return ROOT_TWO * Erf.erfInv(2 * level - 1);
    }

    /** The standard Normal probability above a score. */
    static double tail(double z) {
        return Erf.erfc(z / ROOT_TWO) / 2;
    }

    @Override
    public double at(double z) {
        return mean + sd * z;
    }

    @Override
    public double spread() {
        return sd;
    }

    @Override
    public double chanceAbove(double amount) {
        if (sd == 0) {
            return mean > amount ? 1 : 0;
        }
        return tail((amount - mean) / sd);
    }

    @Override
    public Normal asStated(boolean chosen) {
        return new Normal(mean, sd, statesSpread, chosen);
    }

    @Override
    public Normal shift(double amount) {
        return amount == 0 ? this : new Normal(mean + amount, sd);
    }
}
