package credence.ui.control;

import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.function.Supplier;

/** A tab that shows the main run. It prepares its figures in the background, from the frame alone. */
public abstract class RunPage implements Page {
    private final Workbench workbench;
    private final ViewPreparer preparer;

    protected RunPage(Workbench workbench) {
        this.workbench = workbench;
        this.preparer = new ViewPreparer(
                workbench.background(), () -> clear("Credence failed to draw this. See Help > Error log."));
    }

    /** Reads the tab's own controls, on the JavaFX thread, and returns the background work, which returns the update. */
    protected abstract Supplier<Runnable> preparation(Frame frame);

    /** Brings controls that edit the document up to date, whether or not there is a result. */
    protected void showInputs(Scenario scenario) {}

    /** Shows that there is no result. */
    protected abstract void clear(String message);

    protected final Workbench workbench() {
        return workbench;
    }

    /** The frame's figures stand until the run brings another, and drawing them again would only hold that up. */
    @Override
    public final void followInputs() {
        if (workbench.playback().frameProperty().get() == null) {
            refresh();
        } else {
            showInputs(workbench.scenario());
        }
    }

    @Override
    public final void refresh() {
        showInputs(workbench.scenario());
        Frame frame = workbench.playback().frameProperty().get();
        if (frame == null) {
            String failure = workbench.runner().failureProperty().get();
            String message = !failure.isEmpty()
                    ? failure
                    : workbench.scenario().learningEvents() == 0
                            ? Journal.NO_EVENT
                            : workbench.runner().runningProperty().get() ? "Running…" : "Press Run to see the results.";
            preparer.prepare(() -> () -> clear(message));
        } else {
            preparer.prepare(preparation(frame));
        }
    }
}
