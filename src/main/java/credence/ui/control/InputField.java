package credence.ui.control;

import atlantafx.base.theme.Styles;
import credence.scenario.BadInputException;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.ui.model.Document;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import org.jspecify.annotations.Nullable;

/**
 * One input of the document: its label and unit, the control that suits its domain, a slider where one helps, and the
 * reason when a value is refused. The control's id is the input's option name.
 */
public final class InputField extends VBox {
    private final Document document;
    private final Input input;
    private final UnaryOperator<Scenario> completion;
    private final Label label = Ui.paragraph("");
    private final Label unit = Ui.remark("muted", "fine");
    private final Label problem = Ui.remark("problem");
    private final Slider slider = Ui.styled(new Slider(), Styles.SMALL);
    private final Control control;
    private Setting setting;
    private Object drag = new Object();
    private Optional<SliderRange> range = Optional.empty();
    private String refused = "";
    private boolean showing;

    public InputField(Document document, Input input) {
        this(document, input, UnaryOperator.identity());
    }

    /** @param completion fills in what the scenario leaves open; that is shown, and kept once the field is edited. While it refuses the scenario, the field is disabled */
    public InputField(Document document, Input input, UnaryOperator<Scenario> completion) {
        this.completion = completion;
        this.document = document;
        this.input = input;
        this.setting = Setting.of(input);
        this.control = Ui.named(Ui.explained(control(), input.help()), input.optionName());
        control.setMinWidth(Region.USE_PREF_SIZE);
        Ui.explained(label, input.help()).setLabelFor(control);
        Ui.explained(slider, input.help()).setId(input.optionName() + "-slider");
        slider.setAccessibleText(input.label());
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> drag = new Object());
        slider.valueProperty()
                .addListener((property, old, value) ->
                        range.ifPresent(steps -> attempt(() -> steps.snap(value.doubleValue()), "", drag)));
        getStyleClass().add("input-field");
        getChildren()
                .addAll(Ui.row(Ui.growing(Ui.styled(new VBox(label, unit), "input-label")), control), slider, problem);
        document.scenarioProperty().addListener((property, old, scenario) -> show());
        document.jumps().addListener((property, old, count) -> revert());
        show();
    }

    /** Points the field at one region's or source's value of its input. */
    public void point(int region, int source) {
        setting = new Setting(input, region, source);
        drag = new Object();
        revert();
    }

    private Scenario scenario() {
        return completion.apply(document.scenario());
    }

    private Control control() {
        Domain domain = input.domain();
        if (domain.kind() == Domain.Kind.SWITCH) {
            ToggleSwitch toggle = new ToggleSwitch();
            toggle.selectedProperty().addListener((property, old, on) -> attempt(() -> on ? 1 : 0, "", null));
            return toggle;
        }
        if (domain.kind() == Domain.Kind.CHOICE || input == Input.ORDER) {
            ComboBox<String> box = new ComboBox<>(
                    FXCollections.observableList(IntStream.rangeClosed((int) domain.least(), (int) domain.most())
                            .mapToObj(domain::show)
                            .toList()));
            box.valueProperty()
                    .addListener((property, old, choice) -> attempt(() -> input.parse(choice, Locale.ROOT), "", null));
            return box;
        }
        return new Entry(typed -> attempt(() -> input.parse(typed), typed, null), this::revert);
    }

    private void attempt(DoubleSupplier value, String typed, @Nullable Object gesture) {
        if (showing || control.isDisable()) {
            return;
        }
        try {
            Scenario edited = setting.write(scenario(), value.getAsDouble());
            problem.setText("");
            document.edit(edited, gesture);
        } catch (BadInputException bad) {
            refused = typed;
            problem.setText(bad.getMessage() + " Still using " + input.domain().show(setting.read(scenario())) + ".");
        }
        // A combo box cannot be set back from inside its own change.
        if (control instanceof Entry) {
            show();
        } else {
            Platform.runLater(this::show);
        }
    }

    private void revert() {
        problem.setText("");
        if (control instanceof Entry entry) {
            entry.forgetTyping();
        }
        show();
    }

    private void show() {
        Scenario scenario;
        try {
            scenario = scenario();
        } catch (BadInputException inapplicable) {
            control.setDisable(true);
            return;
        }
        control.setDisable(false);
        if (setting.region() >= scenario.regions().size()
                || setting.source() >= scenario.sources().size()) {
            setting = new Setting(input, 0, 0);
        }
        double value = setting.read(scenario);
        String text = input.domain().show(value);
        label.setText(setting.label(scenario));
        unit.setText(Stream.of(
                        input.symbol(),
                        input == Input.RELATIVE_ERROR ? Numbers.relativeError(value) : setting.unit(scenario))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · ")));
        control.setAccessibleText(label.getText());
        showing = true;
        if (control instanceof Entry entry) {
            boolean bad = !problem.getText().isEmpty();
            entry.display(bad ? refused : text, bad ? refused : text, bad);
        } else if (control instanceof ToggleSwitch toggle) {
            toggle.setSelected(value == 1);
        } else if (control instanceof ComboBox<?> box) {
            box.getSelectionModel().select((int) (value - input.domain().least()));
        }
        if (!slider.isValueChanging()) {
            showSlider(scenario, value);
        }
        showing = false;
    }

    private void showSlider(Scenario scenario, double value) {
        range = SliderRange.of(input, scenario);
        Ui.reveal(slider, range.isPresent());
        range.ifPresent(steps -> {
            slider.setMin(steps.least());
            slider.setMax(steps.most());
            slider.setBlockIncrement(steps.step() * Math.ceil((steps.most() - steps.least()) / steps.step() / 200));
            slider.setValue(Math.min(steps.most(), value));
        });
    }
}
