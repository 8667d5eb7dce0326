package credence.ui.plan;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Result;
import credence.study.plan.EventPlan;
import credence.study.plan.EventPlans;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The state of the Plan tab: which event and region are chosen, and the plan on show. */
final class PlanViewModel {
    static final String INVITATION =
            "Type a forecast above to get the plan, or add a table with File > Import records.";

    /** The selection that was found, or else why there is none. */
    record Found(@Nullable Selection selection, String message) {}

    /** An action that waits for the plan of these inputs. */
    private record Waiting(Scenario scenario, Consumer<EventPlan> action) {}

    private final Workbench workbench;
    private final NextEventViewModel nextEvent;
    private final BooleanProperty next = new SimpleBooleanProperty();
    private final StringProperty region;
    private final IntegerProperty detail = new SimpleIntegerProperty();
    private final ReadOnlyObjectWrapper<@Nullable Selection> selection = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper headline = new ReadOnlyStringWrapper("");
    private @Nullable Waiting waiting;
    private @Nullable Result planned;
    private @Nullable EventPlans plans;

    PlanViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.region = workbench.pickedRegionProperty();
        this.nextEvent = new NextEventViewModel(workbench.document());
        next.set(Journal.isInUse(workbench.scenario()));
        workbench.document().openings().addListener((property, old, count) -> {
            if (Journal.isInUse(workbench.scenario())) {
                next.set(true);
            }
        });
    }

    NextEventViewModel nextEvent() {
        return nextEvent;
    }

    /** Whether the event in the form is on show, and not the one that the scrubber is at. */
    BooleanProperty nextProperty() {
        return next;
    }

    /** Coming back to today's plan ends the look back, so that Past events next opens on the last outcome. */
    void choose(boolean nextEvent) {
        if (nextEvent && workbench.scenario().isRecorded()) {
            workbench.playback().toEnd();
        }
        next.set(nextEvent);
    }

    /** The chosen region's name, which all tabs share. */
    StringProperty regionProperty() {
        return region;
    }

    /** The position of the chosen {@link PlanDetail}. */
    IntegerProperty detailProperty() {
        return detail;
    }

    /** Null while there is no plan. */
    ReadOnlyObjectProperty<@Nullable Selection> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    /** What to send, or why there is no plan. */
    ReadOnlyStringProperty headlineProperty() {
        return headline.getReadOnlyProperty();
    }

    void setWholeUnits(boolean whole) {
        workbench.document().edit(workbench.scenario().with(Input.WHOLE_UNITS, whole ? 1 : 0));
    }

    /** Exempts one of the plan's forecasts from being held back, or takes that back. The choice is saved with it. */
    void useAsStated(EventPlan plan, int region, int source, boolean chosen) {
        Scenario scenario = workbench.scenario();
        if (!scenario.equals(plan.scenario())) {
            workbench.say("The plan on show is of earlier inputs. Choose again once it is up to date.");
            return;
        }
        Event event = Journal.find(scenario, plan.event().name());
        Forecast forecast = Objects.requireNonNull(event.forecast(region, source));
        workbench
                .document()
                .edit(Journal.put(
                        scenario, event.name(), event.withForecast(region, source, forecast.asStated(chosen))));
    }

    /** What became of a forecast of the event in the form, if it stands far from the others. */
    Optional<String> heldBack(Event event, int region, int source) {
        return Optional.ofNullable(selection.get())
                .map(Selection::plan)
                .filter(plan -> plan.event().name().equals(event.name()))
                .flatMap(plan -> plan.checks().wild(region, source).map(plan.checks()::sentence));
    }

    /** Chooses a region that the user has searched for. */
    void find(String name) {
        Selection shown = selection.get();
        if (shown != null
                && shown.plan().rows().stream().anyMatch(row -> row.name().equals(name))) {
            region.set(name);
        } else {
            workbench.say(name + " has no forecast for this event, and so no plan.");
        }
    }

    /** Reads the choices, on the JavaFX thread, and returns the background work that finds their plan. */
    Supplier<Found> search(Frame frame) {
        Event typed = next.get() ? nextEvent.event() : null;
        int past = EventStepper.shown(frame);
        if (typed == null && past < 0) {
            return () -> new Found(null, "No event has an outcome yet. Today's plan is under Next event.");
        }
        String wanted = region.get();
        EventPlans source = plansOf(frame.result());
        return () -> {
            try {
                Optional<EventPlan> plan = typed == null ? Optional.of(source.at(past)) : source.named(typed.name());
                List<EventPlan.Row> rows = plan.map(EventPlan::rows).orElse(List.of());
                if (rows.isEmpty()) {
                    return new Found(null, typed == null ? "No source has a forecast for this event." : lack(typed));
                }
                EventPlan.Row row = rows.stream()
                        .filter(each -> each.name().equals(wanted))
                        .findFirst()
                        .orElse(rows.get(0));
                EventPlan found = plan.orElseThrow();
                return new Found(new Selection(frame, found, row), found.title() + ". " + found.headline());
            } catch (BadInputException impossible) {
                return new Found(null, String.valueOf(impossible.getMessage()));
            }
        };
    }

    void show(Found found) {
        selection.set(found.selection());
        headline.set(found.message());
        Waiting action = waiting;
        waiting = null;
        if (action != null && action.scenario().equals(workbench.scenario())) {
            withPlan(action.action());
        }
    }

    /** Acts on the plan of the inputs as they are now, once it is on show. One of earlier inputs never leaves the window. */
    void withPlan(Consumer<EventPlan> action) {
        Selection shown = selection.get();
        Scenario scenario = workbench.scenario();
        if (shown != null
                && shown.plan().scenario().equals(scenario)
                && (!next.get() || shown.plan().event().equals(nextEvent.event()))) {
            action.accept(shown.plan());
            return;
        }
        waiting = new Waiting(scenario, action);
        if (!workbench.runner().runningProperty().get()) {
            workbench.say(
                    workbench.runner().current().isEmpty()
                            ? "The plan on show is of earlier inputs. Press Run."
                            : "There is no plan yet.");
        }
    }

    /** A season's stock is valued once a run, however many regions are looked at. */
    @SuppressWarnings("ReferenceEquality") // Comparing two results by value would read every event.
    private EventPlans plansOf(Result result) {
        if (plans == null || planned != result) {
            planned = result;
            plans = new EventPlans(result, Progress.NONE);
        }
        return plans;
    }

    private static String lack(Event typed) {
        return typed.hasForecast() ? "Running…" : INVITATION;
    }
}
