package credence.io.records.roles;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Numeral;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.time.Dates;
import credence.time.Periods;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the column that names the event, and those that complete it: a week's year, or a date's hour. */
final class EventColumns {
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\D*\\d{0,2}(\\.0)?");
    private static final Pattern YEARS = Pattern.compile("(19|20)\\d\\d(\\d\\d){0,2}(\\.0)?");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}(:\\d\\d){0,2}( ?[ap]m)?(z|[-+][\\d:]+)?");

    private EventColumns() {}

    static void assign(RoleDraft draft) {
        Header header = draft.header;
        draft.claim(Kind.EVENT)
                .or(() -> draft.has(Kind.EVENT) ? Optional.empty() : byValues(draft))
                .ifPresent(event -> {
                    if (Headers.isYear(header.name(event))) {
                        addWeek(draft);
                    } else if (header.values(event).allMatch(SMALL_NUMBER.asMatchPredicate())) {
                        addLongerPeriods(draft, header.name(event));
                    } else if (draft.holdsOnly(event, cell -> Dates.parts(cell).isPresent() && cell.indexOf(':') < 0)) {
                        addTime(draft, event);
                    }
                });
    }

    private static Optional<Integer> byValues(RoleDraft draft) {
        Optional<Integer> dated = draft.only(column -> draft.holdsOnly(column, Periods::isDated))
                // Beside the date on which it was issued, a forecast has the date that it is for.
                .or(() -> draft.only(column -> draft.holdsOnly(column, Periods::isDated)
                        && !Collections.disjoint(
                                Headers.wordsOf(draft.header.name(column)), Set.of("valid", "target", "for"))))
                .or(() -> draft.only(column -> draft.holdsOnly(column, Periods::isDated)
                        && !Headers.is(draft.header.name(column), Kind.AS_OF)))
                .or(() -> draft.only(column -> Headers.hints(draft.header.name(column), Kind.EVENT)
                        && draft.header.values(column).findAny().isPresent()
                        && (draft.isText(column) || holdsWeeks(draft, column))));
        dated.ifPresent(column -> draft.guess(column, Kind.EVENT, "the event"));
        return dated;
    }

    private static void addWeek(RoleDraft draft) {
        draft.only(column -> holdsWeeks(draft, column)).ifPresent(column -> draft.give(column, Kind.EVENT));
    }

    private static boolean holdsWeeks(RoleDraft draft, int column) {
        return Headers.isWeek(draft.header.name(column)) && draft.holdsOnly(column, SMALL_NUMBER.asMatchPredicate());
    }

    /** Days, weeks and months repeat, so they name an event only together with the year or the season. */
    private static void addLongerPeriods(RoleDraft draft, String event) {
        String key = Headers.key(event);
        boolean dayOfMonth =
                key.equals("day") && add(draft, name -> Headers.key(name).equals("month"));
        if (dayOfMonth
                || Headers.isWeek(event)
                || Set.of("month", "quarter", "period", "season").contains(key)) {
            boolean found = add(
                            draft,
                            name -> Headers.isYear(name) && !Headers.key(name).equals("year"))
                    || add(draft, Headers::isYear);
            if (!found) {
                draft.free()
                        .filter(column -> namesSeasons(draft, column))
                        .findFirst()
                        .ifPresent(column -> draft.give(column, Kind.EVENT));
            }
        }
    }

    /** "Flu season" holds years or names. "Last season" and "Season average" hold amounts, and are sources. */
    private static boolean namesSeasons(RoleDraft draft, int column) {
        String name = draft.header.name(column);
        return Headers.wordsOf(name).contains("season")
                && ((Headers.key(name).matches("season(id|no|number)?")
                                && draft.header.values(column).distinct().count()
                                        <= Math.max(2, draft.header.sample().size() / 4))
                        || draft.holdsOnly(
                                column,
                                cell -> Numeral.of(cell).isEmpty()
                                        || YEARS.matcher(cell).matches()));
    }

    /** A time that varies among the rows of one date with no row repeated is when a figure came in, and no event. */
    private static void addTime(RoleDraft draft, int date) {
        Header header = draft.header;
        draft.only(column ->
                        Headers.isTimeOfDay(header.name(column)) && draft.holdsOnly(column, CLOCK.asMatchPredicate()))
                .filter(time -> {
                    int[] names = draft.free()
                            .filter(column -> draft.isText(column) || Headers.is(header.name(column), Kind.REGION))
                            .mapToInt(column -> column)
                            .toArray();
                    return !KeyColumns.divides(header, time, date)
                            || KeyColumns.divides(
                                    header,
                                    time,
                                    IntStream.concat(IntStream.of(date), Arrays.stream(names))
                                            .toArray());
                })
                .ifPresent(time -> draft.give(time, Kind.EVENT));
    }

    private static boolean add(RoleDraft draft, Predicate<String> named) {
        Optional<Integer> column = draft.free()
                .filter(place -> named.test(draft.header.name(place)))
                .findFirst();
        column.ifPresent(place -> draft.give(place, Kind.EVENT));
        return column.isPresent();
    }
}
