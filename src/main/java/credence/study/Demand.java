package credence.study;

import credence.scenario.Scenario;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** How much a scenario's events ask for, as a scale for budgets and stocks. */
public final class Demand {
    private Demand() {}

    /** The mean demand of an event, over all regions; 0 for records with no outcome yet. */
    public static double anEvent(Scenario scenario) {
        return scenario.isRecorded()
                ? scenario.records().stream()
                        .map(event -> Arrays.stream(event.actuals())
                                .filter(Double::isFinite)
                                .summaryStatistics())
                        .filter(known -> known.getCount() > 0)
                        .mapToDouble(DoubleSummaryStatistics::getSum)
                        .average()
                        .orElse(0)
                : scenario.regions().stream()
                        .mapToDouble(region -> (region.demandFrom() + region.demandTo()) / 2)
                        .sum();
    }
}
