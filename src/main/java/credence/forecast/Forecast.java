package credence.forecast;

/**
 * A belief about one region's demand: a quantile function that never goes down and is piecewise linear in the Normal
 * score z. Values may be negative; samples are clipped to a region's support later.
 */
public sealed interface Forecast permits Normal, Quantiles {
    /** The demand at Normal score {@code z}. */
    double at(double z);

    /** The interquartile range over 1.349, which is the standard deviation of a Normal forecast. */
    double spread();

    /** The probability that demand is above {@code amount}. */
    double chanceAbove(double amount);

    /** The same forecast, moved up by {@code amount}. */
    Forecast shift(double amount);

    /** Whether the source gave a spread. Where it did not, {@link #spread} is only an assumption. */
    default boolean statesSpread() {
        return true;
    }

    /** Whether the planner chose to use this forecast as stated, however far it lies from the others. */
    boolean isAsStated();

    /** The same forecast with that choice made or taken back. A forecast that replaces this one starts without it. */
    Forecast asStated(boolean chosen);

    default double median() {
        return at(0);
    }

    /** The demand that is not exceeded with probability {@code level}, in (0, 1). */
    default double quantile(double level) {
        return at(Normal.score(level));
    }
}
