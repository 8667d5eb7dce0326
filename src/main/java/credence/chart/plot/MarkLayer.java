package credence.chart.plot;

import credence.chart.Look;
import credence.chart.Mark;
import credence.chart.Palette;
import credence.chart.Typeface;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;

/** Puts marks on a plot. */
final class MarkLayer {
    private MarkLayer() {}

    static void add(Mark mark, XYPlot plot, Look look) {
        Palette palette = look.palette();
        if (plot.getRenderer() == null) {
            // Markers are drawn by the first layer's renderer.
            plot.setRenderer(new XYLineAndShapeRenderer());
        }
        if (mark instanceof Mark.Level level) {
            ValueMarker line = new ValueMarker(level.y(), palette.color(level.ink()), look.line(1.2, 5, 4));
            plot.addRangeMarker(
                    labelled(line, level.label(), RectangleAnchor.TOP_RIGHT, TextAnchor.BOTTOM_RIGHT, look),
                    Layer.BACKGROUND);
        } else if (mark instanceof Mark.Moment moment) {
            ValueMarker line = new ValueMarker(moment.x(), palette.color(moment.ink()), look.line(1.2, 5, 4));
            plot.addDomainMarker(line, Layer.BACKGROUND);
            plot.addAnnotation(new MomentLabel(moment, look), false);
        } else if (mark instanceof Mark.Stretch stretch) {
            IntervalMarker shade =
                    new IntervalMarker(stretch.from(), stretch.to(), Palette.translucent(palette.muted(), 0.08));
            shade.setOutlinePaint(null);
            shade.setLabelOffsetType(LengthAdjustmentType.CONTRACT);
            plot.addDomainMarker(
                    labelled(shade, stretch.label(), RectangleAnchor.TOP_RIGHT, TextAnchor.TOP_RIGHT, look),
                    Layer.BACKGROUND);
        } else if (mark instanceof Mark.Patch patch) {
            plot.getRenderer()
                    .addAnnotation(
                            new XYBoxAnnotation(
                                    patch.fromX(),
                                    patch.fromY(),
                                    patch.toX(),
                                    patch.toY(),
                                    null,
                                    null,
                                    Palette.translucent(palette.color(patch.ink()), 0.14)),
                            Layer.BACKGROUND);
        } else if (mark instanceof Mark.Arrow arrow) {
            plot.addAnnotation(new ArrowLine(arrow, look), false);
        } else if (mark instanceof Mark.Note note) {
            plot.addAnnotation(new NoteText(note, look), false);
        }
    }

    private static Marker labelled(Marker marker, String label, RectangleAnchor place, TextAnchor anchor, Look look) {
        marker.setAlpha(1);
        marker.setLabel(label.isEmpty() ? null : label);
        marker.setLabelFont(look.font(PlotStyle.LABEL_SIZE, label));
        marker.setLabelPaint(look.palette().muted());
        marker.setLabelBackgroundColor(Palette.translucent(look.palette().paper(), 0));
        marker.setLabelAnchor(place);
        marker.setLabelTextAnchor(anchor);
        return marker;
    }

    @SuppressWarnings("serial")
    private static final class NoteText extends AbstractXYAnnotation {
        private final Mark.Note note;
        private final Look look;

        NoteText(Mark.Note note, Look look) {
            this.note = note;
            this.look = look;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis x,
                ValueAxis y,
                int layer,
                PlotRenderingInfo info) {
            if (x.getRange().contains(note.x())) {
                Font font = look.font(PlotStyle.LABEL_SIZE, note.label());
                double width = Typeface.width(note.label(), font.getSize2D());
                double left = x.valueToJava2D(note.x(), area, plot.getDomainAxisEdge()) - width / 2;
                double baseline = y.valueToJava2D(note.y(), area, plot.getRangeAxisEdge()) - 6 * look.scale();
                double size = font.getSize2D();
                double start = Math.max(area.getMinX(), Math.min(area.getMaxX() - width, left));
                double line = Math.max(area.getMinY() + size, baseline);
                // A steep line through the point would strike through its label.
                graphics.setPaint(Palette.translucent(look.palette().paper(), 0.8));
                graphics.fill(new RoundRectangle2D.Double(
                        start - 1, line - 0.85 * size, width + 2, size, size / 3, size / 3));
                graphics.setFont(font);
                graphics.setPaint(look.palette().color(note.ink()));
                graphics.drawString(note.label(), (float) start, (float) line);
            }
        }
    }

    /** A vertical line's label, on whichever side has room. */
    @SuppressWarnings("serial") // Charts are never serialised.
    private static final class MomentLabel extends AbstractXYAnnotation {
        private final Mark.Moment moment;
        private final Look look;

        MomentLabel(Mark.Moment moment, Look look) {
            this.moment = moment;
            this.look = look;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis x,
                ValueAxis y,
                int layer,
                PlotRenderingInfo info) {
            if (!moment.label().isEmpty() && x.getRange().contains(moment.x())) {
                double at = x.valueToJava2D(moment.x(), area, plot.getDomainAxisEdge());
                boolean left = at > area.getCenterX();
                Font font = look.font(PlotStyle.LABEL_SIZE, moment.label());
                long above = plot.getAnnotations().stream()
                        .takeWhile(other -> other != this)
                        .filter(other -> other instanceof MomentLabel label
                                && !label.moment.label().isEmpty())
                        .count();
                graphics.setFont(font);
                graphics.setPaint(look.palette().text());
                TextUtils.drawAlignedString(
                        moment.label(),
                        graphics,
                        (float) (at + (left ? -4 : 4) * look.scale()),
                        (float) (area.getMinY() + 1.25 * above * font.getSize2D()),
                        left ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
            }
        }
    }

    @SuppressWarnings("serial")
    private static final class ArrowLine extends AbstractXYAnnotation {
        private final Mark.Arrow arrow;
        private final Look look;

        ArrowLine(Mark.Arrow arrow, Look look) {
            this.arrow = arrow;
            this.look = look;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis x,
                ValueAxis y,
                int layer,
                PlotRenderingInfo info) {
            Line2D shaft = new Line2D.Double(
                    x.valueToJava2D(arrow.fromX(), area, plot.getDomainAxisEdge()),
                    y.valueToJava2D(arrow.fromY(), area, plot.getRangeAxisEdge()),
                    x.valueToJava2D(arrow.toX(), area, plot.getDomainAxisEdge()),
                    y.valueToJava2D(arrow.toY(), area, plot.getRangeAxisEdge()));
            double size = Math.min(7 * look.scale(), shaft.getP1().distance(shaft.getP2()));
            Path2D head = new Path2D.Double();
            head.moveTo(0, 0);
            head.lineTo(-size, size / 2);
            head.lineTo(-size, -size / 2);
            head.closePath();
            AffineTransform atTip = AffineTransform.getTranslateInstance(shaft.getX2(), shaft.getY2());
            atTip.rotate(shaft.getX2() - shaft.getX1(), shaft.getY2() - shaft.getY1());
            graphics.setPaint(look.palette().color(arrow.ink()));
            graphics.setStroke(look.line(1.3));
            graphics.draw(shaft);
            graphics.fill(atTip.createTransformedShape(head));
        }
    }
}
