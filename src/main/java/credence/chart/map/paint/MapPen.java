package credence.chart.map.paint;

import credence.chart.Look;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** The strokes and shapes that the parts of a map are painted with. */
record MapPen(Look look) {
    void fillWithHalo(Graphics2D graphics, Shape shape, Color color) {
        graphics.setPaint(look.palette().paper());
        graphics.setStroke(stroke(1.8));
        graphics.draw(shape);
        graphics.setPaint(color);
        graphics.fill(shape);
    }

    BasicStroke stroke(double width) {
        return new BasicStroke((float) (width * look.scale()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    static Shape moved(Shape shape, Point2D to) {
        return AffineTransform.getTranslateInstance(to.getX(), to.getY()).createTransformedShape(shape);
    }

    static Shape rounded(Rectangle2D box, double padding, double corner) {
        double width = box.getWidth() + 2 * padding;
        double height = box.getHeight() + 2 * padding;
        double arc = Math.min(corner, Math.min(width, height));
        return new RoundRectangle2D.Double(box.getX() - padding, box.getY() - padding, width, height, arc, arc);
    }
}
