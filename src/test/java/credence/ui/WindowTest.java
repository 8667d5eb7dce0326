package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.Figure;
import credence.io.Samples;
import credence.scenario.Scenario;
import credence.study.Result;
import credence.ui.control.ChartView;
import credence.ui.document.Settings;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A fresh 1280×720 window on the baseline for each test, driven as a user would. An uncaught exception fails the test. */
public abstract class WindowTest extends FxRobot {
    private static final long PATIENCE_SECONDS = Long.getLong("patience", 90);

    @TempDir
    protected Path folder;

    protected Stage stage;
    protected Workbench workbench;
    private MainWindow window;
    private final Queue<Path> picks = new ConcurrentLinkedQueue<>();
    private final Queue<Throwable> uncaught = new ConcurrentLinkedQueue<>();

    @BeforeEach
    protected void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.autoCheckException = false;
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        interact(() -> {
            Platform.setImplicitExit(false);
            Theme.loadFonts();
            Settings settings = new Settings(home());
            settings.setBounds(new Rectangle2D(0, 0, 1280, 720));
            settings.save();
            stage = new Stage();
            window = new MainWindow(
                    stage,
                    Samples.baseline(),
                    (owner, want, title, name, kinds) -> Optional.ofNullable(picks.poll()),
                    home());
            workbench = window.workbench();
            window.show();
            window.finish();
            workbench.document().open(Samples.baseline(), null, List.of());
        });
        awaitRun();
    }

    @AfterEach
    protected void closeWindow() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(() -> {
            List<Window> open = new ArrayList<>(Window.getWindows());
            Collections.reverse(open);
            open.forEach(Window::hide);
        });
        assertThat(uncaught).isEmpty();
    }

    /** Also finds a grid's cell, by a query such as "#regions-0-1". */
    @Override
    public org.testfx.service.query.NodeQuery lookup(String query) {
        return query.matches("#[a-z-]+-\\d+-\\d+")
                ? lookup((Node node) -> query.substring(1).equals(node.getUserData()))
                : super.lookup(query);
    }

    protected Path home() {
        return folder.resolve("home");
    }

    /** What the next file dialog will answer. */
    protected void willPick(Path path) {
        picks.add(path);
    }

    /** Opens a scenario as the gallery would, and waits for its run. */
    protected Result open(Scenario scenario) {
        interact(() -> workbench.document().open(scenario, null, List.of()));
        return awaitRun();
    }

    protected Scenario scenario() {
        return fx(workbench::scenario);
    }

    protected Result awaitRun() {
        await(
                "the run to end",
                () -> workbench.runner().current().isPresent()
                        && !workbench.runner().runningProperty().get());
        return fx(() -> workbench.runner().current().orElseThrow());
    }

    /** Waits until a condition, checked on the JavaFX thread, holds. */
    protected void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!fx(condition::getAsBoolean)) {
            assertThat(uncaught).isEmpty();
            assertThat(System.nanoTime() - deadline)
                    .as("Gave up waiting for " + what)
                    .isNegative();
            sleep(15);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Waits until a label or a field, found by a query such as "#headline", holds some text. */
    protected void awaitText(String query, String part) {
        await(
                query + " to say \"" + part + "\"",
                () -> lookup(query).queryAll().stream()
                        .anyMatch(node -> textOf(node).contains(part)));
    }

    protected String text(String query) {
        return fx(() -> textOf(lookup(query).query()));
    }

    /** The figure of the chart with this id, once it has one. */
    protected Figure figure(String query) {
        await(
                query + " to show a figure",
                () -> lookup(query)
                        .<ChartView>tryQuery()
                        .flatMap(ChartView::figure)
                        .isPresent());
        return fx(() -> lookup(query).<ChartView>query().figure().orElseThrow());
    }

    /** Clicks a node once it is there and enabled, scrolling the page to it first. */
    protected void click(String query) {
        await(
                query + " to be there",
                () -> lookup(query)
                        .match(node -> !node.isDisabled() && node.isVisible())
                        .tryQuery()
                        .isPresent());
        Node node = fx(() -> lookup(query).match(Node::isVisible).query());
        interact(() -> scrollTo(node));
        // A frame must be laid out before the node's place on the screen is known.
        interact(() -> {
            node.getScene().getRoot().applyCss();
            node.getScene().getRoot().layout();
        });
        clickOn(node.lookup(".title") != null && node instanceof TitledPane ? node.lookup(".title") : node);
    }

    /** Presses the button with this text in the dialog that is open, once it is. */
    protected void answer(String text) {
        Supplier<Optional<Button>> button = () -> lookup(".dialog-pane .button").queryAllAs(Button.class).stream()
                .filter(each -> text.equals(each.getText()))
                .findFirst();
        await("a dialog that offers " + text, () -> button.get().isPresent());
        interact(() -> button.get().orElseThrow().fire());
    }

    /** Clicks a field and types over its text, without committing. */
    protected void typeInto(String query, String text) {
        click(query);
        TextInputControl field = fx(() -> lookup(query).query());
        await(query + " to have the focus", () -> field.getScene().getFocusOwner() == field);
        interact(field::selectAll);
        if (text.isEmpty()) {
            push(KeyCode.DELETE);
        }
        write(text, 0);
    }

    /** Types over a field's text and presses Enter. */
    protected void enter(String query, String text) {
        typeInto(query, text);
        push(KeyCode.ENTER);
    }

    /** Pastes text into a field, as if copied from a spreadsheet. */
    protected void paste(String query, String copied) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied)));
        click(query);
        push(KeyCode.SHORTCUT, KeyCode.V);
    }

    protected <T> T fx(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    private static String textOf(Node node) {
        String text = node instanceof Labeled label
                ? label.getText()
                : node instanceof TextInputControl field
                        ? field.getText()
                        : node instanceof org.controlsfx.control.StatusBar bar ? bar.getText() : "";
        return text == null ? "" : text;
    }

    private static void scrollTo(Node node) {
        for (Node above = node.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane scroll) {
                scroll.getScene().getRoot().layout();
                double spare = scroll.getContent().getLayoutBounds().getHeight()
                        - scroll.getViewportBounds().getHeight();
                double top = scroll.getContent()
                        .sceneToLocal(node.localToScene(0, 0))
                        .getY();
                scroll.setVvalue(spare > 0 ? Math.max(0, Math.min(1, (top - 60) / spare)) : 0);
            }
        }
    }
}
