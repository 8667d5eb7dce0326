package credence.ui.control;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Prepares what a view shows off the interface thread. While one request is being prepared only the newest further one
 * waits, so a fast stream of changes is batched and never starves the screen.
 */
public final class ViewPreparer {
    private final Executor executor;
    private final Runnable onFailure;
    private @Nullable Supplier<Runnable> waiting;
    private boolean busy;

    public ViewPreparer(Executor executor) {
        this(executor, () -> {});
    }

    /** @param onFailure takes down what is on show, which a failure has left out of date; the failure is still thrown */
    public ViewPreparer(Executor executor, Runnable onFailure) {
        this.executor = executor;
        this.onFailure = onFailure;
    }

    /** @param preparation runs in the background, reads only immutable values, and returns what to do on the JavaFX thread */
    public void prepare(Supplier<Runnable> preparation) {
        waiting = preparation;
        if (!busy) {
            next();
        }
    }

    private void show(Runnable update) {
        try {
            update.run();
        } catch (RuntimeException | Error failure) {
            onFailure.run();
            throw failure;
        }
    }

    private void next() {
        Supplier<Runnable> preparation = waiting;
        waiting = null;
        busy = preparation != null;
        if (preparation != null) {
            executor.execute(() -> {
                try {
                    Runnable update = preparation.get();
                    Platform.runLater(() -> show(update));
                } catch (RuntimeException | Error failure) {
                    Platform.runLater(onFailure);
                    throw failure;
                } finally {
                    Platform.runLater(this::next);
                }
            });
        }
    }
}
