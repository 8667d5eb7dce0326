package credence.ui;

import credence.io.Samples;
import credence.scenario.Scenario;
import credence.ui.control.SystemFilePicker;
import credence.ui.document.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Opens the window. This is all that the command line knows of it. */
public final class Launcher {
    /** Held, because a logger that is collected forgets its filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** A scenario to start with, already read, and what reading it warned of. */
    public record Prepared(Scenario scenario, List<String> warnings) {}

    private Launcher() {}

    /**
     * Opens the window and waits until it is closed.
     *
     * @param file what to open, unless something is {@code prepared}; with neither, the baseline plays
     * @return what is missing, if no window can open here
     */
    public static Optional<String> open(@Nullable Path file, @Nullable Prepared prepared) {
        if (System.getProperty("os.name", "").contains("Linux")
                && System.getProperty("glass.platform") == null
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            return Optional.of("There is no display (DISPLAY is not set)");
        }
        // JavaFX works from the class path, but says on every start that it is not supported there.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        prepareGraphics();
        speakEnglish();
        CompletableFuture<Scenario> first = CompletableFuture.supplyAsync(Samples::baseline);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(first.join(), file, prepared, closed));
        } catch (RuntimeException | LinkageError missing) {
            return Optional.of(explain(missing));
        }
        // This thread has nothing else to do.
        WarmUp.charts(first.join());
        closed.join();
        return Optional.empty();
    }

    /** Must come before JavaFX starts. */
    static void prepareGraphics() {
        // Java 2D only lays out charts here; a connection of its own to the display would be slow, and upset GTK.
        System.setProperty("java.awt.headless", "true");
        // Without a graphics card, stretching the cached picture of a card takes longer than filling it.
        System.setProperty("prism.disableRegionCaching", "true");
    }

    /** JavaFX's own buttons and menus would follow the system's language. Typed numbers still follow its format. */
    static void speakEnglish() {
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.ENGLISH);
        Locale.setDefault(Locale.Category.FORMAT, format);
    }

    private static void show(
            Scenario baseline, @Nullable Path file, @Nullable Prepared prepared, CompletableFuture<Boolean> closed) {
        try {
            // A Linux desktop matches the window to its menu entry by this name, which is otherwise "java".
            com.sun.glass.ui.Application.GetApplication().setName("Credence");
            Theme.loadFonts();
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, baseline, new SystemFilePicker(), Settings.home());
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(true)));
            Thread.setDefaultUncaughtExceptionHandler(window.failureNotice());
            if (prepared != null) {
                window.show();
                window.workbench().document().open(prepared.scenario(), null, prepared.warnings());
            } else if (file != null) {
                window.show();
                window.files().open(file);
            } else {
                window.showPlaying();
            }
        } catch (RuntimeException | LinkageError failure) {
            closed.completeExceptionally(failure);
        }
    }

    private static String explain(Throwable failure) {
        String message = String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
        if (message.contains("DISPLAY")) {
            return "The display " + System.getenv("DISPLAY") + " cannot be opened";
        }
        return System.getProperty("os.name", "").contains("Linux")
                ? "The window needs GTK 3 (on Debian, the package libgtk-3-0), and JavaFX says: " + message
                : "JavaFX cannot start: " + message;
    }
}
