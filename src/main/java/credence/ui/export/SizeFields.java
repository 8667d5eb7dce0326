package credence.ui.export;

import credence.chart.export.PrintSize;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.ui.control.Ui;
import java.util.List;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** A chart's size as a preset or as four numbers. It follows every key, so what is shown is what is saved. */
final class SizeFields {
    private static final PseudoClass BAD = PseudoClass.getPseudoClass("danger");

    private final TextField width = number("export-width", "The width on paper, in millimetres.");
    private final TextField height = number("export-height", "The height on paper, in millimetres.");
    private final TextField type =
            number("export-type", "The size of axis labels in points. Titles, lines and markers follow it.");
    private final TextField resolution =
            number("export-resolution", "Dots an inch, for PNG and the clipboard. Journals ask for 300 or 600.");
    private final List<TextField> fields = List.of(width, height, type, resolution);
    private final SegmentedButton presets = ExportForm.presets(this::show);
    private final VBox view;

    SizeFields(PrintSize first, Runnable onChange) {
        show(first);
        ExportForm.showPreset(presets, first);
        fields.forEach(field -> field.textProperty().addListener((property, old, text) -> onChange.run()));
        view = new VBox(
                Ui.GAP,
                ExportForm.field("Size", presets),
                pair(ExportForm.field("Width (mm)", width), ExportForm.field("Height (mm)", height)),
                pair(ExportForm.field("Text size (pt)", type), ExportForm.field("Resolution (dpi)", resolution)));
    }

    Node view() {
        return view;
    }

    /**
     * Reads the fields, and marks the preset that they amount to or the field that is wrong.
     *
     * @throws BadInputException if they are no size that can be drawn
     */
    PrintSize read() {
        fields.forEach(field -> field.pseudoClassStateChanged(BAD, false));
        ExportForm.showPreset(presets, null);
        double across = read(width, PrintSize.WIDTH);
        double down = read(height, PrintSize.HEIGHT);
        double dots = read(resolution, PrintSize.RESOLUTION);
        double points = read(type, PrintSize.TYPE);
        PrintSize size = marking(type, () -> new PrintSize(across, down, dots, points));
        ExportForm.showPreset(presets, size);
        return size;
    }

    private static double read(TextField field, PrintSize.Measure measure) {
        return marking(field, () -> measure.parse(field.getText()));
    }

    private static <T> T marking(TextField field, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException bad) {
            field.pseudoClassStateChanged(BAD, true);
            throw bad;
        }
    }

    private void show(PrintSize size) {
        width.setText(Numbers.exact(size.width()));
        height.setText(Numbers.exact(size.height()));
        type.setText(Numbers.exact(size.type()));
        resolution.setText(Numbers.exact(size.resolution()));
    }

    private static Node pair(Node left, Node right) {
        return Ui.row(Ui.growing(left), Ui.growing(right));
    }

    private static TextField number(String id, String help) {
        TextField field = Ui.explained(Ui.named(new TextField(), id), help);
        field.setPrefColumnCount(8);
        return field;
    }
}
