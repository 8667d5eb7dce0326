package credence.chart.map.paint;

import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.Typeface;
import credence.chart.map.layout.Site;
import credence.chart.plot.PlotStyle;
import credence.scenario.Numbers;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** What explains a map: the legend, the bar of shades and the scale bar. */
final class MapKey {
    /** Of the strip under the map. */
    static final double HEIGHT = 27;

    private static final double TYPE = 10;

    private MapKey() {}

    static List<LegendItem> legend(MapFigure figure, Look look) {
        Palette palette = look.palette();
        List<Site> sites = figure.layout().sites();
        double[] values = IntStream.range(0, sites.size())
                .filter(site -> !sites.get(site).isDepot())
                .mapToDouble(site -> figure.entries().get(site).value())
                .distinct()
                .sorted()
                .toArray();
        List<LegendItem> items = new ArrayList<>();
        for (double value : values) {
            if (Double.isNaN(value)) {
                items.add(swatch(figure.missing(), MapSymbols.noValue(palette), new Area(), look));
            } else if (figure.shading() instanceof MapShading.BySource sources) {
                Rectangle2D box =
                        PlotStyle.swatch("", palette.text(), look).getShape().getBounds2D();
                items.add(swatch(
                        sources.names().get((int) value),
                        sources.color(value, palette),
                        new Area(MapSymbols.stripes(sources, value, box, look)),
                        look));
            }
        }
        double size = 5 * look.scale();
        if (!figure.moves().isEmpty()) {
            items.add(symbol("Move", MapSymbols.arrow(size), figure.shading().moves(palette)));
        }
        if (sites.stream().anyMatch(Site::isDepot)) {
            items.add(symbol("Depot", MapSymbols.depot(size), palette.text()));
        }
        if (figure.closed().stream().anyMatch(MapFigure.Closure::bothWays)) {
            items.add(symbol("Closed", MapSymbols.noEntry(1.1 * size), palette.text()));
        }
        if (figure.closed().stream().anyMatch(road -> !road.bothWays())) {
            items.add(symbol("Closed this way only", MapSymbols.noEntryOneWay(1.1 * size), palette.text()));
        }
        return items;
    }

    /** @param zoom the length of a kilometre on the main map */
    static void draw(Graphics2D graphics, MapFigure figure, Rectangle2D strip, double zoom, Look look) {
        graphics.setPaint(look.palette().paper());
        graphics.fill(strip);
        double top = strip.getY() + 5 * look.scale();
        if (figure.shading() instanceof MapShading.Steps steps
                && figure.entries().stream().anyMatch(entry -> !Double.isNaN(entry.value()))) {
            int count = steps.breaks().size() + 1;
            double widest = steps.breaks().stream()
                    .mapToDouble(limit -> Typeface.width(steps.format().apply(limit), TYPE * look.scale()))
                    .max()
                    .orElse(0);
            double width = Math.min(0.66 * strip.getWidth() / count, Math.max(32 * look.scale(), 1.3 * widest));
            for (int step = 0; step < count; step++) {
                double left = strip.getX() + step * width;
                graphics.setPaint(steps.shade(step, look.palette()));
                graphics.fill(new Rectangle2D.Double(left, top, width - look.scale(), 8 * look.scale()));
                if (step > 0 && (width > 1.1 * widest || step % 2 == 1)) {
                    write(
                            graphics,
                            steps.format().apply(steps.breaks().get(step - 1)),
                            left,
                            top,
                            TextAnchor.TOP_CENTER,
                            look);
                }
            }
            double left = strip.getX() + count * width + 4 * look.scale();
            double room = strip.getX() + 0.78 * strip.getWidth() - left;
            if (Typeface.width(figure.unit(), TYPE * look.scale()) < room) {
                write(graphics, figure.unit(), left, top - 6 * look.scale(), TextAnchor.CENTER_LEFT, look);
            }
        }
        if (figure.layout().hasOneScale()) {
            double most = Math.min(0.18 * strip.getWidth(), 90 * look.scale()) / zoom;
            double power = Math.pow(10, Math.floor(Math.log10(most)));
            double km = power
                    * DoubleStream.of(5, 2)
                            .filter(step -> step * power <= most)
                            .findFirst()
                            .orElse(1);
            double right = strip.getMaxX() - look.scale();
            Path2D bar = new Path2D.Double();
            bar.moveTo(right - km * zoom, top + 3 * look.scale());
            bar.lineTo(right - km * zoom, top + 7 * look.scale());
            bar.lineTo(right, top + 7 * look.scale());
            bar.lineTo(right, top + 3 * look.scale());
            graphics.setPaint(look.palette().muted());
            graphics.setStroke(look.line(0.9));
            graphics.draw(bar);
            boolean insets = !figure.layout().insetFrames(new AffineTransform()).isEmpty();
            write(
                    graphics,
                    Numbers.amount(km) + " km" + (insets ? " (main map)" : ""),
                    right,
                    top,
                    TextAnchor.TOP_RIGHT,
                    look);
        }
    }

    private static void write(Graphics2D graphics, String text, double x, double top, TextAnchor anchor, Look look) {
        graphics.setFont(look.font(TYPE, text));
        graphics.setPaint(look.palette().muted());
        TextUtils.drawAlignedString(text, graphics, (float) x, (float) (top + 10 * look.scale()), anchor);
    }

    private static LegendItem swatch(String name, Color color, Area stripes, Look look) {
        LegendItem plain = PlotStyle.swatch(name, color, look);
        Area shape = new Area(plain.getShape());
        shape.subtract(stripes);
        return look.palette() == Palette.GREY
                ? new LegendItem(
                        name,
                        null,
                        name,
                        null,
                        shape,
                        color,
                        look.line(0.4),
                        look.palette().muted())
                : plain;
    }

    private static LegendItem symbol(String name, Shape shape, Color color) {
        return new LegendItem(name, null, name, null, shape, color);
    }
}
