package credence.io;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.ledger.StatedPlan;
import credence.study.Briefing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One event's plan as a table, to hand to those who carry it out. */
public final class PlanTable {
    private PlanTable() {}

    /** Under the window's headers, with the chance as a share. A trial says so beside its event's name. */
    public static Table of(StatedPlan plan) {
        boolean fixes = plan.rows().stream().anyMatch(StatedPlan.Row::isFixed);
        List<String> header = new ArrayList<>(List.of("Event"));
        header.addAll(plan.header());
        header.addAll(fixes ? List.of("Fixed by hand") : List.of());
        header.addAll(plan.supply().isStock() ? List.of("Arrives from") : List.of());
        String event = plan.event().name()
                + switch (plan.kind()) {
                    case TRIAL -> " (trial)";
                    case SIMULATED -> " (simulated)";
                    case TO_SEND, REPLAY -> "";
                };
        List<List<Object>> rows = new ArrayList<>();
        for (StatedPlan.Row row : plan.served()) {
            List<Object> cells = new ArrayList<>(List.of(event, row.name()));
            plan.columns()
                    .forEach(column -> cells.add(
                            column.isChance()
                                    ? Math.floor(1e4 * rounded(row.value(column))) / 1e4
                                    : rounded(row.value(column))));
            if (fixes) {
                cells.add(row.isFixed() ? "yes" : "no");
            }
            if (plan.supply().isStock()) {
                cells.add(plan.moves().stream()
                        .filter(move -> move.to().equals(row.name()))
                        .map(move -> move.from() + ": " + Numbers.amount(move.amount()))
                        .collect(Collectors.joining("; ")));
            }
            rows.add(cells);
        }
        return new Table("Plan", header, rows);
    }

    /** Every move, those to a depot included. */
    public static Table orders(StatedPlan plan) {
        return new Table(
                "Orders",
                List.of("From", "To", "Move", "Cost"),
                plan.moves().stream()
                        .map(move ->
                                List.<Object>of(move.from(), move.to(), rounded(move.amount()), rounded(move.cost())))
                        .toList());
    }

    /** The method's own plan, under headers for scripts. */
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

    /** Towards zero, so that the amounts never add up to more than the budget, once the noise of arithmetic is gone. */
    private static double rounded(double value) {
        return Double.isNaN(value)
                ? value
                : BigDecimal.valueOf(value)
                        .round(new MathContext(14))
                        .round(new MathContext(10, RoundingMode.DOWN))
                        .doubleValue();
    }
}
