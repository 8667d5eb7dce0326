package credence.chart.lesson;

import credence.chart.Typeface;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/**
 * A formula as outlines, which the window, SVG and PDF draw alike with no font of TeX's. Sizes are in ems, from the top left.
 *
 * @param values the coloured part
 */
record Typeset(Shape symbols, Shape values, double width, double height) {
    /** JLaTeXMath measures in whole pixels, so it works large. */
    private static final int EM = 100;

    static {
        TeXFormula.registerFonts(false);
    }

    /** One at a time, because JLaTeXMath keeps its fonts and macros in unguarded maps. */
    static synchronized Typeset of(String latex) {
        TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, EM, true);
        icon.setForeground(Color.BLACK);
        Outlines outlines = new Outlines();
        outlines.scale(1.0 / EM, 1.0 / EM);
        icon.paintIcon(null, outlines, 0, 0);
        return new Typeset(
                outlines.symbols,
                outlines.values,
                (double) icon.getIconWidth() / EM,
                (double) icon.getIconHeight() / EM);
    }

    /** Keeps what is drawn on it. */
    private static final class Outlines extends DefaultGraphics2D {
        private final Path2D symbols = new Path2D.Float();
        private final Path2D values = new Path2D.Float();

        Outlines() {
            super(true);
            gc = new GraphicContext();
        }

        @Override
        public void fill(Shape shape) {
            (getColor().equals(Color.BLACK) ? symbols : values).append(shape.getPathIterator(getTransform()), false);
        }

        /** The inherited one prints its name. */
        @Override
        public void dispose() {}

        @Override
        public void draw(Shape shape) {
            fill(getStroke().createStrokedShape(shape));
        }

        @Override
        public void drawString(String text, float x, float y) {
            fill(getFont().createGlyphVector(Typeface.MEASURES, text).getOutline(x, y));
        }
    }
}
