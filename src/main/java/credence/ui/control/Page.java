package credence.ui.control;

import javafx.scene.Node;

/** One tab. It may be made before it is first opened, and does no work on the run until then. */
public interface Page {
    Node view();

    /** Called when the tab comes on show, and while it is whenever the scenario, the frame or the pins have changed. */
    void refresh();

    /** Called in place of {@link #refresh} when only the scenario has changed, or whether it is running. */
    default void followInputs() {
        refresh();
    }

    /** Called when another tab takes its place, or the window closes. */
    default void hide() {}

    /** Whether it shows the main run, and so should be marked while that is out of date. */
    default boolean showsRun() {
        return true;
    }
}
