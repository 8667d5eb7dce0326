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

import credence.allocation.Need;
import credence.allocation.Terms;
import java.util.List;
import java.util.SplittableRandom;

/** A plan's worst case within a radius, without a cap on demand and with one. */
final class BallProblems {
    private BallProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        double[] samples = demands(random, 4);
        Terms terms = terms("Region", 1000 * oneOf(random, 2, 4, 5, 6), 1000);
        int radius = oneOf(random, 3, 4, 5);
        return List.of(uncapped(Need.of(terms, samples), radius), capped(terms, samples, radius));
    }

    private static HandProblem uncapped(Need need, int radius) {
        double plan = need.sample(2);
        double plain = expectedLoss(need, plan);
        double worst = alone(need, radius, 1).worstCaseCost(plan);
        String unmet = dollars(need.terms().unmetCost());
        return new HandProblem(
                "The samples are " + list(need.samples()) + ", each with probability 1/4. " + costs(need.terms())
                        + " You send " + number(plan)
                        + ". What is the mean loss on the samples? What is its worst case with order 1, a radius of "
                        + radius + " and no cap on demand?",
                List.of(
                        "On the samples the loss is " + meanLoss(need, plan) + ".",
                        "The adversary gains most by raising a sample that is at or above the plan. It can move the highest by "
                                + radius + " × 4 = " + 4 * radius + " units.",
                        "That adds 1/4 × " + 4 * radius + " × " + unmet + " = " + dollars(worst - plain)
                                + ", which is the radius times the cost of a unit short."),
                "The loss is " + dollars(plain) + " on the samples, and " + dollars(worst) + " in the worst case.");
    }

    private static HandProblem capped(Terms open, double[] samples, int radius) {
        double cap = samples[3] + 10;
        Need need = Need.of(new Terms(open.name(), open.unmetCost(), open.surplusCost(), 0, cap), samples);
        double plain = expectedLoss(need, cap);
        double worst = alone(need, radius, 1).worstCaseCost(cap);
        return new HandProblem(
                "Keep those samples, costs and radius, but now demand cannot pass " + number(cap) + ", and you send "
                        + number(cap)
                        + ". Which way does the adversary move the samples? What is the mean loss on the samples, and its worst case?",
                List.of(
                        "On the samples the loss is " + meanLoss(need, cap) + ".",
                        "This plan can never be short, so the adversary gains only by lowering demand. That adds "
                                + radius + " × " + dollars(open.surplusCost()) + " = " + dollars(worst - plain) + ".",
                        "The surcharge is smaller than in the last problem. With a cap it depends on the plan, so a large enough radius changes which plan is best."),
                "Down. The loss is " + dollars(plain) + " on the samples, and " + dollars(worst)
                        + " in the worst case.");
    }
}
