package credence.scenario;

import credence.forecast.Event;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Adds to a scenario's records one event at a time, as a planner does on the day. */
public final class Journal {
    private Journal() {}

    /** The recorded events in which some region has a forecast and no outcome yet. */
    public static List<Event> awaited(Scenario scenario) {
        return scenario.records().stream()
                .filter(event -> IntStream.range(0, event.regions())
                        .anyMatch(region -> event.hasForecast(region) && !event.isScored(region)))
                .toList();
    }

    /** The name of the first event after the last outcome: one of the records, or else a fresh one. */
    public static String nextName(Scenario scenario) {
        List<Event> records = scenario.records();
        int next = records.size();
        while (next > 0 && Arrays.stream(records.get(next - 1).actuals()).allMatch(Double::isNaN)) {
            next--;
        }
        return next < records.size() ? records.get(next).name() : freshName(scenario);
    }

    /** A name that no event has, which continues the records' numbers or dates where it can. */
    public static String freshName(Scenario scenario) {
        List<String> names = scenario.records().stream().map(Event::name).toList();
        return successor(names).filter(name -> !names.contains(name)).orElseGet(() -> Names.fresh("Event", names));
    }

    /** The recorded event of this name, or else an empty one. */
    public static Event find(Scenario scenario, String name) {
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
     *
     * @throws BadInputException if its name is blank or another event's
     */
    public static Scenario put(Scenario scenario, String oldName, Event event) {
        int place = placeOf(scenario, oldName);
        if (!Names.check(event.name(), "recorded event").equals(oldName) && placeOf(scenario, event.name()) >= 0) {
            throw new BadInputException(
                    "An event is already named \"" + event.name() + "\". Give this one its own name.");
        }
        List<Event> records = new ArrayList<>(scenario.records());
        if (place >= 0) {
            records.remove(place);
        }
        boolean empty = IntStream.range(0, event.regions())
                .allMatch(region -> !event.hasForecast(region) && Double.isNaN(event.actual(region)));
        // With no event left, the scenario would turn into a simulation.
        if (!empty || records.isEmpty()) {
            records.add(place < 0 ? records.size() : place, event);
        }
        return scenario.withRecords(records);
    }

    private static Optional<String> successor(List<String> names) {
        String last = names.isEmpty() ? "0" : names.get(names.size() - 1);
        try {
            LocalDate date = LocalDate.parse(last);
            LocalDate before = names.size() > 1 ? LocalDate.parse(names.get(names.size() - 2)) : date.minusDays(1);
            return Optional.of((date.getDayOfMonth() == before.getDayOfMonth()
                            ? date.plus(Period.between(before, date))
                            : date.plusDays(date.toEpochDay() - before.toEpochDay()))
                    .toString());
        } catch (DateTimeParseException notDates) {
            Matcher numbered = Pattern.compile("(\\D*)(\\d{1,15})").matcher(last);
            return numbered.matches()
                    ? Optional.of(numbered.group(1) + (Long.parseLong(numbered.group(2)) + 1))
                    : Optional.empty();
        }
    }

    /** The records without the event of this name. With no event left, the scenario is a simulation again. */
    public static Scenario remove(Scenario scenario, String name) {
        return scenario.withRecords(scenario.records().stream()
                .filter(event -> !event.name().equals(name))
                .toList());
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
