package credence.study.plan;

import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.study.Step;
import credence.trust.Trust;
import java.util.List;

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

    /** The position of the first event that what is sent now can reach. */
    int firstToPlan() {
        return scenario.ledger().nextPlace() + scenario.supplies().leadTime();
    }

    Trust trust(int step) {
        return step < steps.size() ? steps.get(step).trust() : learned;
    }
}
