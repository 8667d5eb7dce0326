package credence.ui.plan;

import credence.scenario.Scenario;
import javafx.scene.Node;

/** A pane beside the plan's table. Where several apply, the planner switches between them. */
interface PlanDetail {
    /** A word or two, for its button. */
    String title();

    Node view();

    default boolean appliesTo(Scenario scenario) {
        return true;
    }

    /** Runs in the background, reads only the selection, and returns what to do on the JavaFX thread. */
    Runnable prepare(Selection selection);

    /** Shows that there is no plan. */
    void clear(String message);
}
