package credence.ui.whatif;

import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.whatif.Seeds;
import credence.study.whatif.Sweepable;
import credence.ui.control.Ui;
import credence.ui.inquiry.TypedField;
import credence.ui.model.Document;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;

/** Chooses what to sweep. Until values are typed they are suggested, and follow the scenario. */
final class SweepForm {
    private static final String EVERY_SOURCE = "every source";
    private static final String EVERY_REGION = "every region";

    /** @param isChancy whether repeats could differ at any of the values */
    record Choice(Setting setting, List<Double> values, boolean isChancy) {}

    private final NamePicker inputs =
            new NamePicker("sweep-input", "Vary", "The input to vary", new ComboBox<>(), this::picked);
    private final NamePicker sources =
            new NamePicker("sweep-source", "of", "The source to vary it for", new ComboBox<>(), this::picked);
    private final NamePicker regions = new NamePicker(
            "sweep-region",
            "in",
            "The region to vary it in",
            Ui.styled(new SearchableComboBox<>(), "region-search"),
            this::picked);
    private final TypedField values = new TypedField(
            "sweep-values",
            "Values",
            "A list such as 400, 500, 600, or a range such as 400 to 800 for nine values. Leave it empty for suggested values.");
    private final VBox view = new VBox(
            4, Ui.row(inputs.view(), sources.view(), regions.view(), Ui.growing(values.view())), values.problem());
    private final Runnable onChange;
    private List<Double> typed = List.of();
    private @Nullable Scenario scenario;
    private @Nullable Choice choice;

    SweepForm(Document document, Runnable onChange) {
        this.onChange = onChange;
        values.onCommit(text -> {
            Setting setting = choice(document.scenario()).setting();
            typed = ValueList.read(document.scenario(), setting, text, Locale.getDefault(Locale.Category.FORMAT));
            choice = null;
            onChange.run();
        });
        document.openings().addListener((property, old, count) -> {
            List.of(inputs, sources, regions).forEach(NamePicker::forget);
            typed = List.of();
            choice = null;
        });
    }

    Node view() {
        return view;
    }

    /** Brings the form up to date with a scenario, and says what it then asks for. */
    Choice choice(Scenario now) {
        if (choice == null || !now.equals(scenario)) {
            Setting setting = setting(now);
            if (choice != null && choice.setting().input() != setting.input()) {
                typed = List.of();
            }
            List<Double> list = typed.isEmpty() ? Sweepable.suggest(now, setting) : typed;
            values.show(ValueList.show(setting.input(), list));
            scenario = now;
            choice = new Choice(setting, list, Seeds.matter(now, setting.input()));
        }
        return choice;
    }

    private Setting setting(Scenario now) {
        List<Input> offered = Sweepable.inputs(now);
        Input usual = now.isRecorded() ? Input.UNMET_COST : Input.RELATIVE_ERROR;
        Input input = offered.get(
                inputs.offer(offered.stream().map(Input::label).toList(), Math.max(0, offered.indexOf(usual))));
        // Trust sums to 1, so it cannot be set for every source at once.
        int extra = input == Input.INITIAL_TRUST ? 0 : 1;
        int source =
                sources.offer(after(extra == 0 ? List.of() : List.of(EVERY_SOURCE), now.sourceNames()), extra) - extra;
        int region = regions.offer(after(List.of(EVERY_REGION), now.regionNames()), 0) - 1;
        Ui.reveal(sources.view(), Sweepable.hasSource(input));
        Ui.reveal(regions.view(), Sweepable.hasRegion(input));
        return new Setting(
                input,
                Sweepable.hasRegion(input) && region >= 0 ? region : Setting.ALL,
                Sweepable.hasSource(input) && source >= 0 ? source : Setting.ALL);
    }

    private void picked() {
        scenario = null;
        onChange.run();
    }

    private static List<String> after(List<String> first, List<String> names) {
        return Stream.concat(first.stream(), names.stream()).toList();
    }
}
