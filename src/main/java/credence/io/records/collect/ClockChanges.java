package credence.io.records.collect;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows the hours that come twice, when clocks go back. */
final class ClockChanges {
    private final Map<LocalDate, List<ZoneOffsetTransition>> days = new HashMap<>();

    /** Whether, somewhere, this is the second time that the clock shows it. The answer needs no other event. */
    boolean isRepeated(LocalDateTime time, ZoneOffset offset) {
        return !offset.equals(ZoneOffset.UTC)
                && time.getHour() >= 1
                && time.getHour() <= 3
                && days.computeIfAbsent(time.toLocalDate(), ClockChanges::setBack).stream()
                        .anyMatch(change -> change.getOffsetAfter().equals(offset)
                                && !time.isBefore(change.getDateTimeAfter())
                                && time.isBefore(change.getDateTimeBefore()));
    }

    private static List<ZoneOffsetTransition> setBack(LocalDate day) {
        return ZoneId.getAvailableZoneIds().stream()
                .map(zone -> ZoneId.of(zone)
                        .getRules()
                        .nextTransition(day.minusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC)))
                .filter(change -> change != null
                        && change.isOverlap()
                        && change.getDateTimeAfter().toLocalDate().equals(day))
                .distinct()
                .toList();
    }
}
