package credence.trust;

import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.forecast.Fusion;
import java.util.List;

/** The rules by which forecasts become a plan; the same for every event of a run. */
public record Planner(
        List<Terms> regions,
        Fusion fusion,
        double budget,
        double radius,
        int order,
        boolean wholeUnits,
        Solver solver) {
    public Planner {
        regions = List.copyOf(regions);
    }

    public Planner withSolver(Solver newSolver) {
        return new Planner(regions, fusion, budget, radius, order, wholeUnits, newSolver);
    }
}
