package credence.report;

import credence.scenario.ClosedRoad;
import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Numbers;
import credence.scenario.Position;
import credence.scenario.Scenario;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The blocks about stock on hand. */
final class OrdersSection {
    private OrdersSection() {}

    /** Every order, since a plan with one missing cannot be carried out. A plan on a budget has none. */
    static List<Block> of(StatedPlan plan) {
        return under(Block.heading(title(plan)), plan, Pages.WIDTH);
    }

    /** The same under the plan sheet's smaller heading, in a column this wide. */
    static List<Block> onSheet(StatedPlan plan, double width) {
        return under(Block.smallHeading(title(plan)), plan, width);
    }

    private static List<Block> under(Block heading, StatedPlan plan, double width) {
        if (plan.moves().isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(heading));
        blocks.addAll(ReportTable.of(
                List.of("Order", "Cost"),
                plan.moves().stream()
                        .map(move -> List.of(
                                plan.order(move), plan.settings().labels().money(move.cost())))
                        .toList(),
                ReportTable.Layout.plain(width)));
        return blocks;
    }

    /** What the depots are left with and, for those who drive and may have no map, which roads are closed. */
    static List<Block> depotsAndRoads(StatedPlan plan) {
        List<String> roads = plan.settings().logistics().closedRoads().stream()
                .map(ClosedRoad::describe)
                .toList();
        List<String> sentences = new ArrayList<>(plan.depots());
        if (!roads.isEmpty() && plan.supply().isStock()) {
            sentences.add("Roads closed: " + String.join("; ", roads) + ".");
        }
        return sentences.isEmpty() ? List.of() : Block.paragraph(TextStyle.CELL, String.join(" ", sentences));
    }

    private static String title(StatedPlan plan) {
        return plan.key() == PlanColumn.REPLAY ? "The replay's orders" : "Orders";
    }

    /** The stock, the positions and the costs of moving, for a report's inputs. */
    static List<Block> inputs(Scenario scenario) {
        Logistics logistics = scenario.logistics();
        List<Block> blocks = new ArrayList<>();
        Moving moving = logistics.moving();
        String currency = scenario.labels().currency();
        blocks.addAll(Block.paragraph(
                TextStyle.CELL,
                "Stock on hand replaces the budget. Moving a unit costs "
                        + Numbers.inCurrency(Numbers.exact(moving.perUnit()), currency)
                        + ", and " + Numbers.inCurrency(Numbers.exact(moving.perKm()), currency)
                        + " for each kilometre."
                        + (Double.isFinite(moving.maxKm())
                                ? " Nothing moves further than " + Numbers.exact(moving.maxKm()) + " km."
                                : "")));
        Map<String, Position> positions = scenario.positions();
        blocks.addAll(ReportTable.of(
                List.of("Place", "On hand", "Position"),
                scenario.placeNames().stream()
                        .map(place -> List.of(
                                place,
                                Numbers.exact(logistics.onHand().getOrDefault(place, 0.0)),
                                position(positions.get(place))))
                        .toList()));
        if (!logistics.routes().isEmpty()) {
            blocks.addAll(ReportTable.of(
                    List.of("Route from", "To", "Cost a unit"),
                    logistics.routes().stream()
                            .map(route -> List.of(
                                    route.from(),
                                    route.to(),
                                    route.isClosed() ? "closed" : Numbers.exact(route.cost())))
                            .toList()));
        }
        return blocks;
    }

    private static String position(@Nullable Position position) {
        return position == null ? "–" : Numbers.fixed(position.lat(), 3) + ", " + Numbers.fixed(position.lon(), 3);
    }
}
