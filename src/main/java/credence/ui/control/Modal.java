package credence.ui.control;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.input.InputEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** JavaFX's modality un-maximises windows on Linux (JDK-8319089), so while one is maximised, windows are blocked by hand. */
final class Modal {
    /** Marks a stage that a file chooser took out of its maximised state, until it is back in it. */
    private static final Object RESTORING = new Object();

    private Modal() {}

    /** A file chooser cannot be blocked by hand, and blocks its owner's owners too. Run the result once it has gone. */
    static Runnable rememberMaximised() {
        List<Stage> maximised = Window.getWindows().stream()
                .filter(Modal::isMaximised)
                .map(Stage.class::cast)
                .toList();
        return () -> maximised.forEach(stage -> {
            stage.getProperties().put(RESTORING, true);
            // The news that it is no longer maximised can arrive after the chooser has gone.
            PauseTransition later = new PauseTransition(Duration.millis(300));
            later.setOnFinished(event -> {
                stage.setMaximized(true);
                stage.getProperties().remove(RESTORING);
            });
            later.play();
        });
    }

    static void keepOwnerMaximised(Dialog<?> dialog) {
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, showing -> {
            // A modal dialog blocks every window, so the maximised one need not be its owner.
            if (dialog.getModality() != Modality.NONE
                    && Window.getWindows().stream().anyMatch(Modal::isMaximised)) {
                dialog.initModality(Modality.NONE);
                Window own = dialog.getDialogPane().getScene().getWindow();
                Window.getWindows().stream().filter(Stage.class::isInstance).forEach(window -> block(window, own));
            }
        });
    }

    private static boolean isMaximised(Window window) {
        return window instanceof Stage stage
                && (stage.isMaximized() || stage.getProperties().containsKey(RESTORING));
    }

    private static void block(Window owner, Window dialog) {
        EventHandler<Event> swallow = event -> {
            if (event instanceof InputEvent || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
                event.consume();
            }
        };
        InvalidationListener refocus = focus -> {
            if (owner.isFocused()) {
                dialog.requestFocus();
            }
        };
        owner.addEventFilter(Event.ANY, swallow);
        owner.focusedProperty().addListener(refocus);
        dialog.addEventHandler(WindowEvent.WINDOW_HIDING, hiding -> {
            owner.removeEventFilter(Event.ANY, swallow);
            owner.focusedProperty().removeListener(refocus);
        });
    }
}
