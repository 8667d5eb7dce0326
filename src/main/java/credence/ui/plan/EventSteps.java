package credence.ui.plan;

import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Words;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.study.plan.EventPlan;
import credence.ui.control.Dialogs;
import credence.ui.model.Workbench;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The steps that move an event on: issuing its plan, and recording its outcome. */
record EventSteps(Workbench workbench, Dialogs dialogs, PlanViewModel plans) {

    void startPlan() {
        dialogs.ask(
                "Turn this simulation into a plan?",
                "A plan holds only real events. It keeps the regions, the costs and the forecasts that you typed, and"
                        + " starts from the initial trust: nothing learned from simulated events is kept. Undo brings"
                        + " the simulation back.",
                "Cancel",
                new Dialogs.Answer("Start a plan", model()::startPlan));
    }

    void issue() {
        withDraft(plan -> {
            StatedPlan.Sentences said = plan.toIssue().sentences();
            int revision = plan.lastIssued().map(IssuedPlan::revision).orElse(0) + 1;
            dialogs.ask(
                    (revision == 1 ? "Issue the plan for " : "Issue revision " + revision + " for ")
                            + Words.event(plan.record().name()) + "?",
                    Stream.concat(
                                            Stream.of(said.lead(), said.headline()),
                                            said.eventWarnings().stream().limit(2))
                                    .collect(Collectors.joining(" "))
                            + "\n\nAn issued plan stays on record, and Undo does not take it back. To change it, issue again.",
                    "Cancel",
                    new Dialogs.Answer("Issue", () -> issue(plan)));
        });
    }

    void recordOutcome() {
        EventRecord record = model().record();
        String event = Words.event(record.name());
        String first = Journal.nextName(model().scenario());
        if (record.status() != Status.CLOSED
                && !first.equals(record.name())
                && model().scenario().supplies().leadTime() > 0) {
            model().turnTo(first);
            workbench.say("Enter what was needed in " + Words.event(first)
                    + " under Real demand, and then press Record outcome.");
        } else if (record.status() != Status.CLOSED) {
            dialogs.ask(
                    "The outcome is not known yet",
                    "Enter what was needed under Real demand first. Or plan the next event now, and come back to "
                            + event + " under Other events.",
                    "Stay here",
                    new Dialogs.Answer("Plan the next event", model()::goOn));
        } else if (!record.awaitsSent() || model().scenario().supplies().leadTime() > 0) {
            goOn(record);
        } else {
            withDraft(plan -> dialogs.ask(
                    "No plan was issued for " + event,
                    "Did the plan on screen go out? " + plan.own().sentences().headline(),
                    "Cancel",
                    new Dialogs.Answer("Yes, record it as issued", () -> {
                        if (issue(plan)) {
                            goOn(record);
                        }
                    }),
                    new Dialogs.Answer("No, only the outcome", () -> goOn(record))));
        }
    }

    private void withDraft(Consumer<EventPlan> action) {
        if (model().record().event().hasForecast()) {
            plans.withPlan(
                    shown -> action.accept(shown.plan()), reason -> dialogs.error("There is no plan to issue", reason));
        } else {
            dialogs.inform("There is no forecast yet", "Type at least one source's forecast first.");
        }
    }

    private boolean issue(EventPlan plan) {
        try {
            model().issue(plan);
            workbench.say("Issued the plan for " + Words.event(plan.record().name())
                    + (workbench.document().fileProperty().get() == null ? ". Press Save to keep it." : "."));
            return true;
        } catch (BadInputException impossible) {
            dialogs.error("The plan was not issued", String.valueOf(impossible.getMessage()));
            return false;
        }
    }

    private void goOn(EventRecord record) {
        boolean blanks = Journal.awaited(model().scenario()).contains(record.event());
        model().turnTo(null);
        workbench.say(
                StringUtils.capitalize(Words.event(record.name())) + " is in the records, and trust learns from it."
                        + (blanks ? " Some real demands are still blank: add them under Other events." : ""));
    }

    private NextEventViewModel model() {
        return plans.nextEvent();
    }
}
