package credence.supply;

import credence.allocation.Allocation;
import credence.scenario.items.Load;
import java.util.List;

/**
 * The answer to a {@link SupplyProblem}.
 *
 * @param allocations one for each item, with its own moves. Where items share funds or vehicles it has no shadow price
 * @param loads the same moves by road; none without a vehicle
 * @param objective the items' worst expected losses, plus the cost of moving
 * @param bound no plan has a lower objective
 * @param cancelled whether the search was stopped early, and this is its best plan so far
 */
public record SupplyPlan(
        List<Allocation> allocations, List<Load> loads, double objective, double bound, boolean cancelled) {
    public SupplyPlan {
        allocations = List.copyOf(allocations);
        loads = List.copyOf(loads);
        bound = Math.max(0, Math.min(bound, objective));
    }

    public double movingCost() {
        return loads.isEmpty()
                ? allocations.stream().mapToDouble(Allocation::movingCost).sum()
                : loads.stream().mapToDouble(Load::cost).sum();
    }

    public long trips() {
        return loads.stream().mapToLong(Load::vehicles).sum();
    }

    /** The most that a better plan could save, as a share of this one's objective. */
    public double gap() {
        return objective == 0 ? 0 : (objective - bound) / objective;
    }
}
