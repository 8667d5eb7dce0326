package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import credence.ui.control.Dialogs;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class MaximisedTest extends WindowTest {
    /** JavaFX's modality is what un-maximises a window on Linux. */
    @Test
    void aDialogOverADialogIsNotModalEither() {
        interact(() -> stage.setMaximized(true));

        Dialog<?> first = fx(() -> show(stage));
        Dialog<?> second = fx(() -> show(first.getDialogPane().getScene().getWindow()));

        assertThat(first.getModality()).isEqualTo(Modality.NONE);
        assertThat(second.getModality()).isEqualTo(Modality.NONE);
    }

    private static Dialog<?> show(Window owner) {
        Dialog<?> dialog = new Dialogs(owner, (window, want, title, name, kinds) -> Optional.empty())
                .dialog("Waiting", new Label(), ButtonType.CANCEL);
        dialog.show();
        return dialog;
    }
}
