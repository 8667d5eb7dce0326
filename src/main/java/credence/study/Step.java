package credence.study;

import credence.allocation.Allocation;
import credence.trust.Outcome;
import credence.trust.Trust;
import java.util.List;

/**
 * One event of a run.
 *
 * @param trust the trust and margins that MR-DRO's plan used
 * @param outcomes one for each {@link Approach}
 */
public record Step(
        String name, Trust trust, Allocation plan, Demands actual, List<Outcome> outcomes, Diagnostics diagnostics) {
    public Step {
        outcomes = new PackedOutcomes(outcomes);
    }

    public Step(String name, Trust trust, Allocation plan, Demands actual, List<Outcome> outcomes) {
        this(name, trust, plan, actual, outcomes, Diagnostics.NONE);
    }

    /** MR-DRO's loss, or NaN for an event still to come. */
    public double loss() {
        return outcomes.get(0).loss();
    }

    public boolean isScored() {
        return outcomes.get(0).isKnown();
    }
}
