package credence.ui.control;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;

/** A list of the regions that narrows as a name is typed. It hands over the choice and then shows its prompt again. */
public final class RegionSearch {
    private final ComboBox<String> box = new SearchableComboBox<>();
    private final Consumer<String> onChoice;
    private List<String> offered = List.of();

    public RegionSearch(String id, String prompt, Consumer<String> onChoice) {
        this.onChoice = onChoice;
        box.setId(id);
        box.setPromptText(prompt);
        // The standard cell stays blank once a choice has been cleared.
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String name, boolean empty) {
                super.updateItem(name, empty);
                setText(prompt);
            }
        });
        box.setAccessibleText(prompt);
        box.setPrefWidth(170);
        box.setMinWidth(130);
        box.getStyleClass().add("region-search");
        // While the list is open, each typed letter selects the first match.
        box.valueProperty().addListener((property, old, name) -> Platform.runLater(this::deliver));
        box.showingProperty().addListener((property, old, showing) -> Platform.runLater(this::deliver));
    }

    public Node view() {
        return box;
    }

    public void setWidth(double width) {
        box.setPrefWidth(width);
    }

    /** Hides while there is nothing to choose. */
    public void offer(List<String> names) {
        if (!names.equals(offered)) {
            offered = names;
            box.setItems(FXCollections.observableArrayList(names));
        }
        Ui.reveal(box, !names.isEmpty());
    }

    private void deliver() {
        String name = box.getValue();
        if (name != null && !box.isShowing()) {
            box.setValue(null);
            onChoice.accept(name);
        }
    }
}
