package credence.io;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.items.Load;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Briefing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One event's plan as a table, to hand to those who carry it out. */
public final class PlanTable {
    private PlanTable() {}

    /**
     * Under the window's headers, with chances as shares, and with a row for each item in each region. A trial says so
     * beside its event's name.
     */
    public static Table of(StatedPlan plan) {
        boolean named = !plan.items().isEmpty();
        boolean fixes = plan.rows().stream().anyMatch(StatedPlan.Row::isFixed);
        List<PlanColumn> columns = plan.eachItem().stream()
                .flatMap(item -> item.columns().stream())
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(named ? List.of("Event", "Item", "Region") : List.of("Event", "Region"));
        // Scripts may read by position, so the outlook comes after all else.
        List<PlanColumn> last = Stream.of(PlanColumn.MISSING, PlanColumn.MET)
                .filter(columns::contains)
                .toList();
        List<PlanColumn> first =
                columns.stream().filter(column -> !last.contains(column)).toList();
        first.forEach(column -> header.add(column.title()));
        header.addAll(fixes ? List.of("Fixed by hand") : List.of());
        header.addAll(plan.hasStock() ? List.of("Arrives from") : List.of());
        last.forEach(column -> header.add(column.title()));
        String event = plan.event().name()
                + switch (plan.kind()) {
                    case TRIAL -> " (trial)";
                    case SIMULATED -> " (simulated)";
                    case TO_SEND, REPLAY -> "";
                };
        List<List<Object>> rows = new ArrayList<>();
        for (String item : names(plan)) {
            Map<String, String> arrivals = arrivals(plan, item);
            for (StatedPlan.Row row : plan.forItem(item).served()) {
                List<Object> cells =
                        new ArrayList<>(named ? List.of(event, item, row.name()) : List.of(event, row.name()));
                first.forEach(column -> cells.add(cell(row, column)));
                cells.addAll(fixes ? List.of(row.isFixed() ? "yes" : "no") : List.of());
                cells.addAll(plan.hasStock() ? List.of(arrivals.getOrDefault(row.name(), "")) : List.of());
                last.forEach(column -> cells.add(cell(row, column)));
                rows.add(cells);
            }
        }
        return new Table("Plan", header, rows);
    }

    private static double cell(StatedPlan.Row row, PlanColumn column) {
        double value = rounded(row.value(column));
        return column.isChance() ? Math.floor(1e4 * value) / 1e4 : value;
    }

    /** Every order, those to a depot included, under the number that it has on the plan sheet. */
    public static Table orders(StatedPlan plan) {
        boolean hasTrips = !plan.loads().isEmpty();
        List<String> header = new ArrayList<>(List.of("From", "To"));
        header.addAll(plan.items().isEmpty() ? List.of("Move") : names(plan));
        header.addAll(List.of("Cost", "Order"));
        header.addAll(hasTrips ? List.of("Trips", "Weight", "Kilometres", "Hours") : List.of());
        List<List<Object>> rows = new ArrayList<>();
        for (Load order : plan.orders()) {
            List<Object> cells = new ArrayList<>(List.of(order.from(), order.to()));
            names(plan).forEach(item -> cells.add(rounded(order.cargo().getOrDefault(item, 0.0))));
            cells.addAll(List.of(rounded(order.cost()), rows.size() + 1.0));
            if (hasTrips) {
                DoubleStream.of(
                                (double) order.vehicles(),
                                order.weight(),
                                order.km(),
                                order.hours() > 0 ? order.hours() : Double.NaN)
                        .forEach(value -> cells.add(rounded(value)));
            }
            rows.add(cells);
        }
        return new Table("Orders", header, rows);
    }

    private static List<String> names(StatedPlan plan) {
        return plan.items().isEmpty() ? List.of("") : plan.settings().supplies().names();
    }

    /** What comes of an item to each place. A table with no second sheet must also tell of the loads. */
    private static Map<String, String> arrivals(StatedPlan plan, String item) {
        Map<String, String> arrivals = new HashMap<>();
        int number = 0;
        for (Load order : plan.orders()) {
            number++;
            Double amount = order.cargo().get(item);
            if (amount != null) {
                String load = order.vehicles() > 0
                        ? " (order " + number + ", " + Numbers.count(order.vehicles(), "trip") + ")"
                        : "";
                arrivals.merge(
                        order.to(),
                        order.from() + ": " + Numbers.amount(amount) + load,
                        (first, more) -> first + "; " + more);
            }
        }
        return arrivals;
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
