package credence.chart.plot;

import credence.chart.Look;
import credence.chart.Scale;
import credence.chart.Series;
import credence.chart.Series.Style;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Puts one series on a plot. */
record SeriesLayer(Series series, Look look) {
    private static final int MARKERS_A_LINE = 6;
    private static final double HOVER_RADIUS = 6;

    /** More points than this across a chart cannot be told apart, and only slow the drawing. */
    private static final int MOST_POINTS = 900;

    void addTo(XYPlot plot, int panels, Scale x, Scale y) {
        int[] kept = series.thinned(MOST_POINTS / panels);
        Color color = look.palette().color(series.ink());
        if (series.hasBand() || series.style() == Style.AREA) {
            DeviationRenderer band = new DeviationRenderer(false, false);
            band.setSeriesFillPaint(0, color);
            band.setAlpha(series.hasBand() ? 0.16f : 0.11f);
            band.setDefaultCreateEntities(false);
            add(plot, band(kept), band);
        }
        DefaultXYDataset points = new DefaultXYDataset();
        points.addSeries(series.name(), new double[][] {
            Arrays.stream(kept).mapToDouble(series::x).toArray(),
            Arrays.stream(kept).mapToDouble(series::y).toArray()
        });
        if (series.style() == Style.STEMS) {
            for (int index : kept) {
                plot.addAnnotation(
                        new XYLineAnnotation(
                                series.x(index), 0, series.x(index), series.y(index), look.line(1.5), color),
                        false);
            }
        }
        XYLineAndShapeRenderer renderer = renderer(kept, panels, x, y);
        renderer.setSeriesPaint(0, color);
        renderer.setSeriesStroke(0, stroke());
        renderer.setSeriesShape(0, look.marker(series.ink(), markerRadius(panels, x)));
        renderer.setDrawOutlines(false);
        renderer.setDrawSeriesLineAsPath(true);
        add(plot, points, renderer);
    }

    LegendItem legendItem() {
        Color color = look.palette().color(series.ink());
        double half = 9 * look.scale();
        return new LegendItem(
                series.name(),
                null,
                series.name(),
                null,
                hasMarkers() || !hasLine(),
                look.marker(series.ink(), 3.2),
                true,
                color,
                false,
                color,
                look.line(1),
                hasLine(),
                new Line2D.Double(-half, 0, half, 0),
                stroke(),
                color);
    }

    /** Loose points shrink as they crowd. */
    private double markerRadius(int panels, Scale x) {
        double across = series.size() * panels / shareShown(x);
        return hasLine() || across <= 12 ? 3.1 : across <= 70 ? 2.4 : 1.7;
    }

    /** Markers are sized and spaced by the axis and not by the points so far, so that they stay put while a run plays. */
    private double shareShown(Scale x) {
        return series.size() < 2 || !(x.high() > x.low())
                ? 1
                : Math.max(1e-3, (series.x(series.size() - 1) - series.x(0)) / (x.high() - x.low()));
    }

    private XYLineAndShapeRenderer renderer(int[] kept, int panels, Scale x, Scale y) {
        int points = kept.length;
        int every = (int) Math.max(1, Math.round((points - 1) / shareShown(x) / (panels > 2 ? 4 : MARKERS_A_LINE)));
        return new XYLineAndShapeRenderer(hasLine(), true) {
            private static final long serialVersionUID = 1L;

            @Override
            protected void addEntity(
                    EntityCollection entities,
                    @Nullable Shape marker,
                    XYDataset dataset,
                    int ignored,
                    int item,
                    double atX,
                    double atY) {
                entities.add(new Hotspot(
                        new Ellipse2D.Double(
                                atX - HOVER_RADIUS, atY - HOVER_RADIUS, 2 * HOVER_RADIUS, 2 * HOVER_RADIUS),
                        () -> (series.name().isEmpty() ? "" : series.name() + "\n") + x.label() + ": "
                                + x.format().apply(series.x(kept[item])) + "\n" + y.label() + ": "
                                + y.format().apply(series.y(kept[item]))));
            }

            @Override
            public boolean getItemShapeVisible(int ignored, int item) {
                return !hasLine()
                        || points == 1
                        || (hasMarkers() && (item + series.ink().pattern() * every / 4) % every == 0);
            }
        };
    }

    private YIntervalSeriesCollection band(int[] kept) {
        YIntervalSeries band = new YIntervalSeries(series.name(), false, true);
        for (int index : kept) {
            double low = series.hasBand() ? series.low(index) : 0;
            double high = series.hasBand() ? series.high(index) : series.y(index);
            if (!Double.isNaN(low + high + series.y(index))) {
                band.add(series.x(index), series.y(index), low, high);
            }
        }
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(band);
        return dataset;
    }

    private boolean hasLine() {
        return series.style() != Style.POINTS && series.style() != Style.STEMS;
    }

    private boolean hasMarkers() {
        return series.style() == Style.LINE;
    }

    private Stroke stroke() {
        return switch (series.style()) {
            case BOLD -> look.line(2.4, series.ink());
            case DASHED -> look.line(1.7, 6, 4);
            case DOTTED -> look.line(1.3, 2, 3);
            default -> look.line(1.7, series.ink());
        };
    }

    private static void add(XYPlot plot, XYDataset dataset, XYItemRenderer renderer) {
        int layer = plot.getDatasetCount();
        plot.setDataset(layer, dataset);
        plot.setRenderer(layer, renderer);
    }
}
