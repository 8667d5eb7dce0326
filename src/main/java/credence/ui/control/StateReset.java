package credence.ui.control;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.event.OverlayChangeListener;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.OverlayFX;

/**
 * Draws nothing. After a chart, the canvas restores its font, paint and stroke behind the back of the Java 2D bridge,
 * which then skips setting any that it believes are in place. Ending on values that no chart uses keeps the two in step.
 */
final class StateReset implements OverlayFX {
    private static final Font FONT = new Font(Font.DIALOG, Font.PLAIN, 1);
    private static final Color PAINT = new Color(1, 2, 3, 4);
    private static final BasicStroke STROKE = new BasicStroke(0.0123f);

    @Override
    public void paintOverlay(Graphics2D graphics, ChartCanvas canvas) {
        graphics.setFont(FONT);
        graphics.setPaint(PAINT);
        graphics.setStroke(STROKE);
    }

    /** The Swing half of the interface, which a canvas never calls. */
    @Override
    public void paintOverlay(Graphics2D graphics, ChartPanel panel) {}

    @Override
    public void addChangeListener(OverlayChangeListener listener) {}

    @Override
    public void removeChangeListener(OverlayChangeListener listener) {}
}
