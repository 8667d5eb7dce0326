package credence.ui.control;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The system's file dialogs, each starting in the folder where the last one ended. */
public final class SystemFilePicker implements FilePicker {
    private Path folder = Path.of("").toAbsolutePath();

    @Override
    public Optional<Path> pick(
            Window owner, Want want, String title, String suggestedName, List<FileChooser.ExtensionFilter> kinds) {
        File start = Files.isDirectory(folder) ? folder.toFile() : null;
        Runnable restore = Modal.rememberMaximised();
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
        restore.run();
        Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
        path.map(Path::getParent).ifPresent(parent -> folder = parent);
        return path;
    }
}
