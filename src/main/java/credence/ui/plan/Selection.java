package credence.ui.plan;

import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Briefing;
import credence.study.Reasons;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import credence.ui.model.Frame;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * What the Plan tab is looking at: one region of one edition of an event's plan, in a run.
 *
 * @param item empty for all of them together
 */
record Selection(Frame frame, EventPlan plan, Edition edition, String item, StatedPlan.Row row) {
    /** The plan of the chosen item, or of them all. */
    StatedPlan shown() {
        return edition.shown().forItem(item);
    }

    /** The position of the chosen item; with none chosen, that of the one whose need is met least. */
    int itemPlace() {
        List<StatedPlan> items = plan.own().eachItem();
        ToDoubleFunction<StatedPlan> met = each -> PlanColumn.MET.total(each.served());
        int place = plan.scenario().supplies().names().indexOf(item);
        return place >= 0 ? place : items.indexOf(Collections.min(items, Comparator.comparingDouble(met)));
    }

    /** The region's position today, or -1 if an issued plan names one that is gone. */
    int region() {
        return plan.scenario().regionNames().indexOf(row.name());
    }

    /** Whether the edition on show is what today's inputs give. */
    boolean isCurrent() {
        return plan.explains(edition);
    }

    /** Empty where the region has no forecast, or today's inputs would give another plan than the one on show. */
    Optional<Briefing.Line> line() {
        return isCurrent() ? plan.line(row.name()) : Optional.empty();
    }

    Optional<Reasons> reasons() {
        return line().map(plan::reasons);
    }

    /** Why there is no {@link #line}. */
    String noForecast() {
        return isCurrent()
                ? row.name() + " has no forecast for this event."
                : "This plan was made on the inputs of its day. Its plan sheet has the forecasts and the trust that it used.";
    }
}
