package credence.bench;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Asks the interface thread for an answer every 2 ms, and keeps the longest wait. */
public final class Blocks {
    private static final double LONG = 100;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private volatile String activity;
    private String slowest = "";
    private double longest;
    private int probes;
    private int over;

    public Blocks(String first) {
        activity = first;
        clock.scheduleWithFixedDelay(this::probe, 0, 2, TimeUnit.MILLISECONDS);
    }

    /** Names what the window does from now on. */
    public void during(String next) {
        activity = next;
    }

    public void send() {
        CompletableFuture.runAsync(
                        () -> Measure.send(longest, "%s; %d of %,d probes were over", slowest, over, probes), clock)
                .join();
        clock.shutdownNow();
    }

    private void probe() {
        double wait = 1e3
                * Readings.seconds(() ->
                        CompletableFuture.runAsync(() -> {}, Platform::runLater).join());
        probes++;
        over += wait > LONG ? 1 : 0;
        if (wait > longest) {
            longest = wait;
            slowest = activity;
        }
    }
}
