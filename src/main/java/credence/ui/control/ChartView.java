package credence.ui.control;

import atlantafx.base.theme.Styles;
import credence.chart.Figure;
import credence.chart.Look;
import credence.chart.map.paint.MapFigure;
import credence.chart.plot.RegionHotspot;
import credence.chart.plot.Zoom;
import credence.ui.model.Workbench;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventType;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.FontSmoothingType;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A figure on a card, with values on hover, zoom by dragging, and a menu to copy or export it. It draws at most once a frame. */
public final class ChartView extends Region {
    private static final double BUTTON_INSET = 5;

    static {
        // JavaFX draws the text that Java 2D laid out, so both need the same typeface.
        Font.loadFont(Look.class.getResourceAsStream(Look.FONT_RESOURCE), 12);
    }

    private final ObservableValue<Look> look;
    private final ChartViewer viewer = new ChartViewer(null, false);
    private final Label placeholder = Ui.styled(new Label(), "muted");
    private final Button reset = Ui.styled(Ui.button("Reset zoom", this::resetZoom), Styles.SMALL);
    private final Button more = Ui.iconButton(Feather.MORE_HORIZONTAL, "Copy or export this chart", this::showMenu);
    private final InvalidationListener restyle = changed -> redraw();
    private @Nullable ContextMenu menu;
    private @Nullable Figure figure;
    private Zoom zoom = Zoom.NONE;
    private boolean changed;
    private boolean waiting;
    private int waited;
    private boolean exportable = true;

    public ChartView(Workbench workbench, String id) {
        look = workbench.look();
        look.addListener(new WeakInvalidationListener(restyle));
        setId(id);
        getStyleClass().addAll("card-surface", "chart-view");
        setMinSize(120, 110);
        setPrefSize(400, 240);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        ChartCanvas canvas = viewer.getCanvas();
        canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
        canvas.addOverlay(new StateReset());
        // The wheel belongs to the page, and zooming by accident is worse than not at all.
        canvas.removeAuxiliaryMouseHandler(canvas.getMouseHandler("scroll"));
        viewer.setOnContextMenuRequested(event -> menu().show(this, event.getScreenX(), event.getScreenY()));
        // Later, when the canvas has acted on the drag.
        viewer.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> Platform.runLater(this::noteZoom));
        placeholder.setMouseTransparent(true);
        reset.setVisible(false);
        more.setVisible(false);
        getChildren().addAll(viewer, placeholder, reset, more);
    }

    public void show(Figure newFigure) {
        if (!zoom.equals(Zoom.NONE) || !newFigure.equals(figure)) {
            zoom = Zoom.NONE;
            showAtSameZoom(newFigure);
        }
    }

    /** For a figure with the axes of the one on show. */
    public void showAtSameZoom(Figure newFigure) {
        figure = newFigure;
        placeholder.setText("");
        setAccessibleText("Chart: " + newFigure.heading().title() + ". "
                + newFigure.heading().subtitle());
        redraw();
    }

    /** Shows words in place of a chart. */
    public void clear(String message) {
        figure = null;
        zoom = Zoom.NONE;
        placeholder.setText(message);
        setAccessibleText(message);
        redraw();
    }

    /** @param action gets the name of the region that is clicked */
    public void setOnPick(Consumer<String> action) {
        ChartCanvas canvas = viewer.getCanvas();
        canvas.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> canvas.setCursor(regionAt(event).isPresent() ? Cursor.HAND : null));
        canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                regionAt(event).ifPresent(action);
            }
        });
    }

    /** For a preview, which has no menu. */
    public void offerNoExport() {
        exportable = false;
        viewer.setOnContextMenuRequested(null);
    }

    /** Asks for the export of the figure that is on show now. */
    public void export() {
        request(ChartRequest.EXPORT);
    }

    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    @Override
    protected void layoutChildren() {
        Insets insets = getInsets();
        double width = Math.floor(getWidth() - insets.getLeft() - insets.getRight());
        double height = Math.floor(getHeight() - insets.getTop() - insets.getBottom());
        // The old drawing stays up during a wait, so one that no longer fits its card cannot wait.
        boolean overruns = viewer.isVisible()
                && viewer.getChart() != null
                && (viewer.getWidth() > width || viewer.getHeight() > height);
        if (changed && figure != null && !overruns && !FrameBudget.allowsChart(getScene(), waited)) {
            waitForNextFrame();
        } else if (changed || width != viewer.getWidth() || height != viewer.getHeight()) {
            JFreeChart chart = !changed
                    ? viewer.getChart()
                    : figure == null ? null : zoom.on(figure).draw(look.getValue());
            changed = false;
            waited = 0;
            // The canvas draws on every change of width, height and chart; without a chart the first two cost nothing.
            viewer.getCanvas().setChart(null);
            viewer.resizeRelocate(insets.getLeft(), insets.getTop(), width, height);
            viewer.layout();
            viewer.getCanvas().setChart(chart);
            viewer.setVisible(chart != null);
            more.setVisible(exportable && chart != null);
            reset.setVisible(!zoom.equals(Zoom.NONE));
        }
        layoutInArea(placeholder, 0, 0, getWidth(), getHeight(), 0, HPos.CENTER, VPos.CENTER);
        more.autosize();
        reset.autosize();
        more.relocate(getWidth() - more.getWidth() - BUTTON_INSET, BUTTON_INSET);
        // Under the heading, whose right side has the legend.
        ChartRenderingInfo drawn = viewer.getRenderingInfo();
        double top = drawn == null
                ? 0
                : insets.getTop() + drawn.getPlotInfo().getDataArea().getY();
        reset.relocate(getWidth() - reset.getWidth() - BUTTON_INSET, Math.max(top, more.getHeight() + BUTTON_INSET));
    }

    private void waitForNextFrame() {
        if (!waiting) {
            waiting = true;
            Platform.runLater(() -> {
                waiting = false;
                waited++;
                if (changed) {
                    redraw();
                }
            });
        }
    }

    private void redraw() {
        changed = true;
        // Reading the look lets it report its next change.
        look.getValue();
        setNeedsLayout(true);
        Platform.requestNextPulse();
    }

    private void noteZoom() {
        JFreeChart chart = viewer.getChart();
        // A chart that is about to be replaced may have other axes than the figure.
        if (chart != null && !changed) {
            zoom = Zoom.of(chart);
            reset.setVisible(!zoom.equals(Zoom.NONE));
        }
    }

    private void resetZoom() {
        zoom = Zoom.NONE;
        redraw();
    }

    private Optional<String> regionAt(MouseEvent event) {
        ChartRenderingInfo drawn = viewer.getRenderingInfo();
        return drawn != null
                        && drawn.getEntityCollection().getEntity(event.getX(), event.getY())
                                instanceof RegionHotspot spot
                ? Optional.of(spot.region())
                : Optional.empty();
    }

    private void showMenu() {
        menu().show(more, Side.BOTTOM, 0, 0);
    }

    private ContextMenu menu() {
        if (menu == null) {
            menu = new ContextMenu(
                    Ui.item("Copy chart", () -> request(ChartRequest.COPY)),
                    Ui.item("Export chart…", this::export),
                    Ui.item("Reset zoom", this::resetZoom));
        }
        return menu;
    }

    private void request(EventType<ChartRequest> type) {
        figure().map(shown -> shown instanceof MapFigure map ? map.unpicked() : shown)
                .ifPresent(shown -> fireEvent(new ChartRequest(type, zoom.on(shown))));
    }
}
