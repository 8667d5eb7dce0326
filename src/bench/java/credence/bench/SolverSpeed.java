package credence.bench;

import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One solve at K=3, N=200, from unsorted samples to the plan and its objective. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class SolverSpeed {
    /** Enough that the processor cannot learn the branches of the sort. */
    private static final int PROBLEMS = 256;

    @Param("false")
    public boolean capped;

    private double[][][] samples = new double[0][][];
    private int turn;

    static void report() {
        for (boolean withCaps : List.of(false, true)) {
            SolverSpeed source = new SolverSpeed();
            source.capped = withCaps;
            source.draw();
            List<Problem> problems = Stream.generate(source::next).limit(15).toList();
            if (withCaps
                    && problems.stream()
                            .anyMatch(problem -> Arrays.equals(
                                    Solver.exact().allocate(problem).amounts(),
                                    Solver.exact()
                                            .allocate(problem.withRadius(0))
                                            .amounts()))) {
                throw new IllegalStateException("The radius does not move the plan");
            }
            double highs = Highs.seconds(problems);
            double exact = seconds("exact", withCaps);
            double lp = seconds("lp", withCaps);
            int target = withCaps ? 100 : 1000;
            Readings.print(
                    highs / exact >= target,
                    "One solve, %s: %,.0f times faster than HiGHS (target %,d), %,.0f times than ojAlgo; %.1f us, %.1f ms, %.0f ms",
                    withCaps ? "caps and radius 60" : "radius 0.01",
                    highs / exact,
                    target,
                    lp / exact,
                    exact * 1e6,
                    highs * 1e3,
                    lp * 1e3);
        }
    }

    @Setup
    public void draw() {
        SplittableRandom random = new SplittableRandom(1);
        samples = new double[PROBLEMS][3][];
        for (double[][] problem : samples) {
            Arrays.setAll(problem, region -> {
                double mean = random.nextDouble(140, 200);
                return DoubleStream.generate(() -> Math.min(300, random.nextGaussian(mean, 0.1 * mean)))
                        .limit(200)
                        .toArray();
            });
        }
    }

    @Benchmark
    public Solution exact() {
        return Solver.exact().solve(next());
    }

    @Benchmark
    public Solution lp() {
        return Solver.lp().solve(next());
    }

    private Problem next() {
        List<Need> needs = new ArrayList<>(3);
        for (double[] region : samples[turn++ & (PROBLEMS - 1)]) {
            double unmetCost = capped ? 5000 - 500 * needs.size() : 5000;
            needs.add(Need.of(new Terms("", unmetCost, 1000, 0, capped ? 300 : Double.POSITIVE_INFINITY), region));
        }
        return capped ? new Problem(needs, 600, 60, 1, false) : new Problem(needs, 400, 0.01, 1, false);
    }

    private static double seconds(String solver, boolean withCaps) {
        try {
            return new Runner(new OptionsBuilder()
                            .include("SolverSpeed." + solver)
                            .param("capped", String.valueOf(withCaps))
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
