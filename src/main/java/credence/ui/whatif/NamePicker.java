package credence.ui.whatif;

import atlantafx.base.theme.Styles;
import credence.ui.control.Ui;
import java.util.List;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;

/** A list to choose one name from. The choice is kept by name, so it survives edits that move the others. */
final class NamePicker {
    private final ComboBox<String> box;
    private final HBox view;
    private final Runnable onPick;
    private List<String> offered = List.of();
    private String chosen = "";

    NamePicker(String id, String lead, String help, ComboBox<String> box, Runnable onPick) {
        this.box = Ui.named(Ui.explained(Ui.styled(box, Styles.SMALL), help), id);
        this.onPick = onPick;
        box.setAccessibleText(help);
        box.setVisibleRowCount(14);

        view = Ui.row(Ui.caption(lead), box);
        view.setMinWidth(HBox.USE_PREF_SIZE);
        // While the list is open, each arrow key or typed letter selects a name that is not yet the choice.
        box.valueProperty().addListener((property, old, name) -> Platform.runLater(this::deliver));
        box.showingProperty().addListener((property, old, showing) -> Platform.runLater(this::deliver));
    }

    Node view() {
        return view;
    }

    /** @return the position of the choice among the names, which is {@code usual} if it is no longer among them */
    int offer(List<String> names, int usual) {
        if (!names.contains(chosen)) {
            chosen = names.get(usual);
        }
        if (!names.equals(offered)) {
            offered = names;
            box.setItems(FXCollections.observableArrayList(names));
        }
        box.setValue(chosen);
        return names.lastIndexOf(chosen);
    }

    void forget() {
        chosen = "";
    }

    private void deliver() {
        String name = box.getValue();
        if (box.isShowing() || chosen.isEmpty() || chosen.equals(name)) {
            return;
        }
        if (name == null) {
            box.setValue(chosen);
        } else {
            chosen = name;
            onPick.run();
        }
    }
}
