package credence.bench;

import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import org.jfree.chart.fx.ChartViewer;

/** Tells when a frame is really on the screen. */
public final class Paint {
    private Paint() {}

    /** Runs {@code then} once a chart is on the screen. */
    public static void afterChart(Scene scene, Runnable then) {
        after(scene, () -> hasChart(scene.getRoot()), then);
    }

    /** Runs {@code then} once, after the first frame in which {@code ready} holds has been rendered. */
    public static void after(Scene scene, BooleanSupplier ready, Runnable then) {
        scene.addPostLayoutPulseListener(new Runnable() {
            private boolean done;

            @Override
            public void run() {
                if (!done && ready.getAsBoolean()) {
                    done = true;
                    Platform.runLater(() -> {
                        scene.removePostLayoutPulseListener(this);
                        // A snapshot queues behind the frame on the render thread, and waits for it.
                        new javafx.scene.shape.Rectangle(1, 1).snapshot(null, null);
                        then.run();
                    });
                }
            }
        });
    }

    private static boolean hasChart(Node node) {
        return node instanceof ChartViewer viewer
                ? viewer.getChart() != null
                : node instanceof Parent parent
                        && parent.getChildrenUnmodifiable().stream().anyMatch(Paint::hasChart);
    }
}
