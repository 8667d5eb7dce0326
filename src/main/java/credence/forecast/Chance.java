package credence.forecast;

import java.util.SplittableRandom;

/**
 * The independent random streams of a seed. Each is addressed by what it is for and where, never by the order of use,
 * so a result depends neither on threads nor on inputs that the draw has nothing to do with.
 */
public enum Chance {
    DEMAND,
    SEVERITY,
    NOISE,
    SAMPLES,
    /** Seeds for repeats of a whole run or season. */
    REPEAT,
    /** Picks among recorded events. */
    RESAMPLE;

    /** The stream at a place, such as an event and a region. */
    public SplittableRandom stream(long seed, int first, int second) {
        return new SplittableRandom(mix(mix(mix(mix(seed) + ordinal()) + first) + second));
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
