package credence.ui.inquiry;

import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.ui.control.Entry;
import credence.ui.control.Ui;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** A labelled entry for one of a tab's own choices. It shows the value in use, or a refused one marked in place. */
public final class TypedField {
    private final Entry entry = new Entry(this::commit, this::revert);
    private final Label label = Ui.caption("");
    private final HBox view = Ui.styled(Ui.row(label, Ui.growing(entry)), "typed-field");
    private final Label problem = Ui.remark("problem");
    private Consumer<String> taker = typed -> {};
    private String inUse = "";
    private String refused = "";

    public TypedField(String id, String name, String help) {
        label.setText(name);
        label.setLabelFor(entry);
        Ui.named(Ui.explained(entry, help), id).setAccessibleText(name);
        problem.setId(id + "-problem");
    }

    /** A field that is just wide enough for a number. */
    public static TypedField narrow(String id, String name, String help) {
        TypedField field = new TypedField(id, name, help);
        Ui.styled(field.view, "number").setMinWidth(HBox.USE_PREF_SIZE);
        return field;
    }

    /** @throws BadInputException unless the text is a whole number within the bounds */
    public static int whole(String typed, int least, int most) {
        double value = Numbers.parseOrAsk(typed, Locale.getDefault(Locale.Category.FORMAT))
                .orElse(Double.NaN);
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            throw new BadInputException("Use a whole number from " + least + " to " + Numbers.amount(most) + ".");
        }
        return (int) value;
    }

    public HBox view() {
        return view;
    }

    /** Why the text was refused. The tab places it where there is room; it takes none while there is no reason. */
    public Node problem() {
        return problem;
    }

    /** @param newTaker takes the text and {@linkplain #show shows} the value, or throws a {@link BadInputException} */
    public void onCommit(Consumer<String> newTaker) {
        taker = newTaker;
    }

    /** Shows the value in use. A refused text stays until it is mended or that value changes. */
    public void show(String value) {
        if (!value.equals(inUse)) {
            inUse = value;
            problem.setText("");
        }
        boolean bad = !problem.getText().isEmpty();
        entry.display(bad ? refused : inUse, bad ? refused : inUse, bad);
    }

    private void commit(String typed) {
        try {
            problem.setText("");
            taker.accept(typed);
        } catch (BadInputException bad) {
            refused = typed;
            problem.setText(label.getText() + ": " + bad.getMessage() + " Still using " + Words.clip(inUse, 60) + ".");
        }
        show(inUse);
    }

    /** Drops a refused text. */
    public void revert() {
        problem.setText("");
        show(inUse);
    }
}
