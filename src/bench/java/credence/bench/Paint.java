package credence.bench;

import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Tells when a frame is really on the screen. */
public final class Paint {
    private Paint() {}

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
}
