package credence.study.plan;

import credence.allocation.Allocation;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.study.Step;
import credence.trust.Trust;
import java.util.List;
import java.util.Optional;

/**
 * What a run has learned and replayed, on which its events' plans are made. Internal.
 *
 * @param learned the trust for a simulation's trial, and for the events of a season to come
 */
public record PlanBasis(Scenario scenario, List<Step> steps, List<Step> tests, Trust learned, List<String> warnings) {
    public PlanBasis {
        steps = List.copyOf(steps);
        tests = List.copyOf(tests);
        warnings = List.copyOf(warnings);
    }

    /** @param step a recorded event's position, or one past a simulation's events for its trial */
    EventRecord record(int step) {
        EventRecord trial = scenario.ledger().trial();
        return trial != null ? trial : scenario.ledger().records().get(step);
    }

    Trust trust(int step) {
        return step < steps.size() ? steps.get(step).trust() : learned;
    }

    Optional<Allocation> sent(int step) {
        return step < steps.size() ? steps.get(step).diagnostics().sent() : Optional.empty();
    }
}
