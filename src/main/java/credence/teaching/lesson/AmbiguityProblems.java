package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.terms;
import static credence.teaching.lesson.HandProblem.costs;
import static credence.teaching.lesson.HandProblem.demands;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;
import static credence.teaching.lesson.HandProblem.tens;

import credence.allocation.AmbiguityKind;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.scenario.Words;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Scarf's rule, and one plan's worst case under CVaR and the box. */
final class AmbiguityProblems {
    private AmbiguityProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        return List.of(scarf(random), weights(random));
    }

    private static HandProblem scarf(SplittableRandom random) {
        int mean = tens(random, 120, 240);
        int deviation = oneOf(random, 12, 24, 36);
        int root = oneOf(random, 2, 3);
        Terms terms = terms("Region", 1000 * root * root, 1000);
        Solution best = Solver.exact()
                .solve(alone(Need.of(terms, mean - deviation, mean + deviation), 0, 1)
                        .withAmbiguity(AmbiguityKind.MOMENT.of(0, 1)));
        String plan = number(Math.rint(best.allocation().amount(0)));
        String cost = dollars(Math.rint(best.objective()));
        return new HandProblem(
                "Demand has a mean of μ = " + mean + " and a standard deviation of σ = " + deviation
                        + ", and nothing else is known. "
                        + costs(terms)
                        + " Call these costs u and o, and let g = √(u × o). Scarf’s rule sends μ + σ(u − o)/(2g), and at worst loses σg on average. What are the plan and that loss?",
                List.of(
                        "g = √(" + number(terms.unmetCost()) + " × " + number(terms.surplusCost()) + ") = "
                                + dollars(1000 * root) + ".",
                        "The plan is " + mean + " + " + deviation + " × "
                                + number(terms.unmetCost() - terms.surplusCost()) + " ÷ " + number(2000 * root) + " = "
                                + plan + ", and the loss " + deviation + " × " + dollars(1000 * root) + " = " + cost
                                + "."),
                "Send " + plan + ", and lose at most " + cost + " on average.");
    }

    private static HandProblem weights(SplittableRandom random) {
        Need need = Need.of(terms("Region", 1000 * oneOf(random, 2, 4, 5), 1000), demands(random, 4));
        double plan = need.sample(2);
        Problem plain = alone(need, 0, 1);
        double tail = plain.withAmbiguity(AmbiguityKind.CVAR.of(1, 1)).worstCaseCost(plan);
        double box = plain.withAmbiguity(AmbiguityKind.BOX.of(0, 1)).worstCaseCost(plan);
        List<String> losses = Arrays.stream(need.samples())
                .map(demand -> need.terms().loss(plan, demand))
                .mapToObj(HandProblem::dollars)
                .toList();
        return new HandProblem(
                "The samples are " + list(need.samples()) + ". " + costs(need.terms()) + " You send " + number(plan)
                        + ". What is the worst mean loss under CVaR with r = 1, where no sample may weigh more than 1/2? What is it in the box, from the smallest sample to the largest?",
                List.of(
                        "The losses at the samples are " + Words.list(losses) + ".",
                        "Under CVaR the adversary puts 1/2 on each of the two largest losses, which gives "
                                + dollars(tail) + ".",
                        "In the box it puts everything on the worse end, which gives " + dollars(box) + "."),
                dollars(tail) + " under CVaR, and " + dollars(box) + " in the box.");
    }
}
