package credence.io.records.collect;

import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Numeral;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.time.Dates;
import credence.time.Periods;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts events in order: dates and numbers are sorted, and other names keep their order of first appearance. Internal. */
public final class EventOrder {
    /** An event's name and place in the order. Two spellings of one date or number have the same position and unit. */
    record Slot(String name, double position, String unit) {
        static final Comparator<Slot> ORDER =
                Comparator.comparingDouble(Slot::position).thenComparing(Slot::unit);

        Slot(String name, double position) {
            this(name, position, name);
        }
    }

    private static final Pattern TWO_COUNTS = Pattern.compile("(\\d{1,4})\\.(\\d{1,2})");

    private final List<String> written;
    private final List<String> names;
    private final IntFunction<String> places;
    private final TableChoices choices;
    private final Set<String> replaced = new HashSet<>();
    private boolean sorted = true;

    /** @param places where the name at a position first appears */
    EventOrder(List<String> names, IntFunction<String> places, TableChoices choices) {
        this.written = names;
        this.names = names.stream()
                .map(name -> choices.allows(Tidying.NAMES) ? Cells.withoutFootnote(name) : name)
                .toList();
        this.places = places;
        this.choices = choices;
    }

    /**
     * A number for each name that grows with time, or nothing if the names are not sorted.
     *
     * @throws BadInputException if they are dates that can be read in several ways, or in none
     */
    public static Optional<List<Double>> times(List<String> names, TableChoices choices) {
        EventOrder order = new EventOrder(names, names::get, choices);
        List<Slot> slots = order.slots(notice -> {});
        return order.sorted ? Optional.of(slots.stream().map(Slot::position).toList()) : Optional.empty();
    }

    /** Whether a date that was to be replaced has turned up, in whatever spelling. */
    boolean replaced(String date) {
        return replaced.contains(date);
    }

    /** One slot for each name. */
    List<Slot> slots(Notices warnings) {
        List<Optional<Dates.Parts>> dates = names.stream().map(Dates::parts).toList();
        if (dates.stream().allMatch(Optional::isPresent)) {
            return moments(new DateColumn("event", names, places)
                    .read(choices).stream().map(this::corrected).toList());
        }
        if (areTwoCounts()) {
            return names.stream().map(EventOrder::ofTwoCounts).toList();
        }
        List<Optional<Slot>> numbers = numbered();
        if (numbers.stream().allMatch(Optional::isPresent)) {
            return overNewYear(numbers.stream().map(Optional::orElseThrow).toList(), warnings);
        }
        List<Optional<Periods.Parts>> periods = names.stream().map(Periods::of).toList();
        if (periods.stream().allMatch(Optional::isPresent)) {
            return periods(periods.stream().map(Optional::orElseThrow).toList(), warnings);
        }
        Optional<List<Slot>> labelled = LabelledDates.slots(names, choices);
        if (labelled.isPresent()) {
            return labelled.get();
        }
        sorted = false;
        Stream.of(dates, numbers, periods)
                .filter(read -> 2 * read.stream().filter(Optional::isPresent).count() >= names.size())
                .findFirst()
                .map(read -> read.indexOf(Optional.empty()))
                .ifPresent(odd -> warnings.accept("The events were not sorted, because " + Cells.quote(names.get(odd))
                        + " in " + places.apply(odd)
                        + " is not a date or number like the others. They keep the table's order."));
        return inTableOrder();
    }

    /** "Storm*" is "Storm" with a footnote, but "Storm [1]" and "Storm [2]" are two events. */
    private List<Slot> inTableOrder() {
        Set<String> unmarked = Set.copyOf(written);
        Map<String, Long> spellings =
                names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Slot> slots = new HashMap<>();
        return IntStream.range(0, names.size())
                .mapToObj(place -> {
                    String bare = names.get(place);
                    boolean isOne = unmarked.contains(bare) || spellings.getOrDefault(bare, 0L) == 1;
                    return slots.computeIfAbsent(isOne ? bare : written.get(place), name -> new Slot(name, place));
                })
                .toList();
    }

    /** No format of fractions gives 2026.9 beside 2026.10, so these are a year and a week, or a day and a round. */
    private boolean areTwoCounts() {
        return names.stream().allMatch(TWO_COUNTS.asMatchPredicate())
                && names.stream().anyMatch(name -> name.matches(".*\\.[1-9]0"))
                && names.stream().anyMatch(name -> name.matches(".*\\.[1-9]"));
    }

    private static Slot ofTwoCounts(String name) {
        String[] counts = name.split("\\.", 2);
        return new Slot(name, 100.0 * Integer.parseInt(counts[0]) + Integer.parseInt(counts[1]));
    }

    private List<Slot> periods(List<Periods.Parts> periods, Notices notices) {
        boolean tidy = choices.allows(Tidying.WEEKS);
        int[] years = tidy
                ? NewYear.years(periods)
                : periods.stream().mapToInt(Periods.Parts::year).toArray();
        int seasonStart = NewYear.seasonStart(periods);
        List<Slot> slots = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (int place = 0; place < years.length; place++) {
            Periods.Parts period = periods.get(place);
            String name = names.get(place);
            int year = period.year();
            if (period.inSeason()) {
                year += period.index() < seasonStart ? 1 : 0;
            } else if (year > 0 && years[place] != year) {
                name = name.replace(Integer.toString(year), Integer.toString(years[place]));
                year = years[place];
                moved.add(Cells.quote(names.get(place)) + " as " + Cells.quote(name));
            }
            slots.add(new Slot(name, 100.0 * year + period.index(), period.unit()));
        }
        if (!moved.isEmpty()) {
            notices.add(Tidying.WEEKS.notice(
                    "A week at New Year had the calendar's year and not its own, so it was read between its neighbours: "
                            + Words.list(moved) + "."));
        }
        return overNewYear(slots, notices);
    }

    /** Weeks with no year, such as 40 to 52 and then 1 to 12. */
    private List<Slot> overNewYear(List<Slot> slots, Notices notices) {
        if (!choices.allows(Tidying.WEEKS) || slots.stream().anyMatch(slot -> slot.position() % 1 != 0)) {
            return slots;
        }
        OptionalInt start =
                NewYear.start(slots.stream().map(slot -> (int) slot.position()).toList());
        if (start.isEmpty()) {
            return slots;
        }
        List<Slot> wrapped = slots.stream()
                .map(slot -> new Slot(
                        slot.name(), slot.position() + (slot.position() < start.getAsInt() ? 100 : 0), slot.unit()))
                .toList();
        notices.add(Tidying.WEEKS.notice("The events have no year, and were read as running over New Year, from "
                + Cells.quote(Collections.min(wrapped, Slot.ORDER).name()) + " to "
                + Cells.quote(Collections.max(wrapped, Slot.ORDER).name()) + "."));
        return wrapped;
    }

    private List<Optional<Slot>> numbered() {
        List<Optional<Numeral>> numerals = names.stream().map(Numeral::of).toList();
        boolean fractions = numerals.stream()
                        .flatMap(Optional::stream)
                        .anyMatch(numeral -> !numeral.isAmbiguous() && value(numeral, true) % 1 != 0)
                || numerals.stream().flatMap(Optional::stream).allMatch(Numeral::isAmbiguous);
        return IntStream.range(0, names.size())
                .mapToObj(place -> numerals.get(place)
                        .map(numeral -> value(numeral, fractions))
                        .filter(value -> Math.abs(value) <= Limits.MAGNITUDE)
                        .map(value -> new Slot(value % 1 == 0 ? Numbers.exact(value) : names.get(place), value + 0.0)))
                .toList();
    }

    /** Beside whole numbers, an event 1,000 is the thousandth. */
    private static double value(Numeral numeral, boolean fractions) {
        if (!numeral.isAmbiguous()) {
            return Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint();
        }
        return fractions
                ? Math.min(numeral.withPoint(), numeral.withComma())
                : Math.max(numeral.withPoint(), numeral.withComma());
    }

    /** A date can be replaced by its ISO name, however the table spells it. */
    private LocalDateTime corrected(LocalDateTime date) {
        String other = choices.same().get(Dates.name(date));
        if (other == null) {
            return date;
        }
        replaced.add(Dates.name(date));
        return Dates.parts(other).flatMap(parts -> parts.in("ymd")).orElse(date);
    }

    /** Times that all give their offset are ordered as instants, so that an hour that comes twice is two events. */
    private List<Slot> moments(List<LocalDateTime> dates) {
        List<Optional<ZoneOffset>> offsets = names.stream().map(Dates::offset).toList();
        // Midnights are days, whatever the zone of whoever wrote them.
        boolean zoned =
                offsets.stream().allMatch(Optional::isPresent) && dates.stream().anyMatch(date -> date.getHour() > 0);
        ClockChanges changes = new ClockChanges();
        Map<String, Long> named = new HashMap<>();
        Slot[] slots = new Slot[dates.size()];
        IntFunction<ZoneOffset> offset = place -> zoned ? offsets.get(place).orElseThrow() : ZoneOffset.UTC;
        IntStream.range(0, slots.length)
                .boxed()
                .sorted(Comparator.comparingLong(place -> dates.get(place).toEpochSecond(offset.apply(place))))
                .forEachOrdered(place -> {
                    String name = Dates.name(dates.get(place));
                    long instant = dates.get(place).toEpochSecond(offset.apply(place));
                    boolean again = named.computeIfAbsent(name, first -> instant) != instant
                            || changes.isRepeated(dates.get(place), offset.apply(place));
                    slots[place] = new Slot(again ? name + offset.apply(place) : name, (double) instant, "");
                });
        return List.of(slots);
    }
}
