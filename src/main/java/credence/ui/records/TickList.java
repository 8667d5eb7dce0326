package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.ui.control.Ui;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;

/** Names that are all ticked at first. One that is unticked stays so when the list changes. */
final class TickList {
    private final ListView<String> list = Ui.styled(new ListView<>(), Styles.DENSE, "ticks");
    private final Map<String, BooleanProperty> ticks = new HashMap<>();
    private final Runnable onChange;
    private final VBox view;

    TickList(String id, String title, String advice, Runnable onChange) {
        this.onChange = onChange;
        list.setId(id);
        list.setAccessibleText(title);
        list.setAccessibleHelp("Space ticks or unticks the selected name.");
        list.setPlaceholder(Ui.paragraph("Choose a target first.", "muted"));
        list.setPrefHeight(100);
        list.setCellFactory(CheckBoxListCell.forListView(this::tick));
        list.setOnKeyPressed(key -> {
            String name = list.getSelectionModel().getSelectedItem();
            if (key.getCode() == KeyCode.SPACE
                    && name != null
                    && key.getTarget().equals(list)) {
                tick(name).set(!tick(name).get());
            }
        });
        view = new VBox(
                4,
                Ui.row(Ui.caption(title, "heading"), Ui.styled(new Label(advice), "muted", "fine")),
                Ui.growing(list));
        view.setPrefWidth(300);
    }

    Node view() {
        return view;
    }

    void show(List<String> names) {
        list.getItems().setAll(names);
    }

    Set<String> unticked() {
        return list.getItems().stream()
                .filter(name -> ticks.containsKey(name) && !tick(name).get())
                .collect(Collectors.toSet());
    }

    private BooleanProperty tick(String name) {
        return ticks.computeIfAbsent(name, same -> {
            BooleanProperty tick = new SimpleBooleanProperty(true);
            tick.addListener((property, old, ticked) -> onChange.run());
            return tick;
        });
    }
}
