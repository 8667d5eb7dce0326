package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.bestPlan;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.terms;
import static credence.teaching.lesson.Classroom.units;
import static credence.teaching.lesson.HandProblem.costs;
import static credence.teaching.lesson.HandProblem.demands;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.meanLoss;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;
import static credence.teaching.lesson.HandProblem.tens;

import credence.allocation.Need;
import credence.allocation.Terms;
import credence.forecast.Normal;
import credence.scenario.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The best plan as a quantile: of a Normal demand, and of five values. */
final class QuantileProblems {
    private QuantileProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        return List.of(normal(random), fiveValues(random));
    }

    private static HandProblem normal(SplittableRandom random) {
        Normal demand = new Normal(tens(random, 120, 240), tens(random, 10, 30));
        int dearer = 1000 * oneOf(random, 3, 4, 9);
        Terms terms = random.nextInt(3) > 0 ? terms("Region", dearer, 1000) : terms("Region", 1000, dearer);
        double level = terms.serviceLevel();
        String score = Numbers.fixed(Math.abs(Normal.score(level)), 2);
        String side = level > 0.5 ? " + " : " − ";
        String plan = units(demand.quantile(level));
        return new HandProblem(
                "Demand is Normal, with a mean of " + number(demand.mean()) + " and a standard deviation of "
                        + number(demand.sd()) + ". " + costs(terms)
                        + " What is the best plan, to the nearest unit, and how often does it run short? A Normal’s 75%, 80% and 90% quantiles lie 0.67, 0.84 and 1.28 standard deviations above its mean.",
                List.of(
                        level(terms),
                        "That quantile lies " + score + " standard deviations "
                                + (level > 0.5 ? "above the mean: " : "below the mean, by symmetry: ")
                                + number(demand.mean()) + side + score + " × " + number(demand.sd()) + " ≈ " + plan
                                + "."),
                "Send " + plan + ". It runs short " + Numbers.percent(1 - level) + " of the time.");
    }

    private static HandProblem fiveValues(SplittableRandom random) {
        // No ratio puts the quantile on a fifth, where two plans would tie.
        Terms terms = terms("Region", 1000 * oneOf(random, 2, 3, 5, 7), 1000);
        Need need = Need.of(terms, demands(random, 5));
        double plan = bestPlan(need);
        long covered =
                Arrays.stream(need.samples()).filter(demand -> demand <= plan).count();
        return new HandProblem(
                "Demand is equally likely to be any of " + list(need.samples()) + ". " + costs(terms)
                        + " What is the best plan, and what does it lose on average?",
                List.of(
                        level(terms),
                        "The smallest plan that covers demand at least that often is " + number(plan)
                                + ", which covers " + covered + " of the 5 values.",
                        "Its mean loss is " + meanLoss(need, plan) + "."),
                "Send " + number(plan) + ", and lose " + dollars(expectedLoss(need, plan)) + " on average.");
    }

    private static String level(Terms terms) {
        return "The best plan is the quantile " + number(terms.unmetCost()) + " ÷ (" + number(terms.unmetCost()) + " + "
                + number(terms.surplusCost()) + "), or " + Numbers.percent(terms.serviceLevel()) + ".";
    }
}
