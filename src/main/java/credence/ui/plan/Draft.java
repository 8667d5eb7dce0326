package credence.ui.plan;

import credence.forecast.Event;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.ui.model.Document;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The event that the planner is filling in. With records, whatever is typed goes straight into them, so it is saved,
 * undone and recovered like any edit. A simulation has no place for it, and it is held here until it starts the records.
 */
final class Draft {
    private record Held(Event event, List<String> regions, List<String> sources) {}

    private final Document document;
    private @Nullable String name;
    private @Nullable Held held;

    Draft(Document document) {
        this.document = document;
    }

    Event event() {
        Scenario scenario = document.scenario();
        Held now = held;
        if (now == null || scenario.isRecorded()) {
            return Journal.find(scenario, name());
        }
        if (now.regions().size() != scenario.regions().size()
                || now.sources().size() != scenario.sources().size()) {
            hold(now.event()
                    .select(
                            scenario.regionNames().stream()
                                    .mapToInt(now.regions()::indexOf)
                                    .toArray(),
                            scenario.sourceNames().stream()
                                    .mapToInt(now.sources()::indexOf)
                                    .toArray()));
            return event();
        }
        return now.event();
    }

    /** @throws BadInputException if it has been given a name that cannot be used */
    void set(Event event) {
        Scenario edited = Journal.put(document.scenario(), name(), event);
        name = event.name();
        if (document.scenario().isRecorded()) {
            document.edit(edited);
        } else {
            hold(event);
        }
    }

    /** Turns to the recorded event of this name, or to a new one; with null, to whichever comes next. */
    void turnTo(@Nullable String newName) {
        name = newName;
    }

    void forget() {
        name = null;
        held = null;
    }

    private String name() {
        return name == null ? Journal.nextName(document.scenario()) : name;
    }

    private void hold(Event event) {
        held = new Held(
                event, document.scenario().regionNames(), document.scenario().sourceNames());
    }
}
