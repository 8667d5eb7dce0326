package credence.ui.export;

import credence.chart.export.ChartExport;
import credence.ui.control.Ui;
import credence.ui.control.ViewPreparer;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The picture that would be saved, as large as there is room for. It is drawn in the background. */
final class Preview extends Region {
    private static final double MARGIN = 16;

    private final ImageView picture = Ui.named(new ImageView(), "export-preview");
    private final ViewPreparer preparer;
    private final Consumer<Optional<String>> onWarning;
    private @Nullable ChartExport chart;

    /** @param onWarning hears after each drawing whether letters are missing */
    Preview(Executor executor, Consumer<Optional<String>> onWarning) {
        this.preparer = new ViewPreparer(executor);
        this.onWarning = onWarning;
        picture.setPreserveRatio(true);
        picture.setAccessibleText("Preview of the chart");
        getStyleClass().add("export-desk");
        getChildren().add(picture);
        setMinSize(200, 160);
        setPrefSize(640, 440);
        layoutBoundsProperty().addListener((property, old, bounds) -> draw());
    }

    void show(ChartExport next) {
        chart = next;
        picture.setOpacity(1);
        draw();
    }

    /** Fades the last picture, while the choices give none. */
    void dim() {
        picture.setOpacity(0.35);
    }

    @Override
    protected void layoutChildren() {
        picture.setFitWidth(getWidth() - 2 * MARGIN);
        picture.setFitHeight(getHeight() - 2 * MARGIN);
        layoutInArea(picture, 0, 0, getWidth(), getHeight(), 0, HPos.CENTER, VPos.CENTER);
    }

    private void draw() {
        ChartExport shown = chart;
        if (shown == null || getScene() == null || Math.min(getWidth(), getHeight()) < 4 * MARGIN) {
            return;
        }
        // At twice the screen's pixels, which smooths small type as print would.
        double zoom = 2 * getScene().getWindow().getOutputScaleX();
        int across = (int) (zoom * (getWidth() - 2 * MARGIN));
        int down = (int) (zoom * (getHeight() - 2 * MARGIN));
        preparer.prepare(() -> {
            Image image = SwingFXUtils.toFXImage(shown.preview(across, down), null);
            Optional<String> warning = shown.warning();
            return () -> {
                picture.setImage(image);
                onWarning.accept(warning);
            };
        });
    }
}
