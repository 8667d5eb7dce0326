package credence.chart;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Points to draw, with an optional band around them. A y of NaN is a gap. Immutable. */
public final class Series {
    private static final double[] NO_BAND = {};

    /** How the points are drawn. */
    public enum Style {
        /** A line with a few markers. */
        LINE,
        /** A thicker line, for the series that the chart is about. */
        BOLD,
        DASHED,
        /** A thin dotted line, for a reference. */
        DOTTED,
        POINTS,
        /** A line over a tinted area down to 0. */
        AREA,
        /** A stem from 0 up to each point, as for the masses of a distribution. */
        STEMS
    }

    private final String name;
    private final Ink ink;
    private final Style style;
    private final double[] x;
    private final double[] y;
    private final double[] low;
    private final double[] high;
    private final boolean listed;

    private Series(
            String name, Ink ink, Style style, double[] x, double[] y, double[] low, double[] high, boolean listed) {
        this.listed = listed;
        this.name = name;
        this.ink = ink;
        this.style = style;
        this.x = x;
        this.y = y;
        this.low = low;
        this.high = high;
    }

    /** Points 0 to {@code size} − 1, in rising x. Series of one name share one legend entry. */
    public static Series of(String name, Ink ink, Style style, int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Series(name, ink, style, values(size, x), values(size, y), NO_BAND, NO_BAND, true);
    }

    /** One point an event, with x counted from 1. */
    public static Series byEvent(String name, Ink ink, Style style, int size, IntToDoubleFunction y) {
        return of(name, ink, style, size, index -> index + 1, y);
    }

    Series withBand(IntToDoubleFunction from, IntToDoubleFunction to) {
        return new Series(name, ink, style, x, y, values(size(), from), values(size(), to), listed);
    }

    /** The same series with no legend entry. It keeps its name in tooltips and in the data. */
    public Series unlisted() {
        return new Series(name, ink, style, x, y, low, high, false);
    }

    public boolean isListed() {
        return listed && !name.isEmpty();
    }

    public String name() {
        return name;
    }

    public Ink ink() {
        return ink;
    }

    public Style style() {
        return style;
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    public boolean hasBand() {
        return low.length > 0;
    }

    /** The band's lower edge, or NaN. */
    public double low(int index) {
        return hasBand() ? low[index] : Double.NaN;
    }

    public double high(int index) {
        return hasBand() ? high[index] : Double.NaN;
    }

    /** The points worth drawing: all, or the lowest and highest of each stretch, so that no peak is lost. */
    public int[] thinned(int most) {
        if (size() <= most) {
            return IntStream.range(0, size()).toArray();
        }
        int stretch = 2 * size() / most + 1;
        IntStream.Builder kept = IntStream.builder().add(0).add(size() - 1);
        for (int start = 0; start < size(); start += stretch) {
            int lowest = start;
            int highest = start;
            for (int index = start; index < Math.min(size(), start + stretch); index++) {
                lowest = y[index] < y[lowest] || Double.isNaN(y[lowest]) ? index : lowest;
                highest = y[index] > y[highest] || Double.isNaN(y[highest]) ? index : highest;
            }
            kept.add(lowest).add(highest);
        }
        return kept.build().sorted().distinct().toArray();
    }

    private static double[] values(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }
}
