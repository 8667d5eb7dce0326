package credence.scenario;

import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Fact;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Ledger;
import credence.time.NextName;
import credence.time.Period;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins what two writers made of the same saved plan, such as an open window and a command beside it. Internal. */
public final class Reconciliation {
    private final List<String> regions;
    private final List<String> sources;

    /** The two changed the same thing in different ways. */
    public static final class Conflict extends RuntimeException {
        private static final long serialVersionUID = 1L;

        /** @param what completes "Another writer has changed " */
        public Conflict(String what) {
            super(what);
        }
    }

    private Reconciliation(Settings settings) {
        this.regions = settings.regionNames();
        this.sources = settings.sourceNames();
    }

    /**
     * @param base what both started from
     * @throws Conflict if something of one would be lost
     */
    public static Scenario of(Scenario base, Scenario mine, Scenario theirs) {
        if (theirs.equals(base) || theirs.equals(mine)) {
            return mine;
        }
        // An older copy put back in the file's place has none of what happened since.
        if (!theirs.ledger().history().containsAll(base.ledger().history())) {
            throw new Conflict("the history, of which the file has lost a part");
        }
        if (mine.equals(base)) {
            return theirs;
        }
        if (!onlyGrew(base, mine) || !onlyGrew(base, theirs) || mine.isRecorded() != theirs.isRecorded()) {
            throw new Conflict("the plan, and a region, a depot or a source was renamed or removed meanwhile");
        }
        try {
            Scenario wide = withAllOf(theirs, mine);
            Scenario start = withAllOf(withAllOf(base, theirs), mine);
            Scenario own = Roster.arranged(withAllOf(mine, theirs), wide.regionNames(), wide.sourceNames());
            Settings settings = settings(start.settings(), own.settings(), wide.settings());
            return new Scenario(
                    settings, new Reconciliation(settings).ledger(start.ledger(), own.ledger(), wide.ledger()));
        } catch (BadInputException invalid) {
            throw new Conflict("the plan in a way that does not fit this one (" + invalid.getMessage() + ")");
        }
    }

    private static boolean onlyGrew(Scenario base, Scenario later) {
        return Collections.indexOfSubList(later.regionNames(), base.regionNames()) == 0
                && Collections.indexOfSubList(later.sourceNames(), base.sourceNames()) == 0
                && later.logistics().depots().containsAll(base.logistics().depots());
    }

    private static Scenario withAllOf(Scenario scenario, Scenario other) {
        return Depots.extend(
                Roster.extend(scenario, other.regionNames(), other.sourceNames()),
                other.logistics().depots());
    }

    private static Settings settings(Settings base, Settings mine, Settings theirs) {
        return new Settings(
                pick("the name or the notes", Settings::labels, base, mine, theirs),
                pick("the budget", Settings::budget, base, mine, theirs),
                pick("the regions' settings", Settings::regions, base, mine, theirs),
                pick("the sources' settings", Settings::sources, base, mine, theirs),
                pick("the simulation", Settings::world, base, mine, theirs),
                pick("the method", Settings::method, base, mine, theirs),
                pick("the season", each -> Optional.ofNullable(each.season()), base, mine, theirs)
                        .orElse(null),
                pick("the stock or the roads", Settings::logistics, base, mine, theirs),
                pick("what becomes of stock", Settings::afterEvent, base, mine, theirs),
                pick("how past events are replayed", Settings::oneBudget, base, mine, theirs),
                pick("the items, the vehicle or the fair shares", Settings::supplies, base, mine, theirs));
    }

    private Ledger ledger(Ledger base, Ledger mine, Ledger theirs) {
        List<HistoryItem> history = history(mine.history(), theirs.history());
        Map<String, EventRecord> start = byId(base);
        Map<String, EventRecord> own = byId(mine);
        Map<String, EventRecord> other = byId(theirs);
        List<EventRecord> records = new ArrayList<>();
        for (String id : order(List.copyOf(start.keySet()), List.copyOf(own.keySet()), List.copyOf(other.keySet()))) {
            record(id, start.get(id), own.get(id), other.get(id)).ifPresent(records::add);
        }
        return new Ledger(
                mine.isPlan(),
                records,
                pick("the trial", each -> Optional.ofNullable(each.trial()), base, mine, theirs)
                        .orElse(null),
                pick("the season's start", Ledger::seasonAfter, base, mine, theirs),
                history);
    }

    private Optional<EventRecord> record(
            String id, @Nullable EventRecord base, @Nullable EventRecord mine, @Nullable EventRecord theirs) {
        if (mine == null || theirs == null || mine.equals(base) || theirs.equals(base)) {
            return pick(
                    Words.event(id),
                    each -> each,
                    Optional.ofNullable(base),
                    Optional.ofNullable(mine),
                    Optional.ofNullable(theirs));
        }
        Map<Fact, Object> start = base == null ? Map.of() : Fact.of(base, regions, sources);
        Map<Fact, Object> own = Fact.of(mine, regions, sources);
        Map<Fact, Object> other = Fact.of(theirs, regions, sources);
        Map<Fact, Object> joined = new HashMap<>();
        Stream.concat(own.keySet().stream(), other.keySet().stream())
                .forEach(fact -> pick(
                                "the " + fact.what() + (fact.place().isEmpty() ? "" : " for " + fact.place()) + " in "
                                        + Words.event(mine.name()),
                                facts -> Optional.ofNullable(facts.get(fact)),
                                start,
                                own,
                                other)
                        .ifPresent(value -> joined.put(fact, value)));
        return Optional.of(Fact.record(id, joined, regions, sources));
    }

    /** The order of whichever moved events, with the other's new ones each after its forerunner and any new ones there. */
    private static List<String> order(List<String> base, List<String> mine, List<String> theirs) {
        Set<String> known = Set.copyOf(base);
        boolean moved = !mine.stream()
                .filter(known::contains)
                .toList()
                .equals(base.stream().filter(Set.copyOf(mine)::contains).toList());
        List<String> order = new ArrayList<>(moved ? mine : theirs);
        int place = 0;
        for (String id : moved ? theirs : mine) {
            if (order.contains(id)) {
                place = order.indexOf(id) + 1;
            } else {
                while (place < order.size() && !known.contains(order.get(place)) && !isLater(order.get(place), id)) {
                    place++;
                }
                order.add(place++, id);
            }
        }
        return order;
    }

    private static boolean isLater(String one, String other) {
        return Period.of(one)
                .flatMap(first -> Period.of(other).map(second -> first.start().isAfter(second.start())))
                .orElseGet(
                        () -> NextName.after(List.of(other)).filter(one::equals).isPresent());
    }

    private static List<HistoryItem> history(List<HistoryItem> mine, List<HistoryItem> theirs) {
        List<HistoryItem> all = new ArrayList<>(mine);
        theirs.forEach(all::remove);
        all.addAll(0, theirs);
        all.sort(Comparator.comparing(HistoryItem::time, OffsetDateTime.timeLineOrder()));
        Set<List<Object>> revisions = new HashSet<>();
        for (HistoryItem item : all) {
            if (item instanceof IssuedPlan plan && !revisions.add(List.of(plan.eventId(), plan.revision()))) {
                throw new Conflict(Words.event(plan.event()) + ", and has already issued a plan for it");
            }
        }
        return all;
    }

    private static Map<String, EventRecord> byId(Ledger ledger) {
        Map<String, EventRecord> records = new LinkedHashMap<>();
        ledger.records().forEach(record -> records.put(record.id(), record));
        return records;
    }

    /** The part as whichever changed it has it. */
    private static <W, P> P pick(String what, Function<W, P> part, W base, W mine, W theirs) {
        P start = part.apply(base);
        P own = part.apply(mine);
        P other = part.apply(theirs);
        if (own.equals(start)) {
            return other;
        }
        if (other.equals(start) || other.equals(own)) {
            return own;
        }
        throw new Conflict(what);
    }
}
