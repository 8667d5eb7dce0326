package credence.supply.mip;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Counts a search's work in entries read, so that where it stops does not depend on the clock. One thread may use it. */
public final class Effort {
    private static final long BETWEEN_REPORTS = 200_000;

    private final DoubleConsumer progress;
    private final BooleanSupplier cancelled;
    private long spent;
    private long nextReport;
    private long goal = Long.MAX_VALUE;
    private double done;
    private boolean wasCancelled;

    /** @param progress is told the share of the work that is done */
    public Effort(DoubleConsumer progress, BooleanSupplier cancelled) {
        this.progress = progress;
        this.cancelled = cancelled;
    }

    public static Effort unwatched() {
        return new Effort(share -> {}, () -> false);
    }

    public boolean wasCancelled() {
        return wasCancelled;
    }

    public long spent() {
        return spent;
    }

    /** Says how much work there will have been by the end. */
    void expect(long total) {
        goal = total;
        nextReport = spent;
    }

    /** False once the work has been cancelled. */
    boolean spend(long work) {
        spent += work;
        if (spent >= nextReport) {
            nextReport = spent + BETWEEN_REPORTS;
            // The goal can move on, and progress must not be seen to go back.
            done = Math.max(done, Math.min(1, (double) spent / goal));
            progress.accept(done);
            wasCancelled |= cancelled.getAsBoolean();
        }
        return !wasCancelled;
    }
}
