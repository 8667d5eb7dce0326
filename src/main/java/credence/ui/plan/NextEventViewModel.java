package credence.ui.plan;

import credence.io.Version;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.Ledger;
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
                    && (old.ledger().nextPlace() != scenario.ledger().nextPlace()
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

    EventRecord record() {
        return Journal.record(scenario(), name());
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

    void edit(EventRecord edited) {
        take(Journal.edit(scenario(), name(), edited), edited.name());
    }

    void useTodaysSupply() {
        edit(record().withItem(item -> item.withSupply(null)));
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
            edit(record().withEvent(record().event().withName(typed.strip())));
        }
    }

    /**
     * Issues the plan, and stays with its event.
     *
     * @throws BadInputException if it cannot be issued, or the document has changed since it was made
     */
    void issue(EventPlan plan) {
        if (!plan.scenario().equals(scenario())) {
            throw new BadInputException(
                    "The inputs have changed since that plan was made. Look at the new one, and issue that.");
        }
        Scenario issued = plan.issue(HistoryItem.now(), Version.number(), List.copyOf(document.warnings()));
        name = plan.record().name();
        document.issue(issued);
    }

    /** Turns to the event after this one, which may be a new one. */
    void goOn() {
        List<EventRecord> records = scenario().ledger().records();
        int next = Math.max(scenario().ledger().nextPlace(), Journal.placeOf(scenario(), name()) + 1);
        turnTo(next < records.size() ? records.get(next).name() : Journal.freshName(scenario()));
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
        EventRecord trial = record();
        document.edit(
                Journal.edit(scenario().withLedger(scenario().ledger().withRecords(List.of())), trial.name(), trial));
        turnTo(trial.name());
    }

    void startSeason() {
        document.edit(Journal.startSeasonAt(scenario(), name()));
    }

    void dropSeason() {
        document.edit(scenario().withSeason(null));
    }

    private void take(Scenario edited, String newName) {
        name = newName;
        editing = true;
        try {
            document.edit(edited);
        } finally {
            editing = false;
        }
    }

    private String name() {
        return name == null || scenario().ledger().trial() != null ? toPlan() : name;
    }

    /** With a lead time, the event that what is sent now can reach, once those before it are there. */
    private String toPlan() {
        Ledger ledger = scenario().ledger();
        int place = ledger.nextPlace() + scenario().supplies().leadTime();
        return !ledger.isPlan() || place == ledger.nextPlace()
                ? Journal.nextName(scenario())
                : place < ledger.records().size() ? ledger.records().get(place).name() : Journal.freshName(scenario());
    }
}
