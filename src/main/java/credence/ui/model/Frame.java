package credence.ui.model;

import credence.scenario.Scenario;
import credence.study.Result;

/**
 * What every tab shows: a result, up to the same event.
 *
 * @param shown how many learning events have been played, at least 1
 */
public record Frame(Result result, int shown) {
    public Scenario scenario() {
        return result.scenario();
    }

    public boolean hasEnded() {
        return result.isComplete() && shown == result.steps().size();
    }
}
