package credence.study;

import credence.allocation.Inventory;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Wasserstein;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/**
 * One problem solved twice: by the exact solver, and as the paper's Theorem 1 on ojAlgo. An LP has no whole units, so
 * both solve for fractional amounts.
 */
public record LpCheck(Timed exact, Timed lp) {
    private static final double AGREEMENT = 1e-6;
    private static final long POLL_MILLIS = 25;

    /** A solver's answer, and how long it took. */
    public record Timed(Solution solution, double seconds) {
        private static Timed of(Solver solver, Problem problem) {
            Problem fractional = problem.withWholeUnits(false);
            long start = System.nanoTime();
            Solution solution = solver.solve(fractional);
            return new Timed(solution, (System.nanoTime() - start) / 1e9);
        }
    }

    /** Why Theorem 1 does not cover this problem, if it does not. */
    public static Optional<String> whyNoModel(Problem problem) {
        if (problem.needs().isEmpty()) {
            return Optional.of("No region has a forecast, so there is nothing to solve.");
        }
        if (!(problem.ambiguity() instanceof Wasserstein ball)) {
            return Optional.of("The paper's linear programme covers the wasserstein set only, and the set is "
                    + problem.ambiguity().kind().key() + ". Change the set to check a plan.");
        }
        return ball.order() == 1
                ? Optional.empty()
                : Optional.of(
                        ball.scales().isEmpty()
                                ? "With order 2 the worst case is quadratic, so no linear programme describes it. Set the order to 1 under Method to check a plan."
                                : "A learned radius has order 2, which no linear programme describes. Give the radius as a number, with order 1, to check a plan.");
    }

    /** Why the check cannot be run, if it cannot. */
    public static Optional<String> obstacle(Problem problem) {
        Inventory stock = problem.inventory();
        return whyNoModel(problem)
                .or(() -> stock == null || stock.network().names().size() <= Solver.LP_PLACE_LIMIT
                        ? Optional.empty()
                        : Optional.of("The built-in LP solver moves stock among up to " + Solver.LP_PLACE_LIMIT
                                + " places. Give the model to another solver."))
                .or(() -> samples(problem) <= Solver.LP_SAMPLE_LIMIT
                        ? Optional.empty()
                        : Optional.of("The built-in LP solver takes up to "
                                + Numbers.count(Solver.LP_SAMPLE_LIMIT, "sample") + " over all regions, and there are "
                                + Numbers.fixed((double) samples(problem), 0)
                                + ". Use fewer samples, or give the model to another solver."));
    }

    /** The number of samples over all regions, which sets the size of the LP. */
    public static long samples(Problem problem) {
        return problem.needs().stream().mapToLong(Need::size).sum();
    }

    /**
     * @throws BadInputException for a problem with an {@link #obstacle}
     * @throws CancellationException when {@code progress} cancels, which also stops the simplex method
     */
    public static LpCheck run(Problem problem, Progress progress) {
        obstacle(problem).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        return new LpCheck(exactly(problem), interruptibly(() -> Timed.of(Solver.lp(), problem), progress));
    }

    /** The exact solver's half of the check, which has no obstacles. */
    public static Timed exactly(Problem problem) {
        return Timed.of(Solver.exact(), problem);
    }

    public boolean agrees() {
        return isSame(exact.solution().objective(), lp.solution().objective());
    }

    /** What the comparison shows, in a sentence or two. */
    public String finding() {
        if (!agrees()) {
            return "The two objectives differ. Save the model, and give it to a third solver.";
        }
        double[] ours = exact.solution().allocation().amounts();
        boolean samePlan = IntStream.range(0, ours.length)
                .allMatch(region ->
                        isSame(ours[region], lp.solution().allocation().amount(region)));
        return samePlan
                ? "Both solvers find the same plan, at the same worst-case cost."
                : "Both solvers reach the same worst-case cost. Their plans differ, because several are equally good: the LP takes any of them, and the exact solver shares ties evenly.";
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= AGREEMENT * Math.max(1e-3, Math.max(Math.abs(one), Math.abs(other)));
    }

    /** ojAlgo stops for an interrupt and for nothing else, so it gets a thread of its own. */
    private static Timed interruptibly(Callable<Timed> work, Progress progress) {
        FutureTask<Timed> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "credence-lp");
        thread.setDaemon(true);
        thread.start();
        try {
            while (!task.isDone()) {
                progress.checkCancelled();
                thread.join(POLL_MILLIS);
            }
            return task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            task.cancel(true);
        }
    }
}
