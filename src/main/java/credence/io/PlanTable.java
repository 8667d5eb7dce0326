package credence.io;

import credence.scenario.Scenario;
import credence.study.Briefing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** One event's plan as a table, to hand to those who carry it out. */
public final class PlanTable {
    private PlanTable() {}

    public static Table of(Scenario scenario, Briefing briefing) {
        return new Table(
                "Plan",
                List.of("event", "region", "fusedForecast", "allocation", "chanceShort", "actual"),
                briefing.lines().stream()
                        .map(line -> List.<Object>of(
                                briefing.event().name(),
                                scenario.regions().get(line.region()).name(),
                                rounded(line.fused().median()),
                                rounded(line.amount()),
                                rounded(line.chanceShort()),
                                briefing.event().actual(line.region())))
                        .toList());
    }

    /** Towards zero, so that the amounts never add up to more than the budget. */
    private static double rounded(double value) {
        return BigDecimal.valueOf(value).setScale(4, RoundingMode.DOWN).doubleValue();
    }
}
