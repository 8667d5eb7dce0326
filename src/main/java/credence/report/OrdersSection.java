package credence.report;

import credence.scenario.ClosedRoad;
import credence.scenario.items.Load;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The orders as a list, and the roads that are closed. */
final class OrdersSection {
    private OrdersSection() {}

    /** Every order, since a plan with one missing cannot be carried out. A plan on a budget has none. */
    static List<Block> under(Function<String, Block> heading, StatedPlan plan) {
        List<Load> orders = plan.orders();
        if (orders.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                heading.apply(plan.eachItem().get(0).key() == PlanColumn.REPLAY ? "The replay's orders" : "Orders")));
        blocks.addAll(ReportTable.of(
                List.of("Order", "Cost"),
                IntStream.range(0, orders.size())
                        .mapToObj(place -> List.of(
                                (place + 1) + ". " + plan.order(orders.get(place)),
                                plan.settings().labels().money(orders.get(place).cost())))
                        .toList(),
                ReportTable.Layout.plain(Pages.WIDTH)));
        return blocks;
    }

    /** For those who drive, and may have no map. */
    static List<Block> closedRoads(StatedPlan plan, Predicate<ClosedRoad> told) {
        List<String> roads = plan.settings().logistics().closedRoads().stream()
                .filter(told)
                .map(ClosedRoad::describe)
                .toList();
        return roads.isEmpty() || !plan.hasStock()
                ? List.of()
                : Block.paragraph(TextStyle.CELL, "Roads closed: " + String.join("; ", roads) + ".");
    }
}
