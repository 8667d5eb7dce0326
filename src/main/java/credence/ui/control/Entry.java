package credence.ui.control;

import credence.scenario.Words;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A text field that commits on Enter and when focus leaves, and reverts on Escape. It never overwrites what is being typed. */
public final class Entry extends TextField {
    private static final PseudoClass BAD = PseudoClass.getPseudoClass("danger");

    private final Consumer<String> onCommit;
    private String editable = "";
    private String resting = "";
    private String placed = "";
    private @Nullable Consumer<String> onBlock;

    /** @param onRevert should {@link #display} the value in use */
    public Entry(Consumer<String> onCommit, Runnable onRevert) {
        this.onCommit = onCommit;
        setOnAction(event -> commit());
        widthProperty().addListener((property, old, width) -> {
            if (!isFocused() && !isTyping()) {
                place();
            }
        });
        focusedProperty().addListener((property, was, focused) -> {
            commit();
            place();
            if (focused) {
                // After the click that gave the focus has put its caret.
                Platform.runLater(() -> {
                    if (isFocused() && !isTyping()) {
                        selectAll();
                    }
                });
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE
                    && (isTyping() || getPseudoClassStates().contains(BAD))) {
                forgetTyping();
                onRevert.run();
                selectAll();
                key.consume();
            }
        });
    }

    /** Commits whatever is being typed in a scene, as Run and Save must. */
    public static void commitIn(Scene scene) {
        if (scene.getFocusOwner() instanceof Entry entry) {
            entry.commit();
        }
    }

    /**
     * @param forEditing the text while the field has the focus
     * @param atRest the text otherwise, which may be in words
     */
    public void display(String forEditing, String atRest, boolean bad) {
        editable = forEditing;
        resting = atRest;
        pseudoClassStateChanged(BAD, bad);
        if (!isTyping()) {
            place();
        }
    }

    public void display(String text) {
        display(text, text, false);
    }

    public boolean isTyping() {
        return !getText().equals(placed);
    }

    public void forgetTyping() {
        if (isTyping()) {
            setText(placed);
        }
    }

    @Override
    public void paste() {
        String copied =
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (onBlock != null && (copied.contains("\t") || copied.contains("\n"))) {
            forgetTyping();
            onBlock.accept(copied);
        } else if (isEditable()) {
            super.paste();
        }
    }

    /** Hands over pasted text that has several cells, in place of squeezing it into this one. */
    void onBlockPasted(Consumer<String> handler) {
        onBlock = handler;
    }

    void commit() {
        if (isTyping()) {
            placed = getText();
            onCommit.accept(placed);
            place();
        }
    }

    private void place() {
        placed = isFocused() ? editable : fitted(resting);
        if (!placed.equals(getText())) {
            setText(placed);
            // What a field cannot hold, such as a line break, must not count as typing.
            placed = getText();
            positionCaret(isFocused() ? placed.length() : 0);
        }
    }

    /** With an ellipsis where it is too long, as a field would otherwise cut it off in the middle of a letter. */
    private String fitted(String text) {
        double room = getWidth() - snappedLeftInset() - snappedRightInset();
        if (room <= 0 || text.length() * getFont().getSize() <= room) {
            return text;
        }
        javafx.scene.text.Text ruler = new javafx.scene.text.Text(Words.clip(text, (int) room + 2));
        ruler.setFont(getFont());
        for (int most = ruler.getText().length();
                most > 2 && ruler.getLayoutBounds().getWidth() > room;
                most--) {
            ruler.setText(Words.clip(text, most - 1));
        }
        return ruler.getText();
    }
}
