package credence.scenario.ledger;

import java.time.OffsetDateTime;

/**
 * A plan as it went out. It holds all that its sheet shows, so no later edit can change it.
 *
 * @param revision from 1, within its event
 * @param version of the program that made it
 */
public record IssuedPlan(String eventId, int revision, OffsetDateTime time, String version, StatedPlan plan)
        implements HistoryItem {
    @Override
    public String event() {
        return plan.event().name();
    }

    @Override
    public String describe() {
        return "Revision " + revision + " was issued. " + plan.sentences().headline();
    }

    /** Such as "Issued 2026-12-14 09:30 UTC as revision 2, which replaces revision 1." */
    public String stamp() {
        return "Issued " + when() + " as revision " + revision
                + (revision > 1 ? ", which replaces revision " + (revision - 1) : "") + ".";
    }
}
