package credence.ui.control;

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

/** JavaFX's modality un-maximises the owner on Linux (JDK-8319089), so a maximised owner is blocked by hand. */
final class Modal {
    private Modal() {}

    static void keepOwnerMaximised(Dialog<?> dialog) {
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, showing -> {
            if (dialog.getModality() != Modality.NONE
                    && dialog.getOwner() instanceof Stage owner
                    && owner.isMaximized()) {
                dialog.initModality(Modality.NONE);
                block(owner, dialog.getDialogPane().getScene().getWindow());
            }
        });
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
