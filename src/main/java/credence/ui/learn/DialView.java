package credence.ui.learn;

import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.ui.control.Ui;
import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** One control of a lesson, under its name: a slider with its value, or a row of choices. */
final class DialView {
    private final Dial dial;
    private final VBox root;
    private final DoubleConsumer display;
    private boolean showing;

    DialView(Dial dial, String id, DoubleConsumer onTurn) {
        this.dial = dial;
        Label name = Ui.caption(dial.label(), "muted");
        root = Ui.styled(new VBox(), "dial");
        if (dial.choices().isEmpty()) {
            Label value = Ui.named(Ui.caption("", "heading"), id + "-value");
            Slider slider = slider(id, onTurn);
            name.setLabelFor(slider);
            root.getChildren().addAll(Ui.row(name, Ui.spring(), value), slider);
            Ui.growing(root);
            display = setting -> {
                value.setText(dial.format().apply(setting));
                slider.setValue(setting);
            };
        } else {
            SegmentedButton choices =
                    Ui.named(Ui.choices(onTurn::accept, dial.choices().toArray(String[]::new)), id);
            choices.getButtons()
                    .forEach(button -> Ui.explained(button, dial.help()).setMinWidth(Region.USE_PREF_SIZE));
            name.setLabelFor(choices);
            root.getChildren().addAll(name, choices);
            root.setMinWidth(Region.USE_PREF_SIZE);
            display = setting -> choices.getButtons().get((int) setting).setSelected(true);
        }
    }

    Node view() {
        return root;
    }

    void show(Dials dials) {
        showing = true;
        display.accept(dials.get(dial));
        showing = false;
    }

    private Slider slider(String id, DoubleConsumer onTurn) {
        Slider slider = Ui.named(Ui.explained(new Slider(dial.least(), dial.most(), dial.start()), dial.help()), id);
        slider.setAccessibleText(dial.label());
        slider.setBlockIncrement(dial.step());
        slider.valueProperty().addListener((property, old, value) -> {
            if (!showing) {
                onTurn.accept(value.doubleValue());
            }
        });
        // A width of its own, so that the track stays still under the pointer as the value's text changes.
        root.setMinWidth(0);
        root.setPrefWidth(0);
        return slider;
    }
}
