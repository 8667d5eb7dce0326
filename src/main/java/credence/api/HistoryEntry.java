package credence.api;

import java.time.OffsetDateTime;

/** Something on a plan's record that no later edit changes. */
public sealed interface HistoryEntry {
    OffsetDateTime time();

    /** The event's name at that time; empty if it concerns them all. */
    String event();

    /** @param revision from 1, within its event */
    record Issue(OffsetDateTime time, String event, int revision, Plan plan) implements HistoryEntry {}

    /**
     * A recorded value that was changed. What does not apply, or had no value, is empty.
     *
     * @param what such as "real demand"; the wording may change between versions
     */
    record Correction(OffsetDateTime time, String event, String what, String place, String before, String after)
            implements HistoryEntry {}
}
