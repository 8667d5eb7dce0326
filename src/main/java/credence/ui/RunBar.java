package credence.ui;

import atlantafx.base.theme.Styles;
import credence.scenario.Numbers;
import credence.ui.control.Ui;
import credence.ui.model.Frame;
import credence.ui.model.Playback;
import credence.ui.model.Workbench;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The toolbar: run, pause, step and stop, the speed, the scrubber, and the ways to keep a run. */
final class RunBar {
    private final Playback playback;
    private final Slider scrubber = Ui.growing(Ui.named(Ui.styled(new Slider(1, 1, 1), Styles.SMALL), "scrubber"));
    private final Label position = Ui.named(Ui.caption("", "position"), "position");
    private final HBox view;
    private boolean showing;

    RunBar(Workbench workbench, Commands commands) {
        playback = workbench.playback();
        Button run = Ui.explained(
                Ui.styled(Ui.button("Run", Feather.PLAY, commands::run), Styles.ACCENT),
                "Play the scenario event by event (F5)");
        Button pause = Ui.iconButton(Feather.PLAY_CIRCLE, "Pause or resume (F6)", playback::togglePause);
        playback.playingProperty()
                .addListener((property, was, playing) ->
                        pause.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY_CIRCLE)));
        Button stop = Ui.iconButton(Feather.SQUARE, "Stop (Shift+F5)", playback::stop);
        stop.disableProperty()
                .bind(playback.playingProperty()
                        .or(workbench.runner().runningProperty())
                        .not());
        Ui.explained(scrubber, "The event that every tab shows").setAccessibleText("Event");
        scrubber.setBlockIncrement(1);
        scrubber.valueProperty().addListener((property, old, event) -> {
            if (!showing) {
                playback.seek((int) Math.round(event.doubleValue()));
            }
        });
        playback.frameProperty().addListener((InvalidationListener) frame -> show());
        MenuButton export = Ui.named(new MenuButton("Export", new FontIcon(Feather.SHARE), new MenuItem()), "export");
        export.setMinWidth(MenuButton.USE_PREF_SIZE);
        export.setOnShowing(event -> export.getItems().setAll(commands.exportItems()));
        view = Ui.styled(
                Ui.row(
                        Ui.named(run, "run"),
                        new HBox(
                                Ui.named(pause, "pause"),
                                Ui.named(
                                        Ui.iconButton(Feather.SKIP_FORWARD, "Step one event (F7)", playback::step),
                                        "step"),
                                Ui.named(
                                        Ui.iconButton(Feather.FAST_FORWARD, "Skip to the end (F8)", playback::toEnd),
                                        "to-end"),
                                Ui.named(stop, "stop")),
                        Ui.caption("Speed", "muted"),
                        speed(),
                        Ui.caption("Event", "muted"),
                        scrubber,
                        position,
                        Ui.named(
                                Ui.explained(
                                        Ui.button("Pin run", Feather.BOOKMARK, commands::pin),
                                        "Keep this run, to compare later ones with"),
                                "pin"),
                        Ui.named(
                                Ui.explained(
                                        Ui.button("Save", Feather.SAVE, commands.files()::save),
                                        "Save all your work in one file, to open again later (Ctrl+S)"),
                                "save"),
                        Ui.named(
                                Ui.explained(
                                        Ui.button("New plan", Feather.FILE_PLUS, commands.files()::create),
                                        "Plan real events for your own regions (Ctrl+N)"),
                                "new-plan"),
                        Ui.named(
                                Ui.explained(
                                        Ui.button("Gallery", Feather.GRID, commands.files()::showGallery),
                                        "Open an example"),
                                "gallery"),
                        export),
                "run-bar");
        show();
    }

    Node view() {
        return view;
    }

    private Slider speed() {
        Slider doublings = Ui.explained(
                Ui.styled(new Slider(-3, 3, 0), Styles.SMALL), "From an eighth of normal speed to eight times");
        doublings.setId("speed");
        doublings.setAccessibleText("Speed");
        doublings.setBlockIncrement(1);
        doublings.setPrefWidth(90);
        doublings
                .valueProperty()
                .addListener((property, old, value) -> playback.speedProperty().set(Math.pow(2, value.doubleValue())));
        return doublings;
    }

    private void show() {
        Frame frame = playback.frameProperty().get();
        int events = frame == null ? 1 : frame.scenario().learningEvents();
        showing = true;
        scrubber.setMax(events);
        if (!scrubber.isValueChanging()) {
            scrubber.setValue(frame == null ? 1 : frame.shown());
        }
        showing = false;
        position.setText(frame == null ? "" : Numbers.fixed(frame.shown(), 0) + " / " + Numbers.fixed(events, 0));
    }
}
