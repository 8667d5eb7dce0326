package credence.study;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How long work reports and is stopped, in the window and the terminal alike. Any thread may call it. */
public interface Progress {
    /** Reports to nobody, and never cancels. */
    Progress NONE = (done, total) -> {};

    /** For work that is stopped by interrupting the calling thread, as the window's is. Internal. */
    static Progress untilInterrupted() {
        return until(Thread.currentThread()::isInterrupted);
    }

    /** Reports to nobody, and cancels once a condition holds. Internal. */
    static Progress until(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    void report(long done, long total);

    default boolean isCancelled() {
        return false;
    }

    /** @throws CancellationException once the work has been cancelled */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** For a part of the work, which should stop with the whole but not report on its own. */
    default Progress silent() {
        return until(this::isCancelled);
    }
}
