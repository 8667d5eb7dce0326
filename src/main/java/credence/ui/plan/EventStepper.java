package credence.ui.plan;

import credence.ui.control.Ui;
import credence.ui.model.Frame;
import credence.ui.model.Playback;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Steps through the past events. One that still awaits its outcome belongs under Next event. */
final class EventStepper {
    private final Playback playback;
    private final Button earlier = Ui.iconButton(Feather.CHEVRON_LEFT, "The event before this one", () -> move(-1));
    private final Button later = Ui.iconButton(Feather.CHEVRON_RIGHT, "The event after this one", () -> move(1));
    private final HBox view = new HBox(Ui.named(earlier, "earlier-event"), Ui.named(later, "later-event"));

    EventStepper(Playback playback) {
        this.playback = playback;
        playback.frameProperty().subscribe(this::show);
    }

    Node view() {
        return view;
    }

    /** The position of the past event that a frame shows, or -1 if no event has an outcome. */
    static int shown(Frame frame) {
        return Math.min(frame.shown() - 1, last(frame));
    }

    private static int last(Frame frame) {
        int steps = frame.result().steps().size();
        return frame.scenario().isRecorded()
                ? IntStream.iterate(steps - 1, step -> step >= 0, step -> step - 1)
                        .filter(step -> frame.scenario().records().get(step).hasOutcome())
                        .findFirst()
                        .orElse(-1)
                : steps - 1;
    }

    private void move(int by) {
        Frame frame = playback.frameProperty().get();
        if (frame != null && shown(frame) + by < last(frame)) {
            playback.seek(shown(frame) + by + 1);
        } else {
            playback.toEnd();
        }
    }

    private void show(@Nullable Frame frame) {
        earlier.setDisable(frame == null || shown(frame) <= 0);
        later.setDisable(frame == null || shown(frame) >= last(frame));
    }
}
