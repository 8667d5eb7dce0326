package credence.scenario;

import credence.forecast.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds to a scenario's records one event at a time, as a planner does on the day. */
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

    /**
     * Whether an event is history. One that got its outcome here has a budget, and is still being recorded until what was
     * sent is known too.
     */
    public static boolean isDecided(Event event) {
        return event.hasOutcome() && (Double.isNaN(event.budget()) || event.unsentRegions().length == 0);
    }

    /** The event with today's budget, or today's stock at every place, as its own, so that no later edit changes them. */
    public static Event withSupply(Scenario scenario, Event event) {
        if (!event.hasOnHand() && !scenario.usesStock(event)) {
            return Double.isNaN(event.budget()) ? event.withBudget(scenario.budget()) : event;
        }
        return event.withBudget(Double.POSITIVE_INFINITY).withOnHand(scenario.onHandAt(event));
    }

    /**
     * An event as edited. It gets today's budget or stock with its first outcome or sent amount, before that can be changed
     * for the next one. Taking those back frees it again, unless it had another supply than today's.
     */
    public static Event edited(Scenario scenario, Event before, Event after) {
        if (!scenario.isRecorded() || before.isUnderWay() == after.isUnderWay()) {
            return after;
        }
        if (after.isUnderWay()) {
            return withSupply(scenario, after);
        }
        Event freed = withoutSupply(after);
        return withSupply(scenario, freed).equals(after) ? freed : after;
    }

    /** The event with no budget or stock of its own, so that it follows today's. */
    public static Event withoutSupply(Event event) {
        return event.withBudget(Double.NaN).withOnHand();
    }

    /** @throws BadInputException if the scenario is a plan with no event yet, for work that needs one */
    public static void requireEvents(Scenario scenario) {
        if (scenario.learningEvents() == 0) {
            throw new BadInputException(NO_EVENT);
        }
    }

    /** Whether there is an event to plan, or the scenario is a plan that is kept up from one event to the next. */
    public static boolean isInUse(Scenario scenario) {
        return scenario.planning().trial() != null
                || (scenario.isRecorded()
                        && (scenario.records().isEmpty()
                                || nextPlace(scenario) < scenario.records().size()
                                || scenario.hasOwnBudgets()));
    }

    /** The position of the season's first event. */
    public static int seasonStart(Scenario scenario) {
        return placeOf(scenario, scenario.planning().seasonAfter()) + 1;
    }

    /** Starts the season with the event of this name or, if it is not recorded yet, after the last. */
    public static Scenario startSeasonAt(Scenario scenario, String name) {
        int place = placeOf(scenario, name);
        int before = (place < 0 ? scenario.records().size() : place) - 1;
        return scenario.withPlanning(scenario.planning()
                .withSeasonAfter(
                        before < 0 ? "" : scenario.records().get(before).name()));
    }

    /** The position of the first event after the last outcome. It is past the records when the last has an outcome. */
    public static int nextPlace(Scenario scenario) {
        int next = scenario.records().size();
        while (next > 0 && !scenario.records().get(next - 1).hasOutcome()) {
            next--;
        }
        return next;
    }

    /** The name of the first event after the last outcome: a simulation's trial, one of the records, or a fresh one. */
    public static String nextName(Scenario scenario) {
        Event trial = scenario.planning().trial();
        int next = nextPlace(scenario);
        return trial != null
                ? trial.name()
                : next < scenario.records().size()
                        ? scenario.records().get(next).name()
                        : freshName(scenario);
    }

    /** A name that no event has, which continues the records' numbers or dates where it can. */
    public static String freshName(Scenario scenario) {
        List<String> names = scenario.records().stream().map(Event::name).toList();
        return EventNames.after(names)
                .filter(name -> !names.contains(name))
                .orElseGet(() -> Names.fresh("Event", names));
    }

    /** The recorded event or the trial of this name, or else an empty one. */
    public static Event find(Scenario scenario, String name) {
        Event trial = scenario.planning().trial();
        if (trial != null && trial.name().equals(name)) {
            return trial;
        }
        int place = placeOf(scenario, name);
        if (place >= 0) {
            return scenario.records().get(place);
        }
        double[] unknown = new double[scenario.regions().size()];
        Arrays.fill(unknown, Double.NaN);
        return new Event(name, unknown, scenario.sources().size(), (region, source) -> null);
    }

    /** The position of the recorded event of this name, or -1. */
    public static int placeOf(Scenario scenario, String name) {
        return scenario.records().stream().map(Event::name).toList().lastIndexOf(name);
    }

    /**
     * Puts an event in place of the one called {@code oldName}, or else after the last. An empty event is left out.
     * In a simulation it becomes the trial.
     *
     * @throws BadInputException if its name is blank or another event's
     */
    public static Scenario put(Scenario scenario, String oldName, Event event) {
        int place = placeOf(scenario, oldName);
        if (!Names.check(event.name(), "recorded event").equals(oldName) && placeOf(scenario, event.name()) >= 0) {
            throw new BadInputException(
                    "An event is already named \"" + event.name() + "\". Give this one its own name.");
        }
        if (event.isBlank()) {
            return remove(scenario, oldName);
        }
        if (!scenario.isRecorded()) {
            return scenario.withPlanning(scenario.planning().withTrial(event));
        }
        List<Event> records = new ArrayList<>(scenario.records());
        if (place >= 0) {
            records.set(place, event);
        } else {
            records.add(event);
        }
        return followSeason(scenario, oldName, event.name()).asPlan(records);
    }

    /** The records without the event of this name. A plan with no event left is an empty plan. */
    public static Scenario remove(Scenario scenario, String name) {
        if (!scenario.isRecorded()) {
            return scenario.withPlanning(scenario.planning().withTrial(null));
        }
        int place = placeOf(scenario, name);
        if (place < 0) {
            return scenario;
        }
        List<Event> records = new ArrayList<>(scenario.records());
        records.remove(place);
        return followSeason(scenario, name, place > 0 ? records.get(place - 1).name() : "")
                .asPlan(records);
    }

    /** Moves a recorded event one place earlier or later, if there is one. The others stay in or out of the season. */
    public static Scenario move(Scenario scenario, String name, boolean later) {
        int place = placeOf(scenario, name);
        int other = place + (later ? 1 : -1);
        if (place < 0 || other < 0 || other >= scenario.records().size()) {
            return scenario;
        }
        List<Event> records = new ArrayList<>(scenario.records());
        String previous = place > 0 ? records.get(place - 1).name() : "";
        Collections.swap(records, place, other);
        return followSeason(scenario, name, previous).asPlan(records);
    }

    /** Keeps the season's start in its place when the event before it is renamed, moved or removed. */
    private static Scenario followSeason(Scenario scenario, String oldName, String newName) {
        return scenario.planning().seasonAfter().equals(oldName)
                ? scenario.withPlanning(scenario.planning().withSeasonAfter(newName))
                : scenario;
    }

    /** The name of the first event in which two versions of the records differ. */
    public static Optional<String> firstChanged(Scenario before, Scenario after) {
        List<Event> longer = (before.records().size() > after.records().size() ? before : after).records();
        int shared = Math.min(before.records().size(), after.records().size());
        return IntStream.range(0, longer.size())
                .filter(place -> place >= shared
                        || !before.records().get(place).equals(after.records().get(place)))
                .mapToObj(place -> longer.get(place).name())
                .findFirst();
    }
}
