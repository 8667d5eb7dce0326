package credence.ui.model;

import credence.io.Failures;
import credence.study.Progress;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/**
 * Background work of which only the newest counts. Starting again cancels what was running, and nothing that a
 * cancelled run produced is ever delivered. Call it on the JavaFX thread; callbacks come on that thread too.
 *
 * @param <T> the result, whole or so far
 */
public final class Job<T> {
    /** What runs in the background. It may publish results so far, of which the newest is delivered once a frame. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Progress progress, Consumer<T> publish);
    }

    private final Executor executor;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private @Nullable Task<T> current;

    public Job(Executor executor) {
        this.executor = executor;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** From 0 to 1, or negative until the work has reported. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** @param onFailure gets a message for the user */
    public void start(Function<Progress, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        stream((watch, publish) -> work.apply(watch), partial -> {}, onDone, onFailure);
    }

    public void stream(Work<T> work, Consumer<T> onPartial, Consumer<T> onDone, Consumer<String> onFailure) {
        abandon();
        Run task = new Run(work, onPartial);
        task.setOnSucceeded(event -> finish(task, () -> onDone.accept(task.getValue())));
        task.setOnFailed(event -> finish(task, () -> onFailure.accept(describe(task.getException()))));
        current = task;
        progress.bind(task.progressProperty());
        running.set(true);
        executor.execute(task);
    }

    public void cancel() {
        abandon();
        running.set(false);
    }

    /** A failure in words for the user; see {@link Failures#explain}. */
    public static String describe(Throwable failure) {
        return Failures.explain(failure);
    }

    private void abandon() {
        Task<T> old = current;
        current = null;
        progress.unbind();
        if (old != null) {
            old.cancel();
        }
    }

    /** A task can finish just before it is cancelled, with its news still queued; only the current one may speak. */
    private void finish(Task<T> task, Runnable delivery) {
        if (task.equals(current)) {
            current = null;
            progress.unbind();
            try {
                delivery.run();
            } finally {
                running.set(current != null);
            }
        }
    }

    private final class Run extends Task<T> implements Progress {
        private final Work<T> work;
        private final Consumer<T> onPartial;
        private final AtomicReference<@Nullable T> newest = new AtomicReference<>();

        Run(Work<T> work, Consumer<T> onPartial) {
            this.work = work;
            this.onPartial = onPartial;
        }

        @Override
        protected T call() {
            return work.run(this, partial -> {
                if (newest.getAndSet(partial) == null) {
                    Platform.runLater(this::deliver);
                }
            });
        }

        @Override
        public void report(long done, long total) {
            // Every update wakes the interface thread, so send only those that move the bar.
            if (done == total || done % Math.max(1, total / 500) == 0) {
                updateProgress(done, total);
            }
        }

        private void deliver() {
            T partial = newest.getAndSet(null);
            if (partial != null && equals(current)) {
                onPartial.accept(partial);
            }
        }
    }
}
