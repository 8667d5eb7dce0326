package credence.ui.records;

import credence.forecast.Event;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.merge.Addition;
import credence.io.records.merge.Placement;
import credence.scenario.Input;
import credence.scenario.Merge;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scenario that imported records make.
 *
 * @param summary what was found or, where it is added, what that changes
 * @param revisions the plan's values that the records change
 * @param otherPlacements where else the added events may belong
 */
record ImportedScenario(
        Scenario scenario,
        Destination destination,
        List<String> summary,
        List<String> revisions,
        List<Notice> notices,
        List<Placement> otherPlacements) {
    /** The doubts, which stay with the document. */
    List<String> warnings() {
        return notices.stream().filter(Notice::isDoubt).map(Notice::text).toList();
    }

    static ImportedScenario alone(Outcome.Found found, Path file) {
        Scenario scenario = found.records().toScenario(String.valueOf(file.getFileName()));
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
        return delayed(found.records().into(open, warnings), found, notices, Destination.REPLACE);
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
                addition.otherPlacements());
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
                List.of());
    }

    /** The events that hold something which the records do not, such as a typed forecast or what was sent. */
    private static List<String> lost(Scenario open, Records records) {
        Map<String, Event> fresh = records.events().stream()
                .collect(Collectors.toMap(Event::name, event -> event, (first, second) -> first));
        int[] regions = places(open.regionNames(), records.regions());
        int[] sources = places(open.sourceNames(), records.sources());
        return open.records().stream()
                .filter(old -> {
                    Event next = fresh.get(old.name());
                    return next == null || lacks(next, old, regions, sources);
                })
                .map(Event::name)
                .toList();
    }

    /** Regions and sources that are gone altogether have a warning of their own. */
    private static boolean lacks(Event next, Event old, int[] regions, int[] sources) {
        return old.hasFixed()
                || old.hasOnHand()
                || (!Double.isNaN(old.budget()) && Double.isNaN(next.budget()))
                || IntStream.range(0, regions.length)
                        .filter(region -> regions[region] >= 0)
                        .anyMatch(region ->
                                (!Double.isNaN(old.actual(region)) && Double.isNaN(next.actual(regions[region])))
                                        || (!Double.isNaN(old.sent(region)) && Double.isNaN(next.sent(regions[region])))
                                        || IntStream.range(0, sources.length)
                                                .anyMatch(source -> sources[source] >= 0
                                                        && old.forecast(region, source) != null
                                                        && next.forecast(regions[region], sources[source]) == null));
    }

    private static int[] places(List<String> names, List<String> among) {
        Map<String, Integer> places = new HashMap<>();
        among.forEach(name -> places.put(name, places.size()));
        return names.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
    }
}
