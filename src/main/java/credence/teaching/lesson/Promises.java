package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.whole;

import credence.allocation.Need;
import credence.allocation.Solver;
import credence.forecast.Chance;
import credence.forecast.Draws;
import credence.forecast.Normal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What planning on a few samples promises and what it then costs, over many repeats on the same seeded draws. */
record Promises(List<Promise> repeats) {
    static final int REPEATS = 300;

    static final Normal DEMAND = new Normal(150, 25);
    private static final Need TRUTH = whole(STANDARD_TERMS, DEMAND);

    /** @param realised the plan's expected loss under the true distribution */
    record Promise(double promised, double realised) {}

    static List<Need> samples(int size, long seed) {
        return IntStream.range(0, REPEATS)
                .mapToObj(repeat ->
                        Need.drawn(STANDARD_TERMS, DEMAND, Draws.random(size, Chance.SAMPLES.stream(seed, repeat, 0))))
                .toList();
    }

    static Promises of(List<Need> samples, double radius, int order) {
        return new Promises(samples.stream()
                .map(need -> Solver.exact().solve(alone(need, radius, order)))
                .map(solution -> new Promise(
                        solution.objective(),
                        expectedLoss(TRUTH, solution.allocation().amount(0))))
                .toList());
    }

    /** The share of repeats that cost no more than they promised. */
    double kept() {
        return mean(repeat -> repeat.realised() <= repeat.promised() ? 1 : 0);
    }

    double promised() {
        return mean(Promise::promised);
    }

    double realised() {
        return mean(Promise::realised);
    }

    double least(ToDoubleFunction<Promise> measure) {
        return repeats.stream().mapToDouble(measure).min().orElseThrow();
    }

    double most(ToDoubleFunction<Promise> measure) {
        return repeats.stream().mapToDouble(measure).max().orElseThrow();
    }

    private double mean(ToDoubleFunction<Promise> measure) {
        return repeats.stream().mapToDouble(measure).average().orElseThrow();
    }
}
