package credence.ui.model;

import credence.study.Result;
import javafx.animation.AnimationTimer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;

/** Which event is on show, and the clock that moves it on. At the end it stays at the end, whatever the next result's length. */
public final class Playback {
    /** At normal speed a run plays in this long, but a short one no slower than {@link #SLOWEST} events a second. */
    private static final double SECONDS = 5;

    private static final double SLOWEST = 4;

    private final Runner runner;
    private final ReadOnlyObjectWrapper<@Nullable Frame> frame = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final Clock clock = new Clock();
    private double position = Double.POSITIVE_INFINITY;

    Playback(Runner runner) {
        this.runner = runner;
        runner.resultProperty().addListener((InvalidationListener) result -> publish());
    }

    /** Null until there is a result, and while a plan has no event. */
    public ReadOnlyObjectProperty<@Nullable Frame> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** A multiple of normal speed. */
    public DoubleProperty speedProperty() {
        return speed;
    }

    /** Plays from the first event, running the scenario first unless its result is at hand or on its way. */
    public void run() {
        position = 1;
        publish();
        play();
    }

    public void togglePause() {
        if (playing.get()) {
            pause();
        } else if (Double.isInfinite(position)) {
            run();
        } else {
            play();
        }
    }

    /** One event on, and from the last back to the first. */
    public void step() {
        Frame now = frame.get();
        if (now != null) {
            seek(now.hasEnded() ? 1 : now.shown() + 1);
        }
    }

    /** Pauses at an event, counted from 1. */
    public void seek(int event) {
        pause();
        Result result = runner.resultProperty().get();
        position = result == null || event >= result.scenario().learningEvents()
                ? Double.POSITIVE_INFINITY
                : Math.max(1, Math.min(result.steps().size(), event));
        publish();
    }

    public void toEnd() {
        seek(Integer.MAX_VALUE);
    }

    /** Stops both the playing and the run behind it. */
    public void stop() {
        pause();
        runner.stop();
    }

    private void play() {
        if (runner.current().isEmpty() && !runner.runningProperty().get()) {
            runner.start();
        }
        playing.set(true);
        clock.start();
    }

    private void pause() {
        playing.set(false);
        clock.stop();
    }

    private void advance(double seconds) {
        Result result = runner.resultProperty().get();
        boolean coming = runner.runningProperty().get();
        if (result == null || runner.outOfDate().get()) {
            if (!coming) {
                pause();
            }
            return;
        }
        int events = result.scenario().learningEvents();
        position =
                Math.min(result.steps().size(), position + seconds * speed.get() * Math.max(SLOWEST, events / SECONDS));
        if (position >= events || (!coming && position >= result.steps().size())) {
            toEnd();
        }
        publish();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two results by value would read every event.
    private void publish() {
        Result result = runner.resultProperty().get();
        Frame old = frame.get();
        int shown = result == null ? 0 : (int) Math.min(result.steps().size(), position);
        if (old == null || old.result() != result || old.shown() != shown) {
            frame.set(result == null || shown == 0 ? null : new Frame(result, shown));
        }
    }

    private final class Clock extends AnimationTimer {
        private static final double LONGEST_TICK = 0.25;

        private long last;

        @Override
        public void start() {
            last = System.nanoTime();
            super.start();
        }

        @Override
        public void handle(long pulse) {
            long now = System.nanoTime();
            double seconds = Math.min(LONGEST_TICK, (now - last) / 1e9);
            last = now;
            advance(seconds);
        }
    }
}
