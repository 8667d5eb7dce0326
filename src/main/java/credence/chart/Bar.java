package credence.chart;

/**
 * One bar of a {@link BarFigure}.
 *
 * @param row the name of its lane; bars that name the same one share it
 * @param series its legend entry, or empty for none
 * @param low one end of its whisker, or NaN like {@code high}
 * @param text written past its end
 */
public record Bar(String row, String series, Ink ink, double from, double to, double low, double high, String text) {
    public static Bar of(String row, Ink ink, double value, String text) {
        return new Bar(row, "", ink, 0, value, Double.NaN, Double.NaN, text);
    }

    Bar withWhisker(double newLow, double newHigh) {
        return new Bar(row, series, ink, from, to, newLow, newHigh, text);
    }

    Bar inSeries(String name) {
        return new Bar(row, name, ink, from, to, low, high, text);
    }

    /** How far the bar and its whisker reach in the direction in which it points. */
    public double reach() {
        if (Double.isNaN(low + high)) {
            return to;
        }
        return pointsLeft() ? Math.min(to, low) : Math.max(to, high);
    }

    /** A bar to −0 points left, so that its text does not meet that of a bar to the right. */
    public boolean pointsLeft() {
        return Double.compare(to, from) < 0;
    }
}
