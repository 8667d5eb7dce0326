package credence.ui.control;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.function.IntConsumer;
import javafx.css.Styleable;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small makers of controls, so that views read as layout. Text is never parsed for mnemonics, since names are text. */
public final class Ui {
    /** The space between cards, and around a page. */
    public static final double GAP = 10;

    private Ui() {}

    public static <T extends Styleable> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }

    /** Lets a node take the spare room of its row or column. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Shows a node, or hides it and gives up its room. */
    public static void reveal(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A label that wraps and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph that takes no room while it is empty. */
    public static Label remark(String... classes) {
        Label label = paragraph("", classes);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    /** A one-line label that is never cut short. */
    public static Label caption(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String text, Ikon icon, Runnable action) {
        Button button = button(text, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** A button with only an icon; the name is its tooltip and what a screen reader says. */
    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = styled(button("", icon, action), Styles.BUTTON_ICON, Styles.FLAT);
        button.setAccessibleText(name);
        return explained(button, name);
    }

    /** Gives a control a tooltip. It is made when the pointer first comes, because each one is a window. */
    public static <T extends Control> T explained(T control, String help) {
        control.setAccessibleHelp(help);
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip();
                tooltip.textProperty().bind(control.accessibleHelpProperty());
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(360);
                tooltip.setShowDelay(javafx.util.Duration.millis(500));
                tooltip.setShowDuration(javafx.util.Duration.seconds(30));
                control.setTooltip(tooltip);
            }
        });
        return control;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Buttons of which exactly one is down, at first the first. */
    public static SegmentedButton choices(IntConsumer onChoice, String... names) {
        SegmentedButton group = new SegmentedButton();
        for (int place = 0; place < names.length; place++) {
            int choice = place;
            ToggleButton button = styled(new ToggleButton(names[place]), Styles.SMALL);
            button.setMnemonicParsing(false);
            button.setSelected(place == 0);
            button.setOnAction(event -> {
                button.setSelected(true);
                onChoice.accept(choice);
            });
            // JavaFX's arrow keys would put the next button down without firing it.
            button.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
                if (key.getCode().isArrowKey()) {
                    key.consume();
                    int step = key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.UP ? -1 : 1;
                    ToggleButton next = group.getButtons().get(Math.floorMod(choice + step, names.length));
                    next.requestFocus();
                    next.fire();
                }
            });
            group.getButtons().add(button);
        }
        return group;
    }

    public static Region spring() {
        return growing(new Region());
    }

    /** Controls side by side, centred on one line. */
    public static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Cards side by side, which share the row's width and fill its height. */
    public static HBox cards(Node... cards) {
        Arrays.stream(cards).forEach(Ui::growing);
        return growing(new HBox(GAP, cards));
    }

    /** A tab's content, from top to bottom. */
    public static VBox page(Node... nodes) {
        return styled(new VBox(GAP, nodes), "page");
    }
}
