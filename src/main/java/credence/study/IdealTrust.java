package credence.study;

import credence.scenario.Scenario;

/** The trust at which the fused forecast is exactly right on average: Σ t·r = 1. */
public final class IdealTrust {
    private IdealTrust() {}

    /**
     * A source's ideal trust at an event, counted from 1. It is one point only for two simulated sources whose errors
     * lie either side of 1; elsewhere this is NaN.
     */
    public static double of(Scenario scenario, int event, int region, int source) {
        if (scenario.isRecorded() || scenario.sources().size() != 2) {
            return Double.NaN;
        }
        double own = scenario.sources().get(source).relativeErrorAt(event, region);
        double other = scenario.sources().get(1 - source).relativeErrorAt(event, region);
        return own != other && (own - 1) * (other - 1) <= 0 ? (1 - other) / (own - other) : Double.NaN;
    }
}
