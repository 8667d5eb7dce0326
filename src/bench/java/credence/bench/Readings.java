package credence.bench;

import java.util.Locale;

/** Timing, and the one way in which a figure is printed. */
public final class Readings {
    private Readings() {}

    public static void print(boolean met, String format, Object... values) {
        System.out.println((met ? "met     " : "MISSED  ") + String.format(Locale.ROOT, format, values));
    }

    public static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    public static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    public static double percentile(double percent, double... values) {
        return org.apache.commons.math3.stat.StatUtils.percentile(values, percent);
    }

    static double median(double... values) {
        return percentile(50, values);
    }
}
