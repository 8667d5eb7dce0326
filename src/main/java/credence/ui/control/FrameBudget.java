package credence.ui.control;

import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Keeps a frame short: once it has taken long enough, the charts that are still to be drawn wait for the next. */
final class FrameBudget {
    private static final long NANOS = 40_000_000;

    /** While a run plays, the first charts are new in every frame, and must not keep the last ones waiting for ever. */
    private static final int MOST_WAITS = 4;

    private long start;
    private boolean inFrame;
    private boolean anyDrawn;

    private FrameBudget(Scene scene) {
        scene.addPreLayoutPulseListener(() -> {
            start = System.nanoTime();
            inFrame = true;
            anyDrawn = false;
        });
        scene.addPostLayoutPulseListener(() -> inFrame = false);
    }

    /** @param waited for how many frames this chart has been refused */
    static boolean allowsChart(@Nullable Scene scene, int waited) {
        return scene == null
                || ((FrameBudget)
                                scene.getProperties().computeIfAbsent(FrameBudget.class, key -> new FrameBudget(scene)))
                        .allows(waited);
    }

    private boolean allows(int waited) {
        boolean allowed = !inFrame || System.nanoTime() - start < NANOS || (waited >= (anyDrawn ? MOST_WAITS : 1));
        anyDrawn |= allowed;
        return allowed;
    }
}
