package credence.chart.plot;

import credence.chart.Heading;
import credence.chart.Look;
import credence.chart.Palette;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.Title;

/** Puts a title, a subtitle and a legend round a plot. */
public final class PlotFrame {
    /** Kept free at the top right, for the window's chart menu. */
    private static final double MENU_ROOM = 28;

    private PlotFrame() {}

    public static JFreeChart around(Heading heading, Plot plot, Collection<LegendItem> entries, Look look) {
        Palette palette = look.palette();
        plot.setInsets(look.insets(8, 0, 0, 16));
        JFreeChart chart = new JFreeChart(null, null, plot, false) {
            private static final long serialVersionUID = 1L;

            @Override
            protected EntityCollection drawTitle(Title title, Graphics2D graphics, Rectangle2D area, boolean entities) {
                if (title instanceof FittedLegend legend) {
                    legend.chooseSide(graphics, area);
                }
                return super.drawTitle(title, graphics, area, entities);
            }
        };
        chart.setBackgroundPaint(palette.paper());
        chart.setPadding(look.insets(8, 8, 4, 4));
        // Hinted widths differ between the screen, PNG and PDF; fractional ones are the same everywhere.
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        Caption title = new Caption(
                heading.title(), look.font(14, heading.title()), palette.text(), look.insets(1, 2, 1, MENU_ROOM));
        Caption subtitle = new Caption(
                heading.subtitle(),
                look.font(PlotStyle.LABEL_SIZE, heading.subtitle()),
                palette.muted(),
                look.insets(0, 2, 3, 2));
        chart.setTitle(title);
        chart.addSubtitle(subtitle);
        if (!entries.isEmpty()) {
            chart.addSubtitle(new FittedLegend(entries, List.of(title, subtitle), look));
        }
        return chart;
    }
}
