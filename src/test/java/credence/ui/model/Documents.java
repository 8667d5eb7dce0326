package credence.ui.model;

import credence.scenario.Scenario;

/** Documents for tests that need no window and no run. */
public final class Documents {
    private Documents() {}

    public static Document of(Scenario scenario) {
        return new Document(scenario);
    }
}
