package credence.io.records.merge;

import credence.io.records.Question;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Cells;
import credence.io.records.collect.EventOrder;
import credence.scenario.BadInputException;
import credence.time.Period;
import credence.time.Periods;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to read the names of events as times.
 *
 * @param isCompelling whether it runs over New Year, and the events would otherwise lie far apart
 */
record Chronology(Map<String, Double> times, boolean isCompelling) {
    private static final int WEEKS = 53;
    private static final int MONTHS = 12;

    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern WEEK_NUMBER = Pattern.compile("[0-4]?\\d|5[0-3]");
    private static final Pattern QUARTER = Pattern.compile("[Qq][1-4]");

    /** Names whose numbers run from the largest unit down: a year first, or one count alone. */
    private static final Pattern COUNTED = Pattern.compile("\\D*(\\d{4}\\D.*|\\d+\\D*)");

    /**
     * The likeliest first, and none if the names do not tell the time. Known names of another kind get no time, so that one
     * "Storm Ada" among weeks does not stop the weeks from being ordered.
     */
    static List<Chronology> of(List<String> known, List<String> fresh, TableChoices choices) {
        if (known.isEmpty() || fresh.isEmpty()) {
            return List.of();
        }
        List<Chronology> readings =
                of(Stream.concat(known.stream(), fresh.stream()).toList(), choices);
        if (!readings.isEmpty() || of(fresh, choices).isEmpty()) {
            return readings;
        }
        List<String> timed = known.stream()
                .filter(name -> !of(List.of(name, fresh.get(0)), choices).isEmpty())
                .toList();
        return timed.isEmpty()
                ? readings
                : of(Stream.concat(timed.stream(), fresh.stream()).toList(), choices);
    }

    private static List<Chronology> of(List<String> names, TableChoices choices) {
        List<Double> inYear =
                names.stream().flatMap(name -> inYear(name).stream()).toList();
        if (inYear.size() == names.size()) {
            Chronology written = timed(names, inYear);
            return choices.allows(Tidying.WEEKS) ? written.withNewYear(WEEKS, written) : List.of(written);
        }
        List<String> spelled = inFull(names);
        List<Periods.Parts> periods =
                spelled.stream().flatMap(name -> Periods.of(name).stream()).toList();
        boolean allPeriods = periods.size() == names.size();
        if (allPeriods && !areComparable(periods)) {
            return List.of();
        }
        TableChoices plain = TableChoices.NONE
                .with(Question.DATE_ORDER, choices.answer(Question.DATE_ORDER).orElse(null))
                .withAsWritten(Tidying.WEEKS, true);
        Optional<Chronology> written = read(names, spelled, plain);
        if (written.isEmpty()) {
            List<Chronology> dated = Stream.of("dmy", "mdy")
                    .flatMap(order -> read(names, spelled, plain.with(Question.DATE_ORDER, order)).stream())
                    .sorted(Comparator.comparingDouble(Chronology::span))
                    .toList();
            return dated.isEmpty() ? counted(names) : dated;
        }
        if (!choices.allows(Tidying.WEEKS)) {
            return List.of(written.get());
        }
        Chronology tidy =
                read(names, spelled, plain.withAsWritten(Tidying.WEEKS, false)).orElseThrow();
        if (allPeriods && periods.get(0).inSeason()) {
            // The reader takes a season's start from the first name, and here that need not be the earliest.
            List<String> sorted = names.stream().sorted(Cells.NATURAL_ORDER).toList();
            return List.of(read(sorted, sorted, plain).orElse(tidy), tidy, written.get());
        }
        boolean yearless = allPeriods ? periods.get(0).year() == 0 : !tidy.equals(written.get());
        return yearless
                ? written.get().withNewYear(!allPeriods && written.get().span() < MONTHS ? MONTHS : WEEKS, tidy)
                : List.of(tidy, written.get());
    }

    /** How many weeks into the year a name such as "March", "Apr 30" or "Q2" starts. */
    private static Optional<Double> inYear(String name) {
        return (QUARTER.matcher(name).matches()
                        ? Period.of(name + " 2000")
                        : Period.of(name).filter(Period::lacksOnlyYear))
                .map(period -> period.start().withYear(2000).getDayOfYear() / 7.0);
    }

    /** These times, the reader's own, and those that run over New Year, with the likeliest first. */
    private List<Chronology> withNewYear(int cycle, Chronology tidy) {
        return overNewYear(cycle)
                .map(wrapped -> wrapped.isCompelling ? List.of(wrapped, this) : List.of(tidy, this, wrapped))
                .orElse(List.of(tidy, this));
    }

    double time(String name) {
        return times.getOrDefault(name, Double.NaN);
    }

    boolean rises(List<String> names) {
        return IntStream.range(1, names.size()).allMatch(place -> time(names.get(place - 1)) < time(names.get(place)));
    }

    /** The same times if the year were to start at this event, so that all before it come a year later. */
    Chronology startingAt(String name) {
        double start = time(name);
        double year = span() + 1;
        Map<String, Double> later = new HashMap<>(times);
        later.replaceAll((each, time) -> time < start ? time + year : time);
        return new Chronology(later, false);
    }

    /** Whether the times span most of a year's weeks, and so may run over New Year. */
    boolean mayWrap() {
        return span() < WEEKS && 2 * span() > WEEKS;
    }

    private double span() {
        return Collections.max(times.values()) - Collections.min(times.values());
    }

    /** Starts after the longest gap, if the one across New Year is shorter. */
    private Optional<Chronology> overNewYear(int cycle) {
        List<String> sorted = times.keySet().stream()
                .sorted(Comparator.comparingDouble(this::time))
                .toList();
        double across = cycle - span();
        double longest = across;
        int start = 0;
        for (int place = 1; place < sorted.size(); place++) {
            double gap = time(sorted.get(place)) - time(sorted.get(place - 1));
            if (gap > longest) {
                longest = gap;
                start = place;
            }
        }
        // Weeks that are counted on past a year's end do not start again.
        return start == 0 || across <= 0
                ? Optional.empty()
                : Optional.of(new Chronology(startingAt(sorted.get(start)).times, longest > 2 * across));
    }

    /** Spells them so that the reader knows them: 52 beside "Week 51" is a week. */
    private static List<String> inFull(List<String> names) {
        boolean weeks = names.stream()
                .anyMatch(name ->
                        Periods.of(name).filter(period -> period.year() == 0).isPresent());
        return names.stream()
                .map(name -> weeks && WEEK_NUMBER.matcher(name).matches() ? "W" + name : name)
                .toList();
    }

    /** A week and a quarter have no order, nor have a week with a year and one without. */
    private static boolean areComparable(List<Periods.Parts> periods) {
        return periods.stream().map(period -> period.year() == 0).distinct().count() == 1
                && periods.stream()
                                .map(Periods.Parts::unit)
                                .filter(unit -> !unit.isEmpty())
                                .distinct()
                                .count()
                        <= 1;
    }

    private static Optional<Chronology> read(List<String> names, List<String> spelled, TableChoices choices) {
        try {
            return EventOrder.times(spelled, choices).map(times -> timed(names, times));
        } catch (BadInputException noSureDates) {
            return Optional.empty();
        }
    }

    /** Names such as "Storm 9" and "Storm 10", which differ only in their numbers. */
    private static List<Chronology> counted(List<String> names) {
        if (!names.stream().allMatch(name -> COUNTED.matcher(name).matches())
                || names.stream()
                                .map(name -> NUMBER.matcher(name).replaceAll("0"))
                                .distinct()
                                .count()
                        > 1) {
            return List.of();
        }
        // The ranks are spread out, so that they are not taken for weeks.
        return List.of(timed(
                names.stream().sorted(Cells.NATURAL_ORDER).toList(),
                IntStream.range(0, names.size())
                        .mapToObj(rank -> (double) rank * WEEKS)
                        .toList()));
    }

    private static Chronology timed(List<String> names, List<Double> times) {
        Map<String, Double> byName = new HashMap<>();
        IntStream.range(0, names.size()).forEach(place -> byName.put(names.get(place), times.get(place)));
        return new Chronology(byName, false);
    }
}
