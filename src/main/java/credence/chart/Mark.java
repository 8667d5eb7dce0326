package credence.chart;

/** Something drawn on a panel beside its series, in the data's own coordinates. A label may be empty. */
public sealed interface Mark {
    /** A horizontal line. */
    record Level(double y, String label, Ink ink) implements Mark {}

    /** A vertical line. */
    record Moment(double x, String label, Ink ink) implements Mark {}

    /** A shaded stretch of x. */
    record Stretch(double from, double to, String label) implements Mark {}

    /** A tinted rectangle. */
    record Patch(double fromX, double toX, double fromY, double toY, Ink ink) implements Mark {}

    record Arrow(double fromX, double fromY, double toX, double toY, Ink ink) implements Mark {}

    /** A short label just above a point, kept inside the plot. */
    record Note(double x, double y, String label, Ink ink) implements Mark {}
}
