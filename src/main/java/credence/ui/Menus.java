package credence.ui;

import credence.scenario.Geography;
import credence.ui.control.Ui;
import credence.ui.document.DocumentFiles;
import credence.ui.game.ClassCommands;
import credence.ui.help.ManualWindow;
import credence.ui.map.MapImport;
import credence.ui.model.Document;
import credence.ui.model.Playback;
import credence.ui.model.Workbench;
import javafx.beans.property.BooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** The menu bar, and with it every keyboard shortcut. */
final class Menus {
    private Menus() {}

    static MenuBar bar(Commands commands, Workbench workbench, DocumentFiles files, ClassCommands classCommands) {
        MenuBar bar = new MenuBar(
                file(commands, files),
                edit(commands, workbench.document()),
                run(commands, workbench.playback()),
                view(commands, workbench),
                new Menu("_Class", null, classCommands.items().toArray(MenuItem[]::new)),
                new Menu(
                        "_Help",
                        null,
                        item("Manual", "F1", () -> ManualWindow.show(commands.stage())),
                        item("Glossary", "Shift+F1", () -> ManualWindow.showGlossary(commands.stage())),
                        new SeparatorMenuItem(),
                        Ui.item("Lessons", () -> commands.tabs().select(MainTab.LEARN)),
                        Ui.item("Reproduce the paper…", commands::showPaper),
                        new SeparatorMenuItem(),
                        Ui.item("Error log", () -> FailureNotice.showLog(commands.dialogs())),
                        Ui.item("About Credence", commands::about)));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private static Menu file(Commands commands, DocumentFiles files) {
        Menu recent = new Menu("Open recent");
        MapImport maps = new MapImport(commands.workbench(), commands.dialogs());
        MenuItem removeMap = Ui.item("Remove the map", maps::remove);
        Menu menu = new Menu(
                "_File",
                null,
                item("New…", "Shortcut+N", files::create),
                item("Open…", "Shortcut+O", files::choose),
                recent,
                item("Gallery of examples…", "Shortcut+G", files::showGallery),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", files::save),
                item("Save as…", "Shortcut+Shift+S", files::saveAs),
                new SeparatorMenuItem(),
                item("Import records…", "Shortcut+I", files::importRecords),
                Ui.item("Add a map…", () -> maps.choose(() -> commands.tabs().select(MainTab.OVERVIEW))),
                removeMap,
                item("Export all charts and tables…", "Shortcut+E", commands::exportAll),
                item("PDF report…", "Shortcut+Shift+E", commands::report),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", commands::quit));
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(files.recent().stream()
                            .map(file -> Ui.item(file.toString(), () -> files.guard(() -> files.open(file))))
                            .toList());
            removeMap.setVisible(Geography.hasOutlines(commands.workbench().scenario()));
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    private static Menu edit(Commands commands, Document document) {
        MenuItem undo = item("Undo", "Shortcut+Z", commands::undo);
        MenuItem redo = item("Redo", "Shortcut+Shift+Z", document::redo);
        undo.disableProperty().bind(document.cannotUndo());
        redo.disableProperty().bind(document.cannotRedo());
        // A text field would keep these keys for its own history, even with nothing typed.
        commands.stage().addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (commands.tabs().view().getScene() == null) {
                // A game has the window, and its typing is not the document's.
                return;
            }
            boolean back = undo.getAccelerator().match(key);
            if (back
                    || redo.getAccelerator().match(key)
                    || KeyCombination.valueOf("Shortcut+Y").match(key)) {
                (back ? undo : redo).getOnAction().handle(new ActionEvent());
                key.consume();
            }
        });
        return new Menu("_Edit", null, undo, redo);
    }

    private static Menu run(Commands commands, Playback playback) {
        return new Menu(
                "_Run",
                null,
                item("Run from the start", "F5", commands::run),
                item("Pause or resume", "F6", playback::togglePause),
                item("Step one event", "F7", playback::step),
                item("Skip to the end", "F8", playback::toEnd),
                item("Stop", "Shift+F5", playback::stop),
                new SeparatorMenuItem(),
                item("Pin this run", "Shortcut+P", commands::pin));
    }

    private static Menu view(Commands commands, Workbench workbench) {
        Menu menu = new Menu("_View");
        for (MainTab tab : MainTab.values()) {
            menu.getItems()
                    .add(item(
                            tab.title(),
                            "Shortcut+" + (tab.ordinal() + 1),
                            () -> commands.tabs().select(tab)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        toggle("Scenario panel", "Shortcut+B", workbench.panelShownProperty()),
                        toggle("Dark theme", "Shortcut+D", workbench.darkProperty()),
                        toggle("Presentation mode", "F9", workbench.presentingProperty()));
        return menu;
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Ui.item(text, action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.valueOf(keys));
        item.selectedProperty().bindBidirectional(state);
        return item;
    }
}
