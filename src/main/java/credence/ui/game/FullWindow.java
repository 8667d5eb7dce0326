package credence.ui.game;

import atlantafx.base.theme.Styles;
import credence.ui.control.Dialogs;
import credence.ui.control.Entry;
import credence.ui.control.Ui;
import credence.ui.export.Exports;
import credence.ui.model.Workbench;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows one page in place of the whole workbench, so that no panel, tab or menu can give an answer away. */
final class FullWindow {
    private final Dialogs dialogs;
    private final StackPane root = Ui.styled(new StackPane(), "workbench");
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("");
    private @Nullable Parent workbenchRoot;

    FullWindow(Workbench workbench, Dialogs dialogs) {
        this.dialogs = dialogs;
        root.getStylesheets()
                .add(Objects.requireNonNull(FullWindow.class.getResource("game.css"))
                        .toExternalForm());
        new Exports(workbench, dialogs).attach(root);
        workbench
                .presentingProperty()
                .subscribe(presenting ->
                        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting));
        root.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            toggle(key, "F9", workbench.presentingProperty());
            toggle(key, "Shortcut+D", workbench.darkProperty());
        });
    }

    /** The page's, or empty while the workbench is on show. */
    ReadOnlyStringProperty titleProperty() {
        return title.getReadOnlyProperty();
    }

    /** @param tools go at the top right, before the way back */
    void show(String heading, Node body, Node... tools) {
        Label name = Ui.named(Ui.styled(new Label(heading), "headline"), "page-title");
        HBox top = Ui.row(name, Ui.spring());
        top.getChildren().addAll(tools);
        top.getChildren()
                .add(Ui.named(Ui.styled(Ui.button("Leave", Feather.LOG_OUT, this::leave), Styles.FLAT), "leave"));
        root.getChildren().setAll(Ui.styled(Ui.page(top, Ui.growing(body)), "game"));
        title.set(heading);
        Scene scene = dialogs.owner().getScene();
        if (workbenchRoot == null) {
            Entry.commitIn(scene);
            workbenchRoot = scene.getRoot();
            scene.setRoot(root);
        }
    }

    private void leave() {
        if (workbenchRoot != null) {
            dialogs.owner().getScene().setRoot(workbenchRoot);
            workbenchRoot = null;
            root.getChildren().clear();
            title.set("");
        }
    }

    private static void toggle(KeyEvent key, String keys, BooleanProperty state) {
        if (KeyCombination.valueOf(keys).match(key)) {
            state.set(!state.get());
            key.consume();
        }
    }
}
