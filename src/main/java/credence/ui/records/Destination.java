package credence.ui.records;

import credence.io.records.merge.Addition;
import credence.scenario.Records;
import credence.scenario.Scenario;
import java.util.Set;

/** Where imported records go. */
enum Destination {
    ADD("Add", "Fills what is empty, lists the values that it revises, and drops nothing."),
    REPLACE(
            "Replace",
            "The records take the place of all events. The budget, costs and method stay, and regions and sources match"
                    + " by name."),
    NEW("Import", "The records open by themselves, with the standard settings.");

    private final String button;
    private final String help;

    Destination(String button, String help) {
        this.button = button;
        this.help = help;
    }

    /** Records with a plan's names are its next week's, and those with a simulation's are the history of its regions. */
    static Destination likeliest(Scenario open, Records records) {
        Set<String> known = Set.copyOf(open.regionNames());
        if (!open.isRecorded()) {
            return known.containsAll(records.regions()) ? REPLACE : NEW;
        }
        return records.sources().isEmpty() || Addition.fits(open, records) ? ADD : NEW;
    }

    String button() {
        return button;
    }

    String help() {
        return help;
    }
}
