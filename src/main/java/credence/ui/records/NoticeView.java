package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.io.records.Notice;
import credence.scenario.Words;
import credence.ui.control.Ui;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Something that the reader decided, with the buttons that decide it otherwise. */
final class NoticeView {
    private static final int LONGEST = 600;

    private NoticeView() {}

    /** One button stands beside the words, and several below them. */
    static Node of(Notice notice, String style, Consumer<Notice.Action> onAction) {
        Node text = Ui.paragraph(Words.clip(notice.text(), LONGEST), style);
        if (notice.actions().size() > 1) {
            return new VBox(4, text, buttons(notice.actions(), onAction));
        }
        HBox row = Ui.row(text);
        notice.actions().forEach(action -> row.getChildren().addAll(Ui.spring(), button(action, onAction)));
        return row;
    }

    static Node buttons(List<Notice.Action> actions, Consumer<Notice.Action> onAction) {
        FlowPane buttons = new FlowPane(6, 4);
        actions.forEach(action -> buttons.getChildren().add(button(action, onAction)));
        return buttons;
    }

    private static Button button(Notice.Action action, Consumer<Notice.Action> onAction) {
        Button button =
                Ui.styled(Ui.button(action.label(), () -> onAction.accept(action)), Styles.SMALL, "import-action");
        button.setMnemonicParsing(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        return button;
    }
}
