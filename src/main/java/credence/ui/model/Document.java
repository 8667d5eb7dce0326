package credence.ui.model;

import credence.scenario.Corrections;
import credence.scenario.Scenario;
import credence.scenario.ledger.HistoryItem;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The scenario being edited, with its file, its undo history, and whether it differs from what was saved. */
public final class Document {
    private static final int HISTORY = 200;

    private final ReadOnlyObjectWrapper<Scenario> scenario;
    private final ReadOnlyObjectWrapper<@Nullable Path> file = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<@Nullable Scenario> saved;
    private final ObservableList<State> past = FXCollections.observableArrayList();
    private final ObservableList<State> future = FXCollections.observableArrayList();
    private final ReadOnlyIntegerWrapper issues = new ReadOnlyIntegerWrapper();
    private final ObservableList<String> warnings = FXCollections.observableArrayList();
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper jumps = new ReadOnlyIntegerWrapper();
    private final BooleanBinding modified;
    private @Nullable Object gesture;
    private int saves;

    /** @param saves how many had begun when it was left */
    private record State(Scenario scenario, int saves) {}

    Document(Scenario first) {
        scenario = new ReadOnlyObjectWrapper<>(first);
        saved = new SimpleObjectProperty<>(first);
        modified = Bindings.createBooleanBinding(() -> !scenario.get().equals(saved.get()), scenario, saved);
    }

    public Scenario scenario() {
        return scenario.get();
    }

    public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
        return scenario.getReadOnlyProperty();
    }

    /** The scenario file that Save writes to. A records table is never one. */
    public ReadOnlyObjectProperty<@Nullable Path> fileProperty() {
        return file.getReadOnlyProperty();
    }

    /** Compares values, so undoing back to what was saved counts as unchanged, and nothing else does. */
    public BooleanExpression modified() {
        return modified;
    }

    /** What reading the document's file or table warned of. */
    public ObservableList<String> warnings() {
        return warnings;
    }

    /** Changes after another document has been opened. */
    public ReadOnlyIntegerProperty openings() {
        return openings.getReadOnlyProperty();
    }

    /** Changes after an opening, an undo or a redo, when editors should drop what is half typed. */
    public ReadOnlyIntegerProperty jumps() {
        return jumps.getReadOnlyProperty();
    }

    /** Starts afresh on another scenario, which counts as saved. */
    public void open(Scenario opened, @Nullable Path from, List<String> newWarnings) {
        past.clear();
        future.clear();
        warnings.setAll(newWarnings);
        file.set(from);
        saved.set(opened);
        jump(opened);
        openings.set(openings.get() + 1);
    }

    /** Changes after a plan has been issued. Internal. */
    public ReadOnlyIntegerProperty issues() {
        return issues.getReadOnlyProperty();
    }

    /** What the file held when it was last read or written; null if there is none. Internal. */
    public @Nullable Scenario saved() {
        return file.get() == null ? null : saved.get();
    }

    /** Takes the scenario with a newly issued plan. That has gone out, so Undo stops here. Internal. */
    public void issue(Scenario issued) {
        settle(Corrections.traced(scenario(), issued, HistoryItem.now()));
        issues.set(issues.get() + 1);
    }

    /** Takes a scenario that Undo must not go behind, such as one with another writer's work in it. Internal. */
    public void settle(Scenario next) {
        past.clear();
        future.clear();
        gesture = null;
        scenario.set(next);
    }

    /** Gives the scenario to a save. From here on, undoing what it records leaves a trace. Internal. */
    public Scenario toSave() {
        saves++;
        gesture = null;
        return scenario();
    }

    /**
     * Makes the next scenario one undo step. What it changes of an issued or closed event goes into the history.
     *
     * @throws BadInputException if it lacks an event for which a plan was issued
     */
    public void edit(Scenario next) {
        edit(next, null);
    }

    /** @param newGesture edits in a row with the same one, such as a slider's drag, are undone together */
    public void edit(Scenario next, @Nullable Object newGesture) {
        if (next.equals(scenario())) {
            return;
        }
        Scenario traced = Corrections.traced(scenario(), next, HistoryItem.now());
        if (newGesture == null || !newGesture.equals(gesture)) {
            past.add(new State(scenario(), saves));
            past.remove(0, Math.max(0, past.size() - HISTORY));
        }
        gesture = newGesture;
        future.clear();
        scenario.set(traced);
    }

    /** @param written the value that is now in the file, or null where the file holds none of this work */
    public void markSaved(@Nullable Scenario written, @Nullable Path to) {
        gesture = null;
        saves++;
        saved.set(written);
        file.set(to);
    }

    public BooleanExpression cannotUndo() {
        return Bindings.isEmpty(past);
    }

    public BooleanExpression cannotRedo() {
        return Bindings.isEmpty(future);
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** An edit that no file has held is simply taken back. Going behind a save is a correction like any other. */
    private void travel(List<State> from, List<State> to) {
        if (!from.isEmpty()) {
            State target = from.remove(from.size() - 1);
            to.add(new State(scenario(), saves));
            jump(
                    target.saves == saves
                            ? target.scenario
                            : Corrections.traced(scenario(), target.scenario, HistoryItem.now()));
        }
    }

    private void jump(Scenario target) {
        gesture = null;
        scenario.set(target);
        jumps.set(jumps.get() + 1);
    }
}
