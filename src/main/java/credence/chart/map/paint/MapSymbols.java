package credence.chart.map.paint;

import credence.chart.Look;
import credence.chart.Palette;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The shapes and fills that a map and its key share. */
final class MapSymbols {
    private MapSymbols() {}

    static Shape arrow(double size) {
        return polygon(size, -1.8, -0.15, 0.4, -0.35, 0.4, -0.9, 1.8, 0, 0.4, 0.9, 0.4, 0.35, -1.8, 0.15);
    }

    /** A house, centred on the origin. */
    static Shape depot(double size) {
        return polygon(size, 0, -1.15, 1, -0.25, 1, 0.9, -1, 0.9, -1, -0.25);
    }

    /** A no-entry sign, centred on the origin; its bar is a hole. */
    static Shape noEntry(double radius) {
        Area sign = new Area(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        sign.subtract(new Area(new Rectangle2D.Double(-0.62 * radius, -0.2 * radius, 1.24 * radius, 0.4 * radius)));
        return sign;
    }

    /** The arrow's head beside a no-entry sign, which points in a direction given in radians. */
    static Shape wayClosed(double radius, double direction) {
        return AffineTransform.getRotateInstance(direction)
                .createTransformedShape(polygon(radius, 1.3, -0.7, 2.7, 0, 1.3, 0.7));
    }

    /** A no-entry sign with an arrow's head beside it. */
    static Shape noEntryOneWay(double radius) {
        Area sign = new Area(noEntry(radius));
        sign.add(new Area(wayClosed(radius, 0)));
        sign.transform(AffineTransform.getTranslateInstance(-0.85 * radius, 0));
        return sign;
    }

    static Color noValue(Palette palette) {
        return palette == Palette.GREY ? palette.paper() : palette.grid();
    }

    /** In grey, three shades tell the first sources apart, and stripes over them the rest. Empty where none are due. */
    static Shape stripes(MapShading shading, double value, Rectangle2D box, Look look) {
        Path2D stripes = new Path2D.Double();
        int kind = (int) value / 3;
        if (kind > 0 && look.palette() == Palette.GREY && shading instanceof MapShading.BySource) {
            double reach = Math.hypot(box.getWidth(), box.getHeight()) / 2;
            for (double at = -reach; at < reach; at += 4 * look.scale()) {
                stripes.append(new Rectangle2D.Double(at, -reach, 0.7 * look.scale(), 2 * reach), false);
            }
            AffineTransform turn = AffineTransform.getTranslateInstance(box.getCenterX(), box.getCenterY());
            turn.rotate(Math.toRadians(new int[] {0, 45, -45, 90}[kind % 4]));
            stripes.transform(turn);
        }
        return stripes;
    }

    private static Shape polygon(double size, double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(size * corners[0], size * corners[1]);
        for (int corner = 2; corner < corners.length; corner += 2) {
            path.lineTo(size * corners[corner], size * corners[corner + 1]);
        }
        path.closePath();
        return path;
    }
}
