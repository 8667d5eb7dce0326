package credence.ui.plan;

import credence.study.Reasons;
import credence.study.plan.EventPlan;
import credence.ui.model.Frame;
import java.util.Optional;

/** What the Plan tab is looking at: one region of one event's plan, in a run. */
record Selection(Frame frame, EventPlan plan, EventPlan.Row row) {
    /** Empty where the region has no forecast. */
    Optional<Reasons> reasons() {
        return Optional.ofNullable(row.line()).map(plan::reasons);
    }

    String noForecast() {
        return row.name() + " has no forecast for this event.";
    }
}
