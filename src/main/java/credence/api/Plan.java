package credence.api;

import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import java.util.List;
import java.util.stream.Stream;

/**
 * What to send to one event: the same plan that the window and {@code credence plan} give.
 *
 * @param summary the plan in sentences, whose wording may change between versions, like that of the warnings
 * @param amounts for the regions that have a forecast or a fixed amount, in the document's order
 * @param orders empty unless the document has stock on hand
 */
public record Plan(String event, String summary, List<Amount> amounts, List<Order> orders, List<String> warnings) {
    /**
     * One region's share.
     *
     * @param chanceShort the chance, from 0 to 1, that it needs more; NaN if it has no forecast
     */
    public record Amount(String region, double units, double chanceShort) {}

    /** A move between two places, which are regions or depots. */
    public record Order(String from, String to, double units, double cost) {}

    public Plan {
        amounts = List.copyOf(amounts);
        orders = List.copyOf(orders);
        warnings = List.copyOf(warnings);
    }

    static Plan of(StatedPlan plan) {
        return new Plan(
                plan.event().name(),
                String.join(
                        " ",
                        Stream.concat(Stream.of(plan.sentences().headline()), plan.sentences().notes().stream())
                                .toList()),
                plan.served().stream()
                        .filter(row -> !Double.isNaN(row.value(plan.key())))
                        .map(row -> new Amount(row.name(), row.value(plan.key()), row.value(PlanColumn.RISK)))
                        .toList(),
                plan.moves().stream()
                        .map(move -> new Order(move.from(), move.to(), move.amount(), move.cost()))
                        .toList(),
                plan.sentences().warnings());
    }
}
