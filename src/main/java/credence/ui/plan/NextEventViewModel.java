package credence.ui.plan;

import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.study.plan.EventPlan;
import credence.ui.model.Document;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The event that the planner is filling in. Whatever is typed goes straight into the document, as a record of a plan or
 * the trial of a simulation, so it is saved, undone and recovered like any edit.
 */
final class NextEventViewModel {
    private final Document document;
    private final ReadOnlyIntegerWrapper turns = new ReadOnlyIntegerWrapper();
    private @Nullable String name;
    private boolean editing;
    private Optional<String> lastChanged = Optional.empty();

    NextEventViewModel(Document document) {
        this.document = document;
        document.scenarioProperty().addListener((property, old, scenario) -> {
            boolean sameRoster = old.regionNames().equals(scenario.regionNames())
                    && old.sourceNames().equals(scenario.sourceNames());
            lastChanged = sameRoster ? Journal.firstChanged(old, scenario) : Optional.empty();
            if (!editing
                    && (Journal.nextPlace(old) != Journal.nextPlace(scenario)
                            || old.records().size() != scenario.records().size())) {
                // An added table has brought outcomes or events, so another event may be the one to plan.
                turnTo(null);
            } else if (old.isRecorded() != scenario.isRecorded()
                    || old.regions().size() != scenario.regions().size()
                    || old.sources().size() != scenario.sources().size()) {
                turnTo(old.isRecorded() == scenario.isRecorded() ? name : null);
            }
        });
        // An undo must happen in sight, even once the form has moved on to the next event.
        document.jumps().addListener((property, old, count) -> turnTo(lastChanged.orElse(name)));
        document.openings().addListener((property, old, count) -> turnTo(null));
    }

    Scenario scenario() {
        return document.scenario();
    }

    Event event() {
        return Journal.find(scenario(), name());
    }

    /** Changes when the form shows another event or another shape, so that what is half typed no longer applies. */
    ReadOnlyIntegerProperty turns() {
        return turns.getReadOnlyProperty();
    }

    /** Turns to the recorded event of this name, or to a new one; with null, to whichever comes next. */
    void turnTo(@Nullable String newName) {
        name = newName;
        turns.set(turns.get() + 1);
    }

    void edit(Event edited) {
        put(Journal.edited(scenario(), event(), edited));
    }

    void useTodaysSupply() {
        put(Journal.withoutSupply(event()));
    }

    /**
     * In a blank event, a recorded one's name turns to that event.
     *
     * @throws BadInputException if the name cannot be used
     */
    void rename(String typed) {
        if (Journal.placeOf(scenario(), name()) < 0 && Journal.placeOf(scenario(), typed.strip()) >= 0) {
            turnTo(typed.strip());
        } else {
            put(event().withName(typed.strip()));
        }
    }

    /** Stores the plan's budget and amounts, unless its event is history already, and moves on. */
    void record(EventPlan plan) {
        if (plan.isAhead()) {
            put(plan.asSent());
        }
        if (plan.event().hasOutcome()) {
            turnTo(null);
        }
    }

    /** Moves the event one place in time, and stays with it. */
    void move(boolean later) {
        String moved = name();
        document.edit(Journal.move(scenario(), moved, later));
        turnTo(moved);
    }

    void delete() {
        document.edit(Journal.remove(scenario(), name()));
        turnTo(null);
    }

    /** Turns a simulation into a plan. It takes the typed event along, and nothing that was learned from invented ones. */
    void startPlan() {
        Event trial = event();
        document.edit(scenario()
                .asPlan(
                        trial.isBlank()
                                ? List.of()
                                : List.of(trial.hasOutcome() ? Journal.withSupply(scenario(), trial) : trial)));
        turnTo(trial.name());
    }

    void startSeason() {
        document.edit(Journal.startSeasonAt(scenario(), name()));
    }

    void dropSeason() {
        document.edit(scenario().withSeason(null));
    }

    private void put(Event event) {
        Scenario edited = Journal.put(scenario(), name(), event);
        name = event.name();
        editing = true;
        try {
            document.edit(edited);
        } finally {
            editing = false;
        }
    }

    private String name() {
        return name == null || scenario().planning().trial() != null ? Journal.nextName(scenario()) : name;
    }
}
