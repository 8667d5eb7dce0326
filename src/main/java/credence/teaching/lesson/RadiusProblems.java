package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.terms;
import static credence.teaching.lesson.HandProblem.costs;
import static credence.teaching.lesson.HandProblem.demands;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.meanLoss;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;
import static credence.teaching.lesson.HandProblem.tens;

import credence.allocation.Need;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.allocation.Wasserstein;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** A radius chosen on two samples that were held out, and one that shrinks as samples grow. */
final class RadiusProblems {
    private static final Terms TERMS = terms("Region", 4000, 1000);
    private static final List<Integer> RADII = List.of(0, 20, 40);

    private RadiusProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        return List.of(heldOut(random), shrinking(random));
    }

    private static HandProblem heldOut(SplittableRandom random) {
        Need kept = Need.of(TERMS, demands(random, 3));
        Need held = Need.of(TERMS, kept.sample(2) - tens(random, 10, 40), kept.sample(2) + tens(random, 10, 30));
        int best = Collections.min(RADII, Comparator.comparingDouble(radius -> expectedLoss(held, plan(kept, radius))));
        return new HandProblem(
                "Plan on the samples " + list(kept.samples()) + ", and hold out " + list(held.samples()) + ". "
                        + costs(TERMS)
                        + " SP sends the largest of the three, and a ball of order two adds "
                        + number(Wasserstein.rise(TERMS))
                        + " times its radius. Which of the radii 0, 20 and 40 loses least on the held-out pair? What is its mean loss there, and SP’s?",
                RADII.stream()
                        .map(radius -> "A radius of " + radius + " sends " + number(plan(kept, radius)) + ", and loses "
                                + meanLoss(held, plan(kept, radius)) + ".")
                        .toList(),
                "A radius of " + best + ". It loses " + dollars(expectedLoss(held, plan(kept, best))) + ", and SP "
                        + dollars(expectedLoss(held, plan(kept, 0))) + ".");
    }

    private static HandProblem shrinking(SplittableRandom random) {
        int root = oneOf(random, 3, 4, 5);
        int radius = oneOf(random, 4, 8);
        int shrink = oneOf(random, 2, 4);
        Need any = Need.of(TERMS, Promises.DEMAND.mean());
        String margin = number(plan(any, radius) - plan(any, 0));
        int needed = root * root * shrink * shrink;
        return new HandProblem(
                "At the same costs, let the radius be s ÷ √N. There are " + root * root
                        + " samples, whose standard deviation s is "
                        + root * radius
                        + ". What is the radius, and how much does it add to SP’s plan? With the same s, how many samples bring the radius down to "
                        + radius / shrink + "?",
                List.of(
                        "The radius is " + root * radius + " ÷ √" + root * root + " = " + radius + ", which adds "
                                + number(Wasserstein.rise(TERMS)) + " × " + radius + " = " + margin + ".",
                        "To divide it by " + shrink + " takes " + shrink + "² times the samples: " + shrink * shrink
                                + " × " + root * root + " = " + needed + "."),
                "The radius is " + radius + " and adds " + margin + ". It takes " + needed + " samples.");
    }

    /** Whole at these costs and radii, but for the solver's last digits. */
    private static double plan(Need need, int radius) {
        return Math.rint(Solver.exact().allocate(alone(need, radius, 2)).amount(0));
    }
}
