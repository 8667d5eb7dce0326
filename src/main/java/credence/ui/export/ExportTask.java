package credence.ui.export;

import credence.study.Progress;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One export on its way to disk, in the background. If it takes a while, a dialog shows its progress and can cancel it. */
final class ExportTask {
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.millis(400);

    /** The file or folder that was written, and anything that the user should know about it. */
    record Saved(Path place, Optional<String> warning) {}

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final String failed;
    private final Job<Saved> job;
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private @Nullable Dialog<ButtonType> waiting;

    /** @param failed the heading of an error */
    ExportTask(Workbench workbench, Dialogs dialogs, String failed) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.failed = failed;
        this.job = new Job<>(workbench.background());
    }

    /** @param then runs only if all was written */
    void start(Function<Progress, Saved> work, Runnable then) {
        job.start(
                work,
                saved -> {
                    stopWaiting();
                    workbench.say("Saved " + saved.place() + ".");
                    saved.warning().ifPresent(warning -> dialogs.inform("Saved, with some letters missing", warning));
                    then.run();
                },
                failure -> {
                    stopWaiting();
                    dialogs.error(failed, failure);
                });
        patience.setOnFinished(event -> showProgress());
        patience.play();
    }

    private void showProgress() {
        ProgressBar bar = Ui.named(new ProgressBar(), "export-progress");
        bar.progressProperty().bind(job.progressProperty());
        bar.setPrefWidth(340);
        bar.setAccessibleText("Progress of the export");
        Dialog<ButtonType> dialog =
                dialogs.dialog("Exporting", new VBox(Ui.GAP, Ui.caption("Exporting…"), bar), ButtonType.CANCEL);
        dialog.setResizable(false);
        dialog.setOnHidden(event -> {
            if (waiting != null) {
                job.cancel();
                workbench.say("The export was cancelled.");
            }
        });
        waiting = dialog;
        dialog.show();
    }

    private void stopWaiting() {
        patience.stop();
        Dialog<ButtonType> shown = waiting;
        waiting = null;
        if (shown != null) {
            shown.close();
        }
    }
}
