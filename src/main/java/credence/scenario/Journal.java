package credence.scenario;

import credence.forecast.Event;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.ItemRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.time.NextName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds to a scenario's ledger one event at a time, as a planner does on the day. */
public final class Journal {
    /** What an empty plan says in place of results. */
    public static final String NO_EVENT =
            "This plan has no event yet. Type its first forecasts under Plan, or add a table.";

    private Journal() {}

    /** The recorded events in which some region has a forecast and no outcome yet. */
    public static List<Event> awaited(Scenario scenario) {
        return scenario.records().stream()
                .filter(event -> IntStream.range(0, event.regions())
                        .anyMatch(region -> event.hasForecast(region) && !event.isScored(region)))
                .toList();
    }

    /** @throws BadInputException if the scenario is a plan with no event yet, for work that needs one */
    public static void requireEvents(Scenario scenario) {
        if (scenario.learningEvents() == 0) {
            throw new BadInputException(NO_EVENT);
        }
    }

    /** Whether there is an event to plan, or the scenario is a plan that is kept up from one event to the next. */
    public static boolean isInUse(Scenario scenario) {
        Ledger ledger = scenario.ledger();
        return ledger.trial() != null
                || (ledger.isPlan()
                        && (ledger.records().isEmpty()
                                || ledger.nextPlace() < ledger.records().size()
                                || scenario.hasOwnBudgets()));
    }

    /** Starts the season with the event of this name or, if it is not recorded yet, after the last. */
    public static Scenario startSeasonAt(Scenario scenario, String name) {
        return scenario.withLedger(scenario.ledger().withSeasonStart(placeFor(scenario, name)));
    }

    /** The name of the first event after the last outcome: a simulation's trial, one of the records, or a fresh one. */
    public static String nextName(Scenario scenario) {
        Ledger ledger = scenario.ledger();
        return ledger.recordsOrTrial().stream()
                .skip(ledger.nextPlace())
                .findFirst()
                .map(EventRecord::name)
                .orElseGet(() -> freshName(scenario));
    }

    /** A name that no event has, which continues the records' numbers or dates where it can. */
    public static String freshName(Scenario scenario) {
        List<String> names = scenario.records().stream().map(Event::name).toList();
        return NextName.after(names).filter(name -> !names.contains(name)).orElseGet(() -> Names.fresh("Event", names));
    }

    /** The record or the trial of this name, or else a blank one. Internal. */
    public static EventRecord record(Scenario scenario, String name) {
        EventRecord trial = scenario.ledger().trial();
        int place = placeOf(scenario, name);
        if (place >= 0) {
            return scenario.ledger().records().get(place);
        }
        return trial != null && trial.name().equals(name)
                ? trial
                : EventRecord.blank(
                        name, scenario.regions().size(), scenario.sources().size());
    }

    /** The forecasts and outcomes of the event of this name, which may be none. */
    public static Event find(Scenario scenario, String name) {
        return record(scenario, name).event();
    }

    /** The position of the recorded event of this name, or -1. */
    public static int placeOf(Scenario scenario, String name) {
        return scenario.ledger().placeOf(name);
    }

    /** As {@link #put(Scenario, String, EventRecord)}, for the forecasts and outcomes alone. */
    public static Scenario put(Scenario scenario, String oldName, Event event) {
        return put(scenario, oldName, record(scenario, oldName).withEvent(event));
    }

    /**
     * Puts a record in place of the one called {@code oldName}, or else after the last. A blank one is left out. In a
     * simulation it becomes the trial. Internal.
     *
     * @throws BadInputException if its name is blank or another event's
     */
    public static Scenario put(Scenario scenario, String oldName, EventRecord record) {
        Ledger ledger = scenario.ledger();
        int place = placeOf(scenario, oldName);
        if (!Names.check(record.name(), "recorded event").equals(oldName) && placeOf(scenario, record.name()) >= 0) {
            throw new BadInputException(
                    "An event is already named \"" + record.name() + "\". Give this one its own name.");
        }
        if (record.isBlank()) {
            return remove(scenario, oldName);
        }
        if (!ledger.isPlan()) {
            return scenario.withLedger(ledger.withTrial(ledger.withFreshId(record)));
        }
        List<EventRecord> records = new ArrayList<>(ledger.records());
        if (place >= 0) {
            records.set(place, record);
        } else {
            records.add(ledger.withFreshId(record));
        }
        return scenario.withLedger(ledger.withRecords(records));
    }

    /**
     * Puts a record as the planner has edited it. It gets today's supply with its first outcome or sent amount, before that
     * can be changed for the next event. Taking those back frees it again, unless it had another supply. Internal.
     */
    public static Scenario edit(Scenario scenario, String oldName, EventRecord edited) {
        EventRecord before = record(scenario, oldName);
        boolean isOpen = edited.status() == Status.OPEN;
        if (!scenario.isRecorded() || (before.status() == Status.OPEN) == isOpen) {
            return put(scenario, oldName, edited);
        }
        int place = placeFor(scenario, oldName);
        if (!isOpen) {
            return put(scenario, oldName, withSupply(scenario, place, edited));
        }
        EventRecord freed = edited;
        for (String name : scenario.supplies().names()) {
            Supply today = StockBook.supplyToRecord(scenario.forItem(name), place);
            freed = freed.withItem(name, item -> today.equals(item.supply()) ? item.withSupply(null) : item);
        }
        return put(scenario, oldName, freed);
    }

    /** The record with today's supply of each item as its own, for all that it does not state itself. Internal. */
    public static EventRecord withSupply(Scenario scenario, int place, EventRecord record) {
        EventRecord supplied = record;
        for (String name : scenario.supplies().names()) {
            supplied = supplied.withItem(name, item -> withSupply(scenario.forItem(name), place, item));
        }
        return supplied;
    }

    private static ItemRecord withSupply(Scenario scenario, int place, ItemRecord item) {
        Supply own = item.supplyUsed();
        if (own == null || (own instanceof Supply.Unlimited && scenario.hasStock())) {
            return item.withSupply(StockBook.supplyToRecord(scenario, place));
        }
        return own instanceof Supply.Stock stock && stock.carried().rollsOn()
                ? item
                : item.withOnHand(stated -> {
                    Map<String, Double> all = new HashMap<>(stated);
                    scenario.placeNames()
                            .forEach(name -> all.putIfAbsent(
                                    name, scenario.logistics().onHand().getOrDefault(name, 0.0)));
                    return all;
                });
    }

    /**
     * The ledger without the event of this name. A plan with no event left is an empty plan.
     *
     * @throws BadInputException if a plan was issued for it
     */
    public static Scenario remove(Scenario scenario, String name) {
        Ledger ledger = scenario.ledger();
        if (!ledger.isPlan()) {
            return scenario.withLedger(ledger.withTrial(null));
        }
        int place = placeOf(scenario, name);
        if (place < 0) {
            return scenario;
        }
        List<EventRecord> records = new ArrayList<>(ledger.records());
        Corrections.refuseToDrop(records.remove(place));
        int start = ledger.seasonStart();
        return scenario.withLedger(ledger.withRecords(records).withSeasonStart(place < start ? start - 1 : start));
    }

    /** Moves a recorded event one place earlier or later, if there is one. The others stay in or out of the season. */
    public static Scenario move(Scenario scenario, String name, boolean later) {
        Ledger ledger = scenario.ledger();
        int place = placeOf(scenario, name);
        int other = place + (later ? 1 : -1);
        if (place < 0 || other < 0 || other >= ledger.records().size()) {
            return scenario;
        }
        List<EventRecord> records = new ArrayList<>(ledger.records());
        if (records.get(place).isIssued() && records.get(other).isIssued()) {
            throw new BadInputException("Plans were issued for " + Words.event(name) + " and "
                    + Words.event(records.get(other).name()) + " in this order, so it stays.");
        }
        Ledger anchored = ledger.seasonStart() == place + 1 ? ledger.withSeasonStart(place) : ledger;
        Collections.swap(records, place, other);
        return scenario.withLedger(anchored.withRecords(records));
    }

    /** The name of the first event in which two versions of the records differ. */
    public static Optional<String> firstChanged(Scenario before, Scenario after) {
        List<EventRecord> old = before.ledger().records();
        List<EventRecord> fresh = after.ledger().records();
        List<EventRecord> longer = old.size() > fresh.size() ? old : fresh;
        return IntStream.range(0, longer.size())
                .filter(place -> place >= Math.min(old.size(), fresh.size())
                        || !old.get(place).equals(fresh.get(place)))
                .mapToObj(place -> longer.get(place).name())
                .findFirst();
    }

    /** Where the event of this name stands, or would. */
    private static int placeFor(Scenario scenario, String name) {
        int place = placeOf(scenario, name);
        return place < 0 ? scenario.records().size() : place;
    }
}
