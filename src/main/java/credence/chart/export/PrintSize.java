package credence.chart.export;

import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.Optional;

/**
 * How large a chart is on paper.
 *
 * @param width in millimetres, like {@code height}
 * @param resolution dots an inch, which only a PNG has
 * @param type the size of axis labels in points; titles, lines and markers follow it
 */
public record PrintSize(double width, double height, double resolution, double type) {
    public static final Measure WIDTH = new Measure("The width", 20, 2000, "mm");
    public static final Measure HEIGHT = new Measure("The height", 20, 2000, "mm");
    public static final Measure RESOLUTION = new Measure("The resolution", 36, 2400, "dpi");
    public static final Measure TYPE = new Measure("The text size", 4, 72, "pt");

    private static final double MOST_PIXELS = 1e8;
    private static final double MILLIMETRES_AN_INCH = 25.4;
    private static final double POINTS_AN_INCH = 72;

    /** The size of labels in the units that figures are drawn in. */
    private static final double LABEL_UNITS = 12;

    /** A chart that is fewer labels wide or high than this has no room for its data. */
    private static final double LEAST_LABELS = 14;

    /** One of the four numbers, with the values that it may take. */
    public record Measure(String name, double least, double most, String unit) {
        /** @throws BadInputException if the text is no number in the range */
        public double parse(String typed) {
            double value = Numbers.parseOrAsk(typed, Locale.getDefault(Locale.Category.FORMAT))
                    .orElseThrow(() -> refusal(typed.isBlank() ? "empty" : '"' + Words.clip(typed, 20) + '"'));
            check(value);
            return value;
        }

        private void check(double value) {
            if (!(value >= least && value <= most)) {
                throw refusal(Numbers.amount(value) + " " + unit);
            }
        }

        private BadInputException refusal(String value) {
            return new BadInputException(
                    name + " is " + value + ". Use " + Numbers.amount(least) + " to " + Numbers.amount(most) + ".");
        }
    }

    /** @throws BadInputException for a size that cannot be drawn */
    public PrintSize {
        WIDTH.check(width);
        HEIGHT.check(height);
        RESOLUTION.check(resolution);
        TYPE.check(type);
        double largestType = Math.floor(points(Math.min(width, height)) / LEAST_LABELS);
        if (type > largestType) {
            throw new BadInputException("Text of " + Numbers.amount(type) + " pt leaves no room for the data. Use "
                    + Numbers.amount(largestType) + " pt or less, or a larger chart.");
        }
    }

    public int pixelsAcross() {
        return (int) Math.round(width / MILLIMETRES_AN_INCH * resolution);
    }

    int pixelsDown() {
        return (int) Math.round(height / MILLIMETRES_AN_INCH * resolution);
    }

    /** For example "160 × 95 mm with 9 pt text". */
    public String describe() {
        return Numbers.amount(width) + " × " + Numbers.amount(height) + " mm with " + Numbers.amount(type) + " pt text";
    }

    /** For example "1920 × 1080 pixels". */
    public String pixels() {
        return pixelsAcross() + " × " + pixelsDown() + " pixels";
    }

    /** Why there can be no image of this size, if there cannot. */
    public Optional<String> tooManyPixels() {
        double pixels = (double) pixelsAcross() * pixelsDown();
        return pixels <= MOST_PIXELS
                ? Optional.empty()
                : Optional.of("The image would have " + Numbers.compact(pixels) + " pixels, and the limit is "
                        + Numbers.compact(MOST_PIXELS) + ". Lower the resolution, or save it as SVG or PDF.");
    }

    Rectangle2D inPoints() {
        return new Rectangle2D.Double(0, 0, points(width), points(height));
    }

    /** The area to draw a figure in, so that its labels come out at the size of {@link #type}. */
    Rectangle2D inChartUnits() {
        return new Rectangle2D.Double(0, 0, points(width) * LABEL_UNITS / type, points(height) * LABEL_UNITS / type);
    }

    private static double points(double millimetres) {
        return millimetres / MILLIMETRES_AN_INCH * POINTS_AN_INCH;
    }
}
