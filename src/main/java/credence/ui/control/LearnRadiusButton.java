package credence.ui.control;

import atlantafx.base.theme.Styles;
import credence.scenario.Scenario;
import credence.ui.model.Workbench;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The offer to plan with a learned radius. */
public final class LearnRadiusButton {
    private LearnRadiusButton() {}

    public static Button of(Workbench workbench, String id) {
        Button button = Ui.button("Learn the radius", Feather.SHIELD, () -> {
            Scenario scenario = workbench.scenario();
            workbench.document().edit(scenario.withMethod(scenario.method().learningRadius()));
        });
        button.setMinWidth(Button.USE_PREF_SIZE);
        return Ui.named(
                Ui.explained(
                        Ui.styled(button, Styles.ACCENT, Styles.BUTTON_OUTLINED),
                        "Plan with the radius that would have lost least on the outcomes so far. Undo goes back."),
                id);
    }
}
