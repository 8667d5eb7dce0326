package credence.ui;

import credence.scenario.Scenario;
import credence.ui.control.Dialogs;
import credence.ui.control.FilePicker;
import credence.ui.control.Ui;
import credence.ui.document.DocumentFiles;
import credence.ui.document.Recovery;
import credence.ui.document.Settings;
import credence.ui.export.Exports;
import credence.ui.game.ClassCommands;
import credence.ui.model.Document;
import credence.ui.model.Playback;
import credence.ui.model.Workbench;
import credence.ui.scenario.ScenarioPanel;
import java.nio.file.Path;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Puts the window together: menus and toolbar above, the scenario beside the tabs, and the status bar below. The
 * tabs come first, so that a chart is soon on show; the rest is built into the room kept for it. */
final class MainWindow {
    private static final double PANEL_WIDTH = 356;

    /** Kept for the menus and the toolbar until they are there. */
    private static final double TOP_HEIGHT = 70;

    /** A first chart that takes longer than this no longer holds up the rest. */
    private static final long PATIENCE_NANOS = 2_000_000_000;

    private static final long IDLE_NANOS = 500_000_000;

    private final BuildQueue rest = new BuildQueue();
    private final BuildQueue spare = new BuildQueue();
    private final Stage stage;
    private final Workbench workbench;
    private final Settings settings;
    private final Theme theme;
    private final DocumentFiles files;
    private final Recovery recovery;
    private final Tabs tabs;
    private final ClassCommands classCommands;
    private final FailureNotice failureNotice;
    private long lastEdit = System.nanoTime() - IDLE_NANOS;

    /** @param home the folder for settings and for recovery after a crash */
    MainWindow(Stage stage, Scenario first, FilePicker picker, Path home) {
        this.stage = stage;
        workbench = new Workbench(first);
        settings = new Settings(home);
        workbench.darkProperty().set(settings.isDark());
        theme = new Theme(workbench);
        Dialogs dialogs = new Dialogs(stage, picker);
        failureNotice = new FailureNotice(dialogs);
        files = new DocumentFiles(workbench, dialogs, settings);
        recovery = new Recovery(workbench, dialogs, home.resolve("recovery"));
        classCommands = new ClassCommands(workbench, dialogs, home, files::remember);
        files.offerFirstTo(classCommands::opens);
        tabs = new Tabs(workbench, dialogs, classCommands);
        Exports exports = new Exports(workbench, dialogs);
        Commands commands = new Commands(workbench, dialogs, files, exports, tabs, stage);
        BorderPane root = new BorderPane();
        root.setBottom(Ui.styled(new Region(), "status-bar"));
        WarmUp.panelControls(rest);
        addTop(root, commands);
        root.setCenter(body(dialogs, root));
        rest.execute(() -> root.setBottom(new StatusLine(workbench, tabs.showsLessons()).view()));
        rest.execute(() -> stage.getIcons().addAll(Theme.icons()));
        exports.attach(root);
        files.acceptDrops(root);
        workbench
                .presentingProperty()
                .addListener((property, old, presenting) ->
                        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting));
        stage.setScene(new Scene(Ui.styled(root, "workbench")));
        // A handler and not a filter, so that a field or a menu that has a use for the key comes first.
        stage.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                workbench.presentingProperty().set(false);
            }
        });
        theme.dress(stage);
        Document document = workbench.document();
        document.scenarioProperty().addListener((property, old, edited) -> lastEdit = System.nanoTime());
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title,
                        classCommands.titleProperty(),
                        document.scenarioProperty(),
                        document.fileProperty(),
                        document.modified()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            files.guard(stage::hide);
        });
        stage.setOnHiding(event -> close());
    }

    Workbench workbench() {
        return workbench;
    }

    DocumentFiles files() {
        return files;
    }

    FailureNotice failureNotice() {
        return failureNotice;
    }

    void show() {
        showFrame();
        rest.startWhen(() -> true);
    }

    /** Shows the scenario's first event before all else, and plays on from there once the window is whole. */
    void showPlaying() {
        Playback playback = workbench.playback();
        playback.run();
        playback.togglePause();
        rest.execute(playback::togglePause);
        showFrame();
        long due = System.nanoTime() + PATIENCE_NANOS;
        rest.startWhen(() -> System.nanoTime() - due >= 0
                || tabs.charts().stream().anyMatch(chart -> chart.figure().isPresent()));
    }

    /** Builds at once what {@link #show} leaves for later, except the tabs that are not on show. */
    void finish() {
        rest.finish();
        spare.drop();
    }

    /** A slider's drag is a stream of edits with short gaps, which building a tab would hold up. */
    private boolean isIdle() {
        return !workbench.runner().runningProperty().get() && System.nanoTime() - lastEdit >= IDLE_NANOS;
    }

    private void showFrame() {
        Placement.restore(stage, settings);
        stage.show();
        tabs.view().requestFocus();
        WarmUp.tabControls(spare);
        tabs.makeAhead(spare);
        rest.execute(recovery::offer);
        rest.execute(() -> spare.startWhen(this::isIdle));
    }

    /** A presentation drops the menus, whose keys go on working, and the toolbar on tabs that do not show the run. */
    private void addTop(BorderPane root, Commands commands) {
        VBox top = new VBox();
        top.setPrefHeight(TOP_HEIGHT);
        root.setTop(top);
        rest.execute(() -> {
            HBox menus = new HBox(Ui.growing(Menus.bar(commands, workbench, files, classCommands)));
            LastPlanOffer.of(workbench.document(), files).ifPresent(menus.getChildren()::add);
            workbench.presentingProperty().subscribe(presenting -> Ui.reveal(menus, !presenting));
            top.getChildren().add(menus);
        });
        rest.execute(() -> {
            Node runBar = new RunBar(workbench, commands).view();
            runBar.visibleProperty().bind(workbench.presentingProperty().not().or(tabs.showsRunProperty()));
            runBar.managedProperty().bind(runBar.visibleProperty());
            top.getChildren().add(runBar);
            top.applyCss();
            top.setPrefHeight(Region.USE_COMPUTED_SIZE);
        });
    }

    private Node body(Dialogs dialogs, BorderPane root) {
        Node panel = new ScenarioPanel(workbench, dialogs, rest, part -> WarmUp.style(part, root, rest)).view();
        SplitPane split = new SplitPane(panel, tabs.view());
        SplitPane.setResizableWithParent(panel, false);
        Runnable place = () -> split.setDividerPositions(PANEL_WIDTH / Math.max(2 * PANEL_WIDTH, split.getWidth()));
        split.widthProperty().addListener((property, old, width) -> {
            if (old.doubleValue() == 0) {
                place.run();
            }
        });
        workbench.panelShownProperty().addListener((property, old, shown) -> {
            if (shown) {
                split.getItems().add(0, panel);
                place.run();
            } else {
                split.getItems().remove(panel);
            }
        });
        return split;
    }

    private String title() {
        String page = classCommands.titleProperty().get();
        if (!page.isEmpty()) {
            return page + " – Credence";
        }
        Document document = workbench.document();
        Path file = document.fileProperty().get();
        return (document.modified().get() ? "*" : "")
                + (file == null ? document.scenario().labels().name() : file.getFileName()) + " – Credence";
    }

    private void close() {
        Placement.remember(stage, settings);
        settings.setDark(workbench.darkProperty().get());
        settings.save();
        rest.drop();
        spare.drop();
        tabs.close();
        recovery.close();
        theme.close();
        workbench.close();
    }
}
