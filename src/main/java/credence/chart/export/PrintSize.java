package credence.chart.export;

import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import java.awt.geom.Rectangle2D;

/**
 * How large a chart is on paper.
 *
 * @param width in millimetres, like {@code height}
 * @param resolution dots an inch, which only a PNG has
 * @param type the size of axis labels in points; titles, lines and markers follow it
 */
public record PrintSize(double width, double height, double resolution, double type) {
    private static final double MILLIMETRES_AN_INCH = 25.4;
    private static final double POINTS_AN_INCH = 72;

    /** The size of labels in the units that figures are drawn in. */
    private static final double LABEL_UNITS = 12;

    /** A chart that is fewer labels wide or high than this has no room for its data. */
    private static final double LEAST_LABELS = 14;

    /** @throws BadInputException for a size that cannot be drawn */
    public PrintSize {
        check("The width", width, 20, 2000, "mm");
        check("The height", height, 20, 2000, "mm");
        check("The resolution", resolution, 36, 2400, "dpi");
        check("The text size", type, 4, 72, "pt");
        double largestType = Math.floor(points(Math.min(width, height)) / LEAST_LABELS);
        if (type > largestType) {
            throw new BadInputException("Text of " + Numbers.amount(type) + " pt leaves no room for the data. Use "
                    + Numbers.amount(largestType) + " pt or less, or a larger chart.");
        }
    }

    public int pixelsAcross() {
        return (int) Math.round(width / MILLIMETRES_AN_INCH * resolution);
    }

    public int pixelsDown() {
        return (int) Math.round(height / MILLIMETRES_AN_INCH * resolution);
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

    private static void check(String name, double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(name + " is " + Numbers.amount(value) + " " + unit + ". Use "
                    + Numbers.amount(least) + " to " + Numbers.amount(most) + ".");
        }
    }
}
