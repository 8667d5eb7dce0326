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

    /** At another budget. One that cannot meet the minimums, as a past event's may not, cuts them in proportion. */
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
        return new Planner(met, fusion, newBudget, radius, order, wholeUnits, solver);
    }

    public Planner withRegions(List<Terms> newRegions) {
        return new Planner(newRegions, fusion, budget, radius, order, wholeUnits, solver);
    }

    public Planner withSolver(Solver newSolver) {
        return new Planner(regions, fusion, budget, radius, order, wholeUnits, newSolver);
    }
}
