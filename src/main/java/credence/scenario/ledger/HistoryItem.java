package credence.scenario.ledger;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Something that was done to a plan's record, and stays on it. */
public sealed interface HistoryItem permits IssuedPlan, Correction {
    /** By the clock and zone of whoever did it. */
    OffsetDateTime time();

    /** The event's name at that time; empty if it concerns them all. */
    String event();

    /** What was done, in a sentence. */
    String describe();

    /** The time as people read it. */
    default String when() {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'xxx", Locale.ROOT)
                .format(time())
                .replace("+00:00", "");
    }

    /** The present time, to the second. */
    static OffsetDateTime now() {
        return OffsetDateTime.now(java.time.ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
    }
}
