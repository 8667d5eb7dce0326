package credence.io.records.hub;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a horizon counts. */
enum HorizonUnit {
    DAY(ChronoUnit.DAYS),
    WEEK(ChronoUnit.WEEKS),
    MONTH(ChronoUnit.MONTHS);

    private final ChronoUnit unit;

    HorizonUnit(ChronoUnit unit) {
        this.unit = unit;
    }

    static Optional<HorizonUnit> named(String name) {
        return Arrays.stream(values())
                .filter(each -> each.id().equals(name) || (each.id() + "s").equals(name))
                .findFirst();
    }

    /** The unit of dates that lie this many days apart. */
    static Optional<HorizonUnit> ofGap(long days) {
        return Optional.ofNullable(days == 1 ? DAY : days == 7 ? WEEK : days >= 28 && days <= 31 ? MONTH : null);
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    LocalDate after(LocalDate date, int steps) {
        return date.plus(steps, unit);
    }

    /** Moves a date to the nearest day of the week, or to the day of its month, on which most observations fall. */
    UnaryOperator<LocalDate> alignedTo(Collection<LocalDate> observed) {
        if (this == DAY || observed.isEmpty()) {
            return date -> date;
        }
        if (this == WEEK) {
            long weekday = TargetDates.commonest(observed.stream().map(day -> day.toEpochDay() % 7), 0);
            boolean weekly = mostOf(observed, day -> day.plusDays(day.toEpochDay() % 7 - weekday));
            return date -> weekly ? date.plusDays(Math.floorMod(weekday - date.toEpochDay() + 3, 7) - 3) : date;
        }
        long usual = TargetDates.commonest(observed.stream().map(day -> (long) day.getDayOfMonth()), 0);
        UnaryOperator<LocalDate> last = date -> date.with(TemporalAdjusters.lastDayOfMonth());
        UnaryOperator<LocalDate> same = date -> date.withDayOfMonth((int) Math.min(usual, date.lengthOfMonth()));
        return mostOf(observed, last) ? last : mostOf(observed, same) ? same : date -> date;
    }

    private static boolean mostOf(Collection<LocalDate> dates, UnaryOperator<LocalDate> leavesAlone) {
        return 2
                        * dates.stream()
                                .filter(day -> leavesAlone.apply(day).equals(day))
                                .count()
                > dates.size();
    }
}
