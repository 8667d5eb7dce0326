package credence.scenario.ledger;

import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The record of a plan: its events in order, and the history of what was issued and corrected. No two events share a
 * name or an id.
 *
 * @param isPlan whether it holds what really happened, even while that is nothing; otherwise it is a simulation's
 * @param trial forecasts typed into a simulation, which are planned on simulated trust and teach nothing
 * @param seasonAfter the id of the last event before the season; empty where they are all part of it
 * @param history oldest first
 */
public record Ledger(
        boolean isPlan,
        List<EventRecord> records,
        @Nullable EventRecord trial,
        String seasonAfter,
        List<HistoryItem> history) {
    public static final Ledger SIMULATION = new Ledger(false, List.of(), null, "", List.of());
    public static final Ledger EMPTY_PLAN = new Ledger(true, List.of(), null, "", List.of());

    public Ledger {
        records = List.copyOf(records);
        history = List.copyOf(history);
        Limits.check(records.size(), Limits.EVENTS, "event");
        if (isPlan ? trial != null : !records.isEmpty()) {
            throw new BadInputException(
                    "A plan has \"records\" and a simulation may have a \"trial\", but nothing has both. Remove one.");
        }
        Set<String> names = new HashSet<>();
        Set<String> ids = new HashSet<>();
        for (EventRecord record : records) {
            if (!names.add(record.name()) || !ids.add(record.id())) {
                throw new BadInputException(
                        "An event is already named \"" + record.name() + "\". Give this one its own name.");
            }
        }
        seasonAfter = ids.contains(seasonAfter) ? seasonAfter : "";
    }

    /** A plan of these events. Where two share a name, the later one is renamed with a warning. */
    public static Ledger of(List<EventRecord> records, Consumer<String> warnings) {
        Set<String> names = records.stream().map(EventRecord::name).collect(Collectors.toCollection(HashSet::new));
        Set<String> seen = new HashSet<>();
        Set<String> ids = new HashSet<>();
        List<EventRecord> distinct = new ArrayList<>();
        for (EventRecord record : records) {
            EventRecord kept = record;
            if (!seen.add(record.name())) {
                kept = record.withEvent(record.event().withName(unused(record.name(), names)));
                warnings.accept("Two events were named \"" + record.name() + "\". The later one is now \"" + kept.name()
                        + "\".");
            }
            distinct.add(ids.add(kept.id()) ? kept : kept.withId(unused(kept.id(), ids)));
        }
        return EMPTY_PLAN.withRecords(distinct);
    }

    /** Each record's forecasts and outcomes. */
    public List<Event> events() {
        return new Events(records);
    }

    /** The position of the event of this name, or -1. */
    public int placeOf(String name) {
        return indexOf(record -> record.name().equals(name));
    }

    /** The position of the first event after the last closed one. It is past the records when the last is closed. */
    public int nextPlace() {
        return indexOf(record -> record.status() == Status.CLOSED) + 1;
    }

    /** The position of the season's first event. */
    public int seasonStart() {
        return seasonAfter.isEmpty() ? 0 : indexOf(record -> record.id().equals(seasonAfter)) + 1;
    }

    /** The plans that were issued for an event, from revision 1 on. */
    public List<IssuedPlan> issued(EventRecord record) {
        return history.stream()
                .flatMap(item -> item instanceof IssuedPlan plan ? Stream.of(plan) : Stream.empty())
                .filter(plan -> plan.eventId().equals(record.id()))
                .toList();
    }

    /** When a plan was issued, after a warning if a later revision has replaced it. */
    public String stamp(IssuedPlan issued) {
        return history.stream()
                        .filter(item -> item instanceof IssuedPlan later
                                && later.eventId().equals(issued.eventId())
                                && later.revision() == issued.revision() + 1)
                        .findFirst()
                        .map(later -> "Replaced " + later.when() + " by revision " + (issued.revision() + 1)
                                + ": do not carry this out. ")
                        .orElse("")
                + issued.stamp();
    }

    /** The record with an id that no event here has. */
    public EventRecord withFreshId(EventRecord record) {
        Set<String> ids = records.stream().map(EventRecord::id).collect(Collectors.toCollection(HashSet::new));
        return record.withId(ids.contains(record.name()) ? unused(record.name(), ids) : record.name());
    }

    /** A plan of these events, which may be none. */
    public Ledger withRecords(List<EventRecord> newRecords) {
        return new Ledger(true, newRecords, null, seasonAfter, history);
    }

    /** A simulation's, with no recorded event. */
    public Ledger withTrial(@Nullable EventRecord newTrial) {
        return new Ledger(false, List.of(), newTrial, "", history);
    }

    /** @param place the position of the season's first event */
    public Ledger withSeasonStart(int place) {
        return new Ledger(
                isPlan, records, trial, place == 0 ? "" : records.get(place - 1).id(), history);
    }

    public Ledger withHistory(List<HistoryItem> newHistory) {
        return new Ledger(isPlan, records, trial, seasonAfter, newHistory);
    }

    /** With the same change made to every record, and to the trial. */
    public Ledger map(UnaryOperator<EventRecord> change) {
        return new Ledger(
                isPlan,
                records.stream().map(change).toList(),
                trial == null ? null : change.apply(trial),
                seasonAfter,
                history);
    }

    /** The records, or a simulation's trial. */
    public List<EventRecord> recordsOrTrial() {
        return trial == null ? records : List.of(trial);
    }

    /** The last that matches, or -1. */
    private int indexOf(Predicate<EventRecord> wanted) {
        int place = records.size() - 1;
        while (place >= 0 && !wanted.test(records.get(place))) {
            place--;
        }
        return place;
    }

    /** The first of "W1 (2)", "W1 (3)", … that is not taken. It is taken then. */
    private static String unused(String name, Set<String> taken) {
        int number = 2;
        while (!taken.add(name + " (" + number + ")")) {
            number++;
        }
        return name + " (" + number + ")";
    }

    private static final class Events extends AbstractList<Event> implements RandomAccess {
        private final List<EventRecord> records;

        Events(List<EventRecord> records) {
            this.records = records;
        }

        @Override
        public Event get(int place) {
            return records.get(place).event();
        }

        @Override
        public int size() {
            return records.size();
        }
    }
}
