package credence.ui;

import credence.io.Failures;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Tells the user of a failure that nothing caught, on any thread, and shows the log of such failures. */
final class FailureNotice implements Thread.UncaughtExceptionHandler {
    private final Dialogs dialogs;

    /** A fault in drawing comes back at every frame, so each is told once. */
    private final Set<List<Object>> told = ConcurrentHashMap.newKeySet();

    FailureNotice(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        if (told.add(List.of(failure.getClass(), trace.length == 0 ? "" : trace[0]))) {
            String message = Failures.explain(failure);
            Platform.runLater(() -> dialogs.error(
                    "Something went wrong",
                    message + "\n\nYour work is still open and can be saved."
                            + (Failures.isInternal(failure) ? " Help > Error log shows the details." : "")));
        }
    }

    static void showLog(Dialogs dialogs) {
        String log = Failures.log();
        if (log.isEmpty()) {
            dialogs.inform("The error log is empty", "If Credence itself fails, the details are kept here.");
            return;
        }
        TextArea text = Ui.named(new TextArea(log), "error-log");
        text.setEditable(false);
        text.setAccessibleText("Error log");
        text.setPrefSize(760, 360);
        VBox.setVgrow(text, Priority.ALWAYS);
        Button copy = Ui.button("Copy", Feather.COPY, () -> {
            text.selectAll();
            text.copy();
        });
        dialogs.dialog(
                        "Error log",
                        new VBox(
                                Ui.GAP,
                                Ui.row(Ui.caption(Failures.logFile() + ", newest last", "muted"), Ui.spring(), copy),
                                text),
                        ButtonType.CLOSE)
                .show();
    }
}
