package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.ui.control.Ui;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports only what the user picks, and never what it is told to show. */
final class DropDown<T> {
    private final ComboBox<T> box = Ui.styled(new ComboBox<>(), Styles.SMALL);
    private boolean showing;

    /** @param name what a screen reader calls it */
    DropDown(String id, String name, Function<T, String> label, Consumer<T> onPick) {
        box.setId(id);
        box.setAccessibleText(name);
        box.setVisibleRowCount(12);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : label.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list cannot be typed in");
            }
        });
        box.valueProperty().addListener((property, old, value) -> {
            if (!showing && value != null) {
                onPick.accept(value);
            }
        });
    }

    ComboBox<T> view() {
        return box;
    }

    /** The list with its name in front. */
    Node captioned(String help) {
        Label caption = Ui.caption(box.getAccessibleText(), "muted");
        caption.setLabelFor(box);
        return Ui.row(caption, Ui.explained(box, help));
    }

    void show(List<T> options, @Nullable T value) {
        showing = true;
        if (!box.getItems().equals(options)) {
            box.getItems().setAll(options);
        }
        box.setValue(value);
        showing = false;
    }
}
