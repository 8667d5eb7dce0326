package credence.ui.plan;

import credence.scenario.ledger.StatedPlan;
import credence.study.Briefing;
import credence.study.Reasons;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import credence.ui.model.Frame;
import java.util.Optional;

/** What the Plan tab is looking at: one region of one edition of an event's plan, in a run. */
record Selection(Frame frame, EventPlan plan, Edition edition, StatedPlan.Row row) {
    /** The region's position today, or -1 if an issued plan names one that is gone. */
    int region() {
        return plan.scenario().regionNames().indexOf(row.name());
    }

    /** Empty where the region has no forecast, or today's settings would give another plan than the one on show. */
    Optional<Briefing.Line> line() {
        return edition.equals(plan.edition()) ? plan.line(row.name()) : Optional.empty();
    }

    Optional<Reasons> reasons() {
        return line().map(plan::reasons);
    }

    /** Why there is no {@link #line}. */
    String noForecast() {
        return edition.equals(plan.edition())
                ? row.name() + " has no forecast for this event."
                : "This revision was made on other inputs. Its plan sheet has the forecasts and the trust that it used.";
    }
}
