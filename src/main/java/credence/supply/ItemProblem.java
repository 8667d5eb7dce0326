package credence.supply;

import credence.allocation.Ambiguity;
import credence.allocation.Inventory;
import credence.allocation.Problem;
import credence.allocation.Wasserstein;
import credence.scenario.BadInputException;
import credence.scenario.items.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item, and its problem as if there were no other: its own demands, its own budget or stock, and its own ambiguity set.
 * Of the item, the solver reads only the name, the weight and the price.
 */
public record ItemProblem(Item item, Problem problem) {
    /**
     * The item's problem for these needs.
     *
     * @param ambiguity around the need. Each item meets its own worst case, in a set of the same size for its demand
     * @param stock null to plan on the item's budget
     */
    public static ItemProblem of(
            Item item, List<RegionNeed> regions, Ambiguity ambiguity, boolean wholeUnits, @Nullable Inventory stock) {
        if (stock != null && Double.isFinite(item.budget())) {
            throw new BadInputException(
                    item.name()
                            + " has a budget, and there is stock on hand (onHand). The stock replaces the budget, so remove one of them.");
        }
        return new ItemProblem(
                item,
                new Problem(
                        regions.stream().map(region -> region.demand(item)).toList(),
                        item.budget(),
                        scaled(ambiguity, item.perNeed()),
                        wholeUnits,
                        stock));
    }

    public ItemProblem withProblem(Problem newProblem) {
        return new ItemProblem(item, newProblem);
    }

    /** Only distances have the need's unit: the radius of a plain ball, and the scales of a scaled one. */
    public static Ambiguity scaled(Ambiguity ambiguity, double perNeed) {
        if (!(ambiguity instanceof Wasserstein ball)) {
            return ambiguity;
        }
        return ball.scales().isEmpty()
                ? ball.withRadius(perNeed * ball.radius())
                : Wasserstein.scaled(
                        ball.radius(),
                        ball.scales().stream().map(scale -> perNeed * scale).toList());
    }
}
