package credence.ui.control;

import atlantafx.base.theme.Styles;
import credence.scenario.Method;
import credence.scenario.Numbers;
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
            // An edit clears the status bar, so the message must follow it.
            workbench.say(change(scenario.method()));
        });
        button.setMinWidth(Button.USE_PREF_SIZE);
        return Ui.named(
                Ui.explained(
                        Ui.styled(button, Styles.ACCENT, Styles.BUTTON_OUTLINED),
                        "Plan with the radius that would have lost least on the outcomes so far. Undo goes back."),
                id);
    }

    private static String change(Method old) {
        return "Plans now use the Wasserstein radius that would have lost least so far, in place of "
                + old.ambiguity().title()
                + (old.ambiguity().hasRadius()
                        ? ", radius " + Numbers.exact(old.fixedAmbiguity().radius())
                        : "")
                + ". Undo goes back.";
    }
}
