package credence.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/**
 * How figures are drawn.
 *
 * @param scale multiplies type, lines and markers; at 1, axis labels are 12 units high
 */
public record Look(Palette palette, double scale) {
    /** The charts' typeface, which PDFBox's jar supplies, so that screen and export measure text alike on every machine. */
    public static final String FONT_RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final float[][] DASHES = {{}, {}, {7, 3}, {2, 2.5f}, {8, 3, 2, 3}, {4, 4}, {12, 3}, {2, 2, 2, 6}};

    /** Always of a whole size: the window's canvas rounds any other, and would draw wider than was measured. */
    public Font font(double size, String text) {
        return Typeface.font((double) Math.round(size * scale), text);
    }

    public BasicStroke line(double width, float... dashes) {
        float[] scaled = new float[dashes.length];
        for (int i = 0; i < dashes.length; i++) {
            scaled[i] = (float) (dashes[i] * scale);
        }
        return new BasicStroke(
                (float) (width * scale),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_BEVEL,
                1,
                dashes.length == 0 ? null : scaled,
                0);
    }

    /** In colour, markers tell series apart; in grey, dashes do too. */
    public BasicStroke line(double width, Ink ink) {
        return palette == Palette.GREY ? line(width, DASHES[ink.pattern() % DASHES.length]) : line(width);
    }

    public Shape marker(Ink ink, double radius) {
        float size = (float) (radius * scale);
        return switch (ink.pattern() % 7) {
            case 0 -> new Ellipse2D.Float(-size, -size, 2 * size, 2 * size);
            case 1 -> new Rectangle2D.Float(-0.9f * size, -0.9f * size, 1.8f * size, 1.8f * size);
            case 2 -> ShapeUtils.createUpTriangle(1.15f * size);
            case 3 -> ShapeUtils.createDiamond(1.25f * size);
            case 4 -> ShapeUtils.createDownTriangle(1.15f * size);
            case 5 -> ShapeUtils.createRegularCross(1.2f * size, 0.4f * size);
            default -> ShapeUtils.createDiagonalCross(0.8f * size, 0.3f * size);
        };
    }

    public RectangleInsets insets(double top, double left, double bottom, double right) {
        return new RectangleInsets(top * scale, left * scale, bottom * scale, right * scale);
    }
}
