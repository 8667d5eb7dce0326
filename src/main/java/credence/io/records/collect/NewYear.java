package credence.io.records.collect;

import credence.time.Periods;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts weeks and months in order across New Year, where their numbers alone would not. */
final class NewYear {
    private static final int WEEKS = 52;
    private static final int MONTHS = 12;
    private static final int QUARTER = WEEKS / 4;
    /** A shorter gap among weeks is some that are missing, and no summer between two halves of a season. */
    private static final int LONG_GAP = 8;
    /** Where a season starts if nothing else shows it. */
    private static final int MIDSUMMER = 27;

    private NewYear() {}

    /**
     * The number with which weeks or months start, if they have no year and run over New Year.
     *
     * @param numbers in the table's order
     */
    static OptionalInt start(List<Integer> numbers) {
        List<Integer> sorted = numbers.stream().distinct().sorted().toList();
        int lowest = sorted.get(0);
        int highest = sorted.get(sorted.size() - 1);
        boolean weeks = lowest >= 1 && lowest <= 3 && highest >= WEEKS - 2 && highest <= WEEKS + 1;
        if (!weeks && !(lowest == 1 && highest == MONTHS)) {
            return OptionalInt.empty();
        }
        List<Integer> given = numbers.stream().distinct().toList();
        long falls = IntStream.range(1, given.size())
                .filter(place -> given.get(place) < given.get(place - 1))
                .count();
        if (falls == 1 && given.get(given.size() - 1) < given.get(0)) {
            return OptionalInt.of(given.get(0));
        }
        int afterGap = IntStream.range(1, sorted.size())
                .boxed()
                .max(Comparator.comparing(place -> sorted.get(place) - sorted.get(place - 1)))
                .orElseThrow();
        int gap = sorted.get(afterGap) - sorted.get(afterGap - 1);
        // Every tenth event has long gaps too, but no short ones.
        return weeks && gap >= LONG_GAP && highest - lowest - gap <= 2 * sorted.size()
                ? OptionalInt.of(sorted.get(afterGap))
                : OptionalInt.empty();
    }

    /** The week with which seasons such as 2025/26 start. */
    static int seasonStart(List<Periods.Parts> weeks) {
        return weeks.stream()
                .collect(Collectors.groupingBy(
                        Periods.Parts::year,
                        TreeMap::new,
                        Collectors.mapping(Periods.Parts::index, Collectors.toList())))
                .values()
                .stream()
                .flatMapToInt(season -> start(season).stream())
                .min()
                .orElse(MIDSUMMER);
    }

    /**
     * Each week's own year. Beside the calendar's year, the week 1 that starts in December has the old year, and the last
     * week that ends in January has the new one.
     *
     * @param weeks in the table's order
     */
    static int[] years(List<Periods.Parts> weeks) {
        Set<Integer> present =
                weeks.stream().map(week -> 100 * week.year() + week.index()).collect(Collectors.toSet());
        int[] years = new int[weeks.size()];
        for (int place = 0; place < years.length; place++) {
            int year = weeks.get(place).year();
            int index = weeks.get(place).index();
            IntPredicate has = week -> present.contains(100 * year + week);
            Periods.Parts before = weeks.get(Math.max(0, place - 1));
            Periods.Parts after = weeks.get(Math.min(years.length - 1, place + 1));
            boolean early = index == 1
                    && has.test(WEEKS)
                    && (IntStream.rangeClosed(2, 1 + QUARTER).noneMatch(has)
                            || (before.year() == year
                                    && before.index() >= WEEKS
                                    && (after.year() > year || place == years.length - 1)));
            boolean late = index >= WEEKS && has.test(1) && isLate(present, year, index);
            years[place] = year + (early && !isLate(present, year, WEEKS) ? 1 : late ? -1 : 0);
        }
        return years;
    }

    /** Whether a year's last week is that of the year before. One missing week before it does not show that. */
    private static boolean isLate(Set<Integer> present, int year, int week) {
        return IntStream.range(week - QUARTER, week).noneMatch(earlier -> present.contains(100 * year + earlier))
                && present.contains(100 * (year - 1) + week - 1);
    }
}
