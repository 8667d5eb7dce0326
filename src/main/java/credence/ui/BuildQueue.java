package credence.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;

/** Builds parts of the window one at a time, with a frame between, so that it paints and answers meanwhile. */
final class BuildQueue implements Executor {
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final PauseTransition frame = new PauseTransition(Duration.millis(20));
    private BooleanSupplier mayGoOn = () -> false;

    BuildQueue() {
        // Later, because the timer fires in the middle of a frame.
        frame.setOnFinished(event -> Platform.runLater(this::next));
    }

    @Override
    public void execute(Runnable step) {
        steps.add(step);
    }

    /** Puts a step before all the others. */
    void executeNext(Runnable step) {
        steps.addFirst(step);
    }

    /** Starts, and takes a step only while {@code condition} holds. */
    void startWhen(BooleanSupplier condition) {
        mayGoOn = condition;
        frame.play();
    }

    /** Takes all the steps that are left, now. */
    void finish() {
        while (!steps.isEmpty()) {
            steps.remove().run();
        }
    }

    void drop() {
        steps.clear();
        frame.stop();
    }

    private void next() {
        if (!steps.isEmpty()) {
            frame.playFromStart();
            if (mayGoOn.getAsBoolean()) {
                steps.remove().run();
                frame.playFromStart();
            }
        }
    }
}
