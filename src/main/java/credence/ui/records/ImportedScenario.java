package credence.ui.records;

import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.merge.Addition;
import credence.io.records.merge.Placement;
import credence.scenario.Corrections;
import credence.scenario.Input;
import credence.scenario.Merge;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Fact;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The scenario that imported records make.
 *
 * @param summary what was found or, where it is added, what that changes
 * @param revisions the plan's values that the records change
 * @param otherPlacements where else the added events may belong
 * @param objection why the user must say yes first
 */
record ImportedScenario(
        Scenario scenario,
        Destination destination,
        List<String> summary,
        List<String> revisions,
        List<Notice> notices,
        List<Placement> otherPlacements,
        Optional<String> objection) {
    /** The doubts, which stay with the document. */
    List<String> warnings() {
        return notices.stream().filter(Notice::isDoubt).map(Notice::text).toList();
    }

    static ImportedScenario alone(Outcome.Found found, Path file) {
        Scenario scenario =
                found.records().toScenario(String.valueOf(file.getFileName())).withMethod(Method.recommended());
        return delayed(scenario, found, new ArrayList<>(found.notices()), Destination.NEW);
    }

    /** Keeps the budget, the method, and the costs and trust of the regions and sources with the same names. */
    static ImportedScenario into(Scenario open, Outcome.Found found) {
        List<Notice> notices = new ArrayList<>();
        Notices warnings = notices::add;
        List<String> lost = lost(open, found.records());
        if (!lost.isEmpty()) {
            warnings.accept("The new records lack " + Numbers.count(lost.size(), "event")
                    + " of the scenario, in whole or in part: " + Words.list(lost)
                    + ". What they lack is dropped; Undo brings it back.");
        }
        notices.addAll(found.notices());
        Scenario replaced = found.records().into(open, warnings);
        // Issued plans are never dropped, and that should be said before Import is pressed.
        open.ledger().records().forEach(Corrections::refuseToDrop);
        return delayed(replaced, found, notices, Destination.REPLACE);
    }

    /**
     * Merges the records into the plan, and drops nothing.
     *
     * @param choices null for a hub, which cannot be read under other names
     */
    static ImportedScenario added(
            Scenario plan, Outcome.Found found, @Nullable TableChoices choices, Placement placement) {
        Addition addition =
                Addition.of(plan, found.records(), choices == null ? TableChoices.NONE : choices, placement);
        List<Notice> notices = new ArrayList<>();
        addition.notices().forEach(notice -> notices.add(choices == null ? Notice.decision(notice.text()) : notice));
        notices.addAll(found.notices());
        ImportedScenario made = delayed(addition.scenario(), found, notices, Destination.ADD);
        return new ImportedScenario(
                made.scenario(),
                Destination.ADD,
                addition.summary(),
                addition.revisions().stream().map(Merge.Revision::describe).toList(),
                made.notices(),
                addition.otherPlacements(),
                addition.objection());
    }

    private static ImportedScenario delayed(
            Scenario scenario, Outcome.Found found, List<Notice> notices, Destination destination) {
        int delay = found.delay().orElse(scenario.method().delay());
        if (delay != scenario.method().delay()) {
            notices.add(
                    Notice.decision("At this horizon the delay under Method is set to " + Numbers.count(delay, "event")
                            + ", so that trust learns from each outcome only once it was known."));
        }
        return new ImportedScenario(
                scenario.with(Input.DELAY, delay),
                destination,
                found.summary(),
                List.of(),
                List.copyOf(notices),
                List.of(),
                Optional.empty());
    }

    /** The events that hold something which the records do not, such as a typed forecast or what was sent. */
    private static List<String> lost(Scenario open, Records records) {
        Map<String, EventRecord> fresh =
                records.ledger().records().stream().collect(Collectors.toMap(EventRecord::name, record -> record));
        return open.ledger().records().stream()
                .filter(old -> {
                    EventRecord next = fresh.get(old.name());
                    return next == null
                            || lacks(
                                    records,
                                    next,
                                    Fact.of(old, open.regionNames(), open.sourceNames())
                                            .keySet());
                })
                .map(EventRecord::name)
                .toList();
    }

    /** Regions and sources that are gone altogether have a warning of their own. */
    private static boolean lacks(Records records, EventRecord next, Set<Fact> old) {
        Set<Fact> kept = Fact.of(next, records.regions(), records.sources()).keySet();
        return old.stream().filter(fact -> !kept.contains(fact)).anyMatch(fact -> switch (fact.kind()) {
            case FORECAST ->
                records.regions().contains(fact.place()) && records.sources().contains(fact.detail());
            case OUTCOME, REPORT, SENT -> records.regions().contains(fact.place());
            default -> true;
        });
    }
}
