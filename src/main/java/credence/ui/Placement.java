package credence.ui;

import credence.ui.document.Settings;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Puts the window back where it was, as far as the screens that are there now allow. */
final class Placement {
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 900;
    private static final double LEAST_WIDTH = 1100;
    private static final double LEAST_HEIGHT = 620;

    private static final double INSET = 30;

    private Placement() {}

    static void restore(Stage stage, Settings settings) {
        List<Rectangle2D> screens = Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .map(Screen::getVisualBounds)
                .toList();
        Rectangle2D primary = screens.get(0);
        Rectangle2D fitted = fit(
                settings.bounds()
                        .orElse(new Rectangle2D(
                                primary.getMinX() + (primary.getWidth() - USUAL_WIDTH) / 2,
                                primary.getMinY() + (primary.getHeight() - USUAL_HEIGHT) / 2,
                                USUAL_WIDTH,
                                USUAL_HEIGHT)),
                screens);
        // Some window managers take a window of exactly the screen's size for a full-screen one, and misplace it.
        boolean fills = screens.contains(fitted);
        Rectangle2D bounds = fills
                ? new Rectangle2D(
                        fitted.getMinX() + INSET,
                        fitted.getMinY() + INSET,
                        fitted.getWidth() - 2 * INSET,
                        fitted.getHeight() - 2 * INSET)
                : fitted;
        stage.setMaximized(fills);
        // Under GTK, JavaFX 21 can open a window at its least size, so until it is up that is the size wanted.
        stage.setMinWidth(bounds.getWidth());
        stage.setMinHeight(bounds.getHeight());
        PauseTransition opening = new PauseTransition(javafx.util.Duration.seconds(2));
        opening.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, bounds.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, bounds.getHeight()));
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());

        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }

    static void remember(Stage stage, Settings settings) {
        if (!stage.isIconified() && !stage.isFullScreen()) {
            settings.setBounds(new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()));
        }
    }

    /** The bounds, moved and shrunk to lie wholly on the screen that they overlap most, or else on the first. */
    static Rectangle2D fit(Rectangle2D wanted, List<Rectangle2D> screens) {
        Rectangle2D screen = Collections.max(screens, Comparator.comparingDouble(each -> overlap(each, wanted)));
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, wanted.getWidth()));
        double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, wanted.getHeight()));
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(screen.getMaxX() - width, wanted.getMinX())),
                Math.max(screen.getMinY(), Math.min(screen.getMaxY() - height, wanted.getMinY())),
                width,
                height);
    }

    private static double overlap(Rectangle2D one, Rectangle2D other) {
        return Math.max(0, Math.min(one.getMaxX(), other.getMaxX()) - Math.max(one.getMinX(), other.getMinX()))
                * Math.max(0, Math.min(one.getMaxY(), other.getMaxY()) - Math.max(one.getMinY(), other.getMinY()));
    }
}
