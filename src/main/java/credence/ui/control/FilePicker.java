package credence.ui.control;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks the user for a path. The system's own dialogs cannot be driven without a display, so tests supply another. */
public interface FilePicker {
    /** What is being asked for. */
    enum Want {
        OPEN,
        SAVE,
        FOLDER
    }

    /** @param suggestedName for saving; otherwise empty */
    Optional<Path> pick(
            Window owner, Want want, String title, String suggestedName, List<FileChooser.ExtensionFilter> kinds);
}
