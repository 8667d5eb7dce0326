package credence.trust;

import credence.allocation.Ambiguity;
import credence.allocation.Inventory;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import credence.forecast.Fusion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules by which forecasts become a plan; the same for every event of a run.
 *
 * @param learnsRadius whether trust that has a record of its errors plans within the ball that it has learned instead
 * @param inventory the stock on hand, where that replaces the budget
 */
public record Planner(
        List<Terms> regions,
        Fusion fusion,
        double budget,
        Ambiguity ambiguity,
        boolean learnsRadius,
        boolean wholeUnits,
        Solver solver,
        @Nullable Inventory inventory) {
    public Planner {
        regions = List.copyOf(regions);
        // A region with no forecast is in no problem, and keeps to its bounds through these.
        inventory = inventory == null ? null : inventory.boundedBy(regions, wholeUnits);
    }

    /** Rules for sharing a budget. */
    public Planner(
            List<Terms> regions,
            Fusion fusion,
            double budget,
            double radius,
            int order,
            boolean wholeUnits,
            Solver solver) {
        this(regions, fusion, budget, new Wasserstein(radius, order), false, wholeUnits, solver, null);
    }

    public double radius() {
        return ambiguity.radius();
    }

    /** The order of the Wasserstein ball, and 0 under any other set. */
    public int order() {
        return ambiguity.order();
    }

    /** From another stock, and with no budget. Bounds that it cannot keep, as a past event's may not, give way. */
    public Planner withInventory(Inventory newInventory) {
        return new Planner(
                newInventory.loosen(regions, wholeUnits),
                fusion,
                Double.POSITIVE_INFINITY,
                ambiguity,
                learnsRadius,
                wholeUnits,
                solver,
                newInventory);
    }

    /** At another budget, and with no stock. One that cannot meet the minimums, as a past event's may not, cuts them in proportion. */
    public Planner withBudget(double newBudget) {
        double needed =
                regions.stream().mapToDouble(terms -> terms.least(wholeUnits)).sum();
        List<Terms> met = needed <= newBudget
                ? regions
                : regions.stream()
                        .map(terms -> {
                            double cut = terms.least(wholeUnits) * newBudget / needed;
                            return terms.withBounds(wholeUnits ? Math.floor(cut) : cut, terms.atMost());
                        })
                        .toList();
        return new Planner(met, fusion, newBudget, ambiguity, learnsRadius, wholeUnits, solver, null);
    }

    public Planner withRegions(List<Terms> newRegions) {
        return new Planner(newRegions, fusion, budget, ambiguity, learnsRadius, wholeUnits, solver, inventory);
    }

    public Planner withSolver(Solver newSolver) {
        return new Planner(regions, fusion, budget, ambiguity, learnsRadius, wholeUnits, newSolver, inventory);
    }
}
