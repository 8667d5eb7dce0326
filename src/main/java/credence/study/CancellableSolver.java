package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.trust.Planner;

/** Checks before each solve, because one event can take many slow ones. Internal. */
public record CancellableSolver(Solver solver, Progress progress) implements Solver {
    /** The scenario's events, to be planned until the work is cancelled. */
    public static Timeline timeline(Scenario scenario, Progress progress) {
        Planner planner = scenario.planner();
        return new Timeline(scenario, planner.withSolver(new CancellableSolver(planner.solver(), progress)));
    }

    @Override
    public Solution solve(Problem problem) {
        progress.checkCancelled();
        return solver.solve(problem);
    }

    @Override
    public Allocation allocate(Problem problem) {
        progress.checkCancelled();
        return solver.allocate(problem);
    }
}
