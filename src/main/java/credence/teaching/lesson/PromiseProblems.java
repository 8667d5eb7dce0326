package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.Classroom.UNMET_COST;
import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.HandProblem.costs;
import static credence.teaching.lesson.HandProblem.demands;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.meanLoss;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.tens;

import credence.allocation.Need;
import credence.allocation.Solution;
import credence.allocation.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A promise made on a few samples, and the radius that makes it safe. */
final class PromiseProblems {
    private PromiseProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        double[] seen = demands(random, 4);
        // Far enough above the samples that the promise always fails.
        double unseen = seen[3] + tens(random, 20, 60);
        Need samples = Need.of(STANDARD_TERMS, seen);
        Need truth = Need.of(
                STANDARD_TERMS,
                DoubleStream.concat(Arrays.stream(seen), DoubleStream.of(unseen))
                        .toArray());
        Solution plain = Solver.exact().solve(alone(samples, 0, 1));
        return List.of(promise(samples, truth, plain), radius(samples, truth, plain));
    }

    private static HandProblem promise(Need samples, Need truth, Solution plain) {
        double plan = plain.allocation().amount(0);
        return new HandProblem(
                "SP plans on the samples " + list(samples.samples()) + ". " + costs(STANDARD_TERMS)
                        + " In truth a fifth value, " + number(truth.sample(4))
                        + ", is as likely as each of those. What does SP send, what mean loss does it promise, and what does its plan really lose on average?",
                List.of(
                        "The plan is the 5/6 quantile of the samples. Three of four are too few, so it is the highest, "
                                + number(plan) + ".",
                        "The promise is " + meanLoss(samples, plan) + ".",
                        "The real loss is " + meanLoss(truth, plan) + "."),
                "SP sends " + number(plan) + ", promises " + dollars(plain.objective()) + ", and really loses "
                        + dollars(expectedLoss(truth, plan)) + ".");
    }

    private static HandProblem radius(Need samples, Need truth, Solution plain) {
        double real = expectedLoss(truth, plain.allocation().amount(0));
        int radius = IntStream.iterate(1, each -> each + 1)
                .filter(each -> Solver.exact().solve(alone(samples, each, 1)).objective() >= real * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
        Solution robust = Solver.exact().solve(alone(samples, radius, 1));
        return new HandProblem(
                "DRO plans on the same four samples, with order 1 and no cap. What is the smallest whole radius at which its promise covers the real loss? What does it then promise, and what does it send?",
                List.of(
                        "The radius adds " + dollars(UNMET_COST)
                                + " a unit to every plan’s worst case, so the plan and its real loss do not change.",
                        "The promise falls short by " + dollars(real) + " − " + dollars(plain.objective()) + " = "
                                + dollars(real - plain.objective()) + ", which takes a radius of "
                                + number((real - plain.objective()) / UNMET_COST) + ".",
                        "At " + radius + " the promise is " + dollars(plain.objective()) + " + " + radius + " × "
                                + dollars(UNMET_COST) + " = " + dollars(robust.objective()) + "."),
                "A radius of " + radius + ". It promises " + dollars(robust.objective()) + " and still sends "
                        + number(robust.allocation().amount(0)) + ".");
    }
}
