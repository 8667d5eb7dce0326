package credence.scenario;

import credence.forecast.Event;
import credence.scenario.ledger.EventRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One input in which two scenarios differ, in words. */
public record Difference(String input, String before, String after) {
    /**
     * What differs, labels aside: nothing only if the scenarios are otherwise equal. Regions and sources are matched
     * by name, and a change made to all of them alike is listed once.
     */
    public static List<Difference> between(Scenario before, Scenario after) {
        List<Difference> found = new ArrayList<>();
        Pairs regions = Pairs.of(before.regionNames(), after.regionNames());
        Pairs sources = Pairs.of(before.sourceNames(), after.sourceNames());
        addNames(found, "Regions", before.regionNames(), after.regionNames());
        addNames(found, "Sources", before.sourceNames(), after.sourceNames());
        addSettings(found, before, after, regions, sources);
        found.addAll(LogisticsDifference.between(before.logistics(), after.logistics()));
        if (before.settings().afterEvent() != after.settings().afterEvent()) {
            found.add(new Difference(
                    "After an event, stock",
                    before.settings().afterEvent().phrase(),
                    after.settings().afterEvent().phrase()));
        }
        if (!before.supplies().equals(after.supplies())) {
            found.add(new Difference("Items, vehicle, fair shares or lead time", "as they were", "changed"));
        }
        if (before.season() != null && after.season() == null) {
            found.add(new Difference(
                    "Season", "a stock of " + Numbers.exact(before.season().stock()), "none"));
        }
        if (before.isRecorded() != after.isRecorded()) {
            found.add(new Difference("Events", kind(before), kind(after)));
        } else if (after.isRecorded()) {
            addRecords(found, before, after, regions, sources);
        } else {
            addChanges(found, before, after, regions, sources);
        }
        if (found.isEmpty() && !before.withLabels(after.labels()).equals(after)) {
            found.add(new Difference("Other inputs", "as they were", "changed"));
        }
        return found;
    }

    private static void addNames(List<Difference> found, String input, List<String> before, List<String> after) {
        if (!before.equals(after)) {
            boolean reordered = Set.copyOf(before).equals(Set.copyOf(after));
            found.add(
                    new Difference(input, names(before, after), reordered ? "in another order" : names(after, before)));
        }
    }

    /** How many there are, and those that the other side lacks. */
    private static String names(List<String> names, List<String> others) {
        List<String> own = names.stream()
                .filter(Predicate.not(Set.copyOf(others)::contains))
                .toList();
        return names.size() + (own.isEmpty() ? "" : " with " + Words.list(own));
    }

    private static void addSettings(
            List<Difference> found, Scenario before, Scenario after, Pairs regions, Pairs sources) {
        record Values(Setting setting, double was, double is) {}
        Map<Input, List<Values>> byInput = new EnumMap<>(Input.class);
        for (Setting setting : Setting.all(after)) {
            Input input = setting.input();
            // The number of records is told with the records.
            boolean counted = input == Input.EVENTS && (before.isRecorded() || after.isRecorded());
            if (!counted && regions.has(setting.region()) && sources.has(setting.source())) {
                Setting old = new Setting(input, regions.old(setting.region()), sources.old(setting.source()));
                byInput.computeIfAbsent(input, key -> new ArrayList<>())
                        .add(new Values(setting, old.read(before), setting.read(after)));
            }
        }
        byInput.forEach((input, all) -> {
            Values first = all.get(0);
            boolean alike = all.stream().allMatch(each -> each.was() == first.was() && each.is() == first.is());
            for (Values each : alike ? List.of(first) : all) {
                if (each.was() != each.is()) {
                    found.add(new Difference(
                            alike ? input.label() : each.setting().label(after),
                            input.domain().show(each.was()),
                            input.domain().show(each.is())));
                }
            }
        });
    }

    private static void addChanges(
            List<Difference> found, Scenario before, Scenario after, Pairs regions, Pairs sources) {
        for (int place : sources.inAfter()) {
            List<Change> was = before.sources()
                    .get(sources.old(place))
                    .select(regions.inBefore(), 0)
                    .changes();
            Source source = after.sources().get(place);
            List<Change> is = source.select(regions.inAfter(), 0).changes();
            if (!was.equals(is)) {
                found.add(new Difference("Changes of " + source.name(), changes(was), changes(is)));
            }
        }
    }

    private static String changes(List<Change> changes) {
        return changes.isEmpty()
                ? "none"
                : changes.stream()
                        .map(change -> change.relativeError().stream()
                                        .map(Numbers::exact)
                                        .collect(Collectors.joining(", "))
                                + " from event " + change.event() + " to " + (change.event() + change.over()))
                        .collect(Collectors.joining("; "));
    }

    private static void addRecords(
            List<Difference> found, Scenario before, Scenario after, Pairs regions, Pairs sources) {
        List<String> wereNamed = before.records().stream().map(Event::name).toList();
        List<String> areNamed = after.records().stream().map(Event::name).toList();
        addNames(found, "Events", wereNamed, areNamed);
        Pairs events = Pairs.of(wereNamed, areNamed);
        int[] oldRegions = regions.inBefore();
        int[] newRegions = regions.inAfter();
        int[] oldSources = sources.inBefore();
        int[] newSources = sources.inAfter();
        List<String> revised = new ArrayList<>();
        for (int place : events.inAfter()) {
            EventRecord was = before.ledger().records().get(events.old(place)).select(oldRegions, oldSources);
            EventRecord is = after.ledger().records().get(place).select(newRegions, newSources);
            if (was.name().equals(is.name()) && !was.equals(is)) {
                revised.add(is.name());
            }
        }
        if (!revised.isEmpty()) {
            found.add(new Difference("Records of " + Words.list(revised), "as they were", "revised"));
        }
    }

    private static String kind(Scenario scenario) {
        return scenario.isRecorded() ? "records" : "simulated";
    }

    /** For each name of the later list, its place in the earlier one. A name that took another's place is a renaming. */
    private static final class Pairs {
        private static final int NEW = -2;

        private final int[] places;

        private Pairs(int[] places) {
            this.places = places;
        }

        static Pairs of(List<String> before, List<String> after) {
            Map<String, Integer> known = new HashMap<>();
            IntStream.range(0, before.size()).forEach(place -> known.putIfAbsent(before.get(place), place));
            Set<String> kept = Set.copyOf(after);
            return new Pairs(IntStream.range(0, after.size())
                    .map(place -> known.getOrDefault(
                            after.get(place),
                            before.size() == after.size() && !kept.contains(before.get(place)) ? place : NEW))
                    .toArray());
        }

        boolean has(int place) {
            return old(place) != NEW;
        }

        int old(int place) {
            return place == Setting.ALL ? Setting.ALL : places[place];
        }

        int[] inAfter() {
            return IntStream.range(0, places.length).filter(this::has).toArray();
        }

        int[] inBefore() {
            return Arrays.stream(inAfter()).map(this::old).toArray();
        }
    }
}
