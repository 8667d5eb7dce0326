package credence.ui.plan;

import credence.study.plan.EventPlan;
import credence.ui.model.Frame;

/** What the Plan tab is looking at: one region of one event's plan, in a run. */
record Selection(Frame frame, EventPlan plan, EventPlan.Row row) {}
