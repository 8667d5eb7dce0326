package credence.ui.export;

import credence.chart.export.ChartFormat;
import credence.chart.export.Preset;
import credence.chart.export.PrintSize;
import credence.ui.control.Ui;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Labelled controls, one under another, as both export dialogs set them. */
final class ExportForm {
    private ExportForm() {}

    static Node field(String name, Control control) {
        Label label = Ui.caption(name, "muted", "fine");
        label.setLabelFor(control);
        control.setAccessibleText(name);
        return new VBox(3, label, control);
    }

    /** The formats of a picture, with one chosen. */
    static SegmentedButton formats(ChartFormat chosen, Consumer<ChartFormat> onChoice) {
        List<ChartFormat> formats = ChartFormat.PICTURES;
        SegmentedButton buttons = Ui.choices(
                place -> onChoice.accept(formats.get(place)),
                formats.stream().map(ChartFormat::name).toArray(String[]::new));
        for (ChartFormat format : formats) {
            ToggleButton button = buttons.getButtons().get(formats.indexOf(format));
            Ui.explained(Ui.named(button, "format-" + format.ending()), format.use())
                    .setSelected(format == chosen);
        }
        return buttons;
    }

    static SegmentedButton presets(Consumer<PrintSize> onChoice) {
        SegmentedButton buttons = Ui.choices(
                place -> onChoice.accept(Preset.values()[place].size()),
                Arrays.stream(Preset.values()).map(Preset::label).toArray(String[]::new));
        for (Preset preset : Preset.values()) {
            ToggleButton button = buttons.getButtons().get(preset.ordinal());
            Ui.explained(
                    Ui.named(button, "preset-" + preset.name().toLowerCase(Locale.ROOT)),
                    preset.size().describe());
        }
        return buttons;
    }

    /** Presses the button of the preset that has this size, or none. */
    static void showPreset(SegmentedButton presets, @Nullable PrintSize size) {
        for (Preset preset : Preset.values()) {
            presets.getButtons().get(preset.ordinal()).setSelected(preset.size().equals(size));
        }
    }

    static CheckBox grey(boolean chosen) {
        CheckBox box = Ui.named(new CheckBox("Grey print"), "export-grey");
        box.setSelected(chosen);
        return Ui.explained(box, "No colour: dashes and markers tell the series apart.");
    }
}
