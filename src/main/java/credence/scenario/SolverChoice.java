package credence.scenario;

import credence.allocation.AmbiguityKind;
import credence.allocation.Solver;

/** The solver that a scenario asks for. */
public enum SolverChoice {
    EXACT,
    LP;

    public Solver solver() {
        return this == EXACT ? Solver.exact() : Solver.lp();
    }

    /** @throws BadInputException if this solver cannot take a problem of this order and size */
    public void check(int order, long samplesOverAllRegions) {
        if (this == LP && order != 1) {
            throw new BadInputException("The lp solver covers order 1 only, and the order is " + order
                    + ". Use the exact solver, or order 1.");
        }
        if (this == LP && samplesOverAllRegions > Solver.LP_SAMPLE_LIMIT) {
            throw new BadInputException("The lp solver's limit is " + Numbers.count(Solver.LP_SAMPLE_LIMIT, "sample")
                    + " over all regions, and there are " + Numbers.fixed((double) samplesOverAllRegions, 0)
                    + ". Use the exact solver, or fewer samples.");
        }
    }

    /** @throws BadInputException if this solver cannot take the set */
    public void checkSet(AmbiguityKind set) {
        if (this == LP && set != AmbiguityKind.WASSERSTEIN) {
            throw new BadInputException("The lp solver covers the wasserstein set only, and the set is " + set.key()
                    + ". Use the exact solver.");
        }
    }

    /** @throws BadInputException if the solver cannot move stock among this many regions and depots */
    public void checkPlaces(int places) {
        if (this == LP && places > Solver.LP_PLACE_LIMIT) {
            throw new BadInputException("The LP solver moves stock among up to " + Solver.LP_PLACE_LIMIT
                    + " places, and there are " + Numbers.fixed(places, 0) + ". Use the exact solver.");
        }
    }
}
