package credence.allocation;

/** Solves allocation problems. Solvers hold no state, so any thread may call one. */
public interface Solver {

    /** The most samples, over all regions, that the LP takes; its time grows faster than their square. */
    int LP_SAMPLE_LIMIT = 2_000;

    /** The most regions and depots that the LP takes with a stock; it has a column for each pair. */
    int LP_PLACE_LIMIT = 100;

    /** Uses the problem's structure. Any order and any size. */
    static Solver exact() {
        return new ExactSolver();
    }

    /** The paper's Theorem 1 on ojAlgo: order 1 only, and at most {@link #LP_SAMPLE_LIMIT} samples. */
    static Solver lp() {
        return new LpSolver();
    }

    Solution solve(Problem problem);

    /** The plan alone, which can be much cheaper to find than its objective. */
    default Allocation allocate(Problem problem) {
        return solve(problem).allocation();
    }
}
