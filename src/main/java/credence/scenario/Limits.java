package credence.scenario;

/** The most that Credence takes on. Past a limit it refuses at once, and names the limit. */
public final class Limits {
    public static final int REGIONS = 10_000;
    public static final int SOURCES = 200;
    public static final int EVENTS = 100_000;
    public static final int SAMPLES = 100_000;
    public static final int FORECASTS = 50_000_000;
    public static final int FILE_MEGABYTES = 1_000;

    /** The largest quantity or cost. Sums and squares of such values stay far from overflow. */
    public static final double MAGNITUDE = 1e15;

    private Limits() {}

    /** @param noun what is counted, in the singular */
    public static void check(long count, long limit, String noun) {
        if (count > limit) {
            throw new BadInputException("There are " + Numbers.count(count, noun) + ", and the limit is "
                    + Numbers.fixed((double) limit, 0) + ". Use fewer.");
        }
    }

    /** Refuses work that would need most of the heap, before Java spends minutes finding that out. */
    public static void checkMemory(double bytes, String work) {
        if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(
                    work + " needs about " + Numbers.fixed(bytes / 1e6, 0) + " MB. " + memoryAdvice());
        }
    }

    /** The memory limit, and how to raise it. */
    public static String memoryAdvice() {
        return "The memory limit is " + Numbers.fixed(Runtime.getRuntime().maxMemory() / 1e6, 0)
                + " MB. Use fewer events, regions or sources, or start Java with a larger -Xmx.";
    }
}
