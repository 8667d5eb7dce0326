package credence.ui.control;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** The questions and errors that the window puts to its user. None of them blocks the calling code, but for the file dialogs. */
public record Dialogs(Window owner, FilePicker picker) {
    private static final double THICKEST_FRAME = 60;

    /** One answer to a question. */
    public record Answer(String text, Runnable action) {}

    public void error(String heading, String message) {
        alert(Alert.AlertType.ERROR, heading, message, ButtonType.OK).show();
    }

    public void inform(String heading, String message) {
        alert(Alert.AlertType.INFORMATION, heading, message, ButtonType.OK).show();
    }

    /** Asks, with the first answer as the default and a way out that does nothing. */
    public void ask(String heading, String message, String wayOut, Answer... answers) {
        Map<ButtonType, Runnable> actions = new LinkedHashMap<>();
        for (Answer answer : answers) {
            actions.put(
                    new ButtonType(
                            answer.text(),
                            actions.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT),
                    answer.action());
        }
        actions.put(new ButtonType(wayOut, ButtonBar.ButtonData.CANCEL_CLOSE), () -> {});
        Alert alert = alert(
                Alert.AlertType.CONFIRMATION, heading, message, actions.keySet().toArray(ButtonType[]::new));
        actions.keySet()
                .forEach(button ->
                        ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(button), false));
        // Later, so that the alert has gone before an answer opens another dialog or closes the window.
        alert.setOnHidden(event -> Platform.runLater(actions.getOrDefault(alert.getResult(), () -> {})));
        alert.show();
    }

    /** An empty dialog of the window's own, to fill and show. */
    public Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        adopt(dialog);
        dialog.setTitle(title);
        dialog.setResizable(true);
        // The theme caps a dialog's width and leaves its left margin to an icon, which these have none of.
        dialog.getDialogPane().setStyle("-fx-max-width: infinity;");
        content.setStyle("-fx-padding: 1em 1em 0 1em;");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);

        return dialog;
    }

    public Optional<Path> openFile(String title, FileChooser.ExtensionFilter... kinds) {
        return picker.pick(owner, FilePicker.Want.OPEN, title, "", List.of(kinds));
    }

    public Optional<Path> folder(String title) {
        return picker.pick(owner, FilePicker.Want.FOLDER, title, "", List.of());
    }

    /**
     * Asks where to save a file of one kind, and adds its ending if the user left that out.
     *
     * @param name made safe for a file name
     * @param ending without the dot
     */
    public void saveFile(String title, String name, String kind, String ending, Consumer<Path> then) {
        String suggestion = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]+", " ").strip() + "." + ending;
        picker.pick(
                        owner,
                        FilePicker.Want.SAVE,
                        title,
                        suggestion,
                        List.of(new FileChooser.ExtensionFilter(kind, "*." + ending)))
                .ifPresent(chosen -> {
                    Path file = chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + ending)
                            ? chosen
                            : Path.of(chosen + "." + ending);
                    // The system asked about replacing the name that was typed, not this one.
                    if (!file.equals(chosen) && Files.exists(file)) {
                        ask(
                                "Replace " + file.getFileName() + "?",
                                "A file of that name is already there.",
                                "Cancel",
                                new Answer("Replace", () -> then.accept(file)));
                    } else {
                        then.accept(file);
                    }
                });
    }

    private void adopt(Dialog<?> dialog) {
        dialog.initOwner(owner);
        Modal.keepOwnerMaximised(dialog);
        if (dialog.getDialogPane().getScene().getWindow() instanceof Stage stage) {
            stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> settle(stage, dialog.getDialogPane()));
        }
    }

    /** On a busy machine GTK can lose a dialog's bounds, and open it tiny in a corner with its title bar out of reach. */
    private void settle(Stage stage, Region pane) {
        double width = pane.prefWidth(-1);
        double height = pane.prefHeight(width);
        keepRoom(stage, width, height);
        PauseTransition placing = new PauseTransition(javafx.util.Duration.millis(400));
        placing.setOnFinished(event -> {
            // The frame's size is only a guess until the window manager has drawn it.
            keepRoom(stage, width, height);
            if (stage.isShowing() && stage.getX() <= 1 && stage.getY() <= 1) {
                stage.setX(owner.getX() + Math.max(0, owner.getWidth() - stage.getWidth()) / 2);
                stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getHeight()) / 2);
            }
        });
        placing.play();
    }

    /** A stage's least size counts its frame, so without that the title bar would take the buttons' room. */
    private static void keepRoom(Stage stage, double width, double height) {
        Scene scene = stage.getScene();
        if (stage.isShowing() && scene != null) {
            stage.setMinWidth(width + frame(stage.getWidth() - scene.getWidth()));
            stage.setMinHeight(height + frame(stage.getHeight() - scene.getHeight()));
        }
    }

    /** In the middle of a resize, a stage and its scene can differ by any amount. */
    private static double frame(double difference) {
        return difference > 0 ? Math.min(difference, THICKEST_FRAME) : 0;
    }

    private Alert alert(Alert.AlertType type, String heading, String message, ButtonType... buttons) {
        Alert alert = new Alert(type, message, buttons);
        adopt(alert);
        alert.setTitle("Credence");
        alert.setHeaderText(heading);
        alert.getDialogPane().setPrefWidth(520);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }
}
