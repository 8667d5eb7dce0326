package credence.ui.control;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The system's file dialogs, each starting in the folder where the last one ended. */
public final class SystemFilePicker implements FilePicker {
    private Path folder = Path.of("").toAbsolutePath();

    @Override
    public Optional<Path> pick(
            Window owner, Want want, String title, String suggestedName, List<FileChooser.ExtensionFilter> kinds) {
        File start = Files.isDirectory(folder) ? folder.toFile() : null;
        // A chooser blocks its owner's owners too, such as the main window behind the import dialog.
        List<Stage> maximised = Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && stage.isMaximized())
                .map(Stage.class::cast)
                .toList();
        File chosen;
        if (want == Want.FOLDER) {
            DirectoryChooser chooser = new DirectoryChooser();
            chooser.setTitle(title);
            chooser.setInitialDirectory(start);
            chosen = chooser.showDialog(owner);
        } else {
            FileChooser chooser = new FileChooser();
            chooser.setTitle(title);
            chooser.setInitialDirectory(start);
            chooser.setInitialFileName(suggestedName);
            chooser.getExtensionFilters().addAll(kinds);
            chosen = want == Want.SAVE ? chooser.showSaveDialog(owner) : chooser.showOpenDialog(owner);
        }
        if (!maximised.isEmpty()) {
            // See Modal for why they may no longer be; the news of that arrives only after the chooser has gone.
            PauseTransition later = new PauseTransition(javafx.util.Duration.millis(300));
            later.setOnFinished(event -> maximised.forEach(stage -> stage.setMaximized(true)));
            later.play();
        }
        Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
        path.map(Path::getParent).ifPresent(parent -> folder = parent);
        return path;
    }
}
