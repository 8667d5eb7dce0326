package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.NO_LIMIT;
import static credence.teaching.lesson.Classroom.SURPLUS_COST;
import static credence.teaching.lesson.Classroom.UNMET_COST;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.terms;
import static credence.teaching.lesson.HandProblem.dollars;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;
import static credence.teaching.lesson.HandProblem.tens;

import credence.allocation.Allocation;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import java.util.List;
import java.util.SplittableRandom;

/** Two regions that share a budget, first a fair one and then a tight one. */
final class BudgetProblems {
    private BudgetProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        // At these costs no two savings tie, and a sure unit saves more than a doubtful one anywhere.
        List<Need> needs =
                List.of(need("North", UNMET_COST, random), need("South", 1000 * oneOf(random, 3, 7, 9), random));
        double sure = needs.get(0).sample(0) + needs.get(1).sample(0);
        Problem problem = new Problem(needs, sure + tens(random, 10, 30), 0, 1, false);
        return List.of(fair(problem), tight(problem.withBudget(sure - tens(random, 10, 40))));
    }

    private static Need need(String name, double unmetCost, SplittableRandom random) {
        int low = tens(random, 50, 120);
        return Need.of(terms(name, unmetCost, SURPLUS_COST), low, low + tens(random, 40, 80));
    }

    private static HandProblem fair(Problem problem) {
        Allocation plan = Solver.exact().allocate(problem);
        List<Need> needs = problem.needs();
        double sure = needs.get(0).sample(0) + needs.get(1).sample(0);
        return new HandProblem(
                demand(needs.get(0)) + " " + demand(needs.get(1))
                        + " Each demand has probability 1/2, and a unit over costs " + dollars(SURPLUS_COST)
                        + " in both. Share a budget of " + number(problem.budget())
                        + ". What would one more unit save?",
                List.of(
                        savings(needs.get(0)),
                        savings(needs.get(1)),
                        "The " + number(sure) + " units that are sure to be needed go first. The other "
                                + number(problem.budget() - sure) + " go to "
                                + dearer(problem).terms().name() + ", and so would one more."),
                answer(plan));
    }

    private static HandProblem tight(Problem problem) {
        Allocation plan = Solver.exact().allocate(problem);
        Need dearer = dearer(problem);
        double enough = Solver.exact().allocate(problem.withBudget(NO_LIMIT)).total();
        return new HandProblem(
                "Now the budget is " + number(problem.budget())
                        + ". Share it again. What would one more unit save, and from what budget on would one more unit save nothing?",
                List.of(
                        dearer.terms().name() + "’s sure units save most, so it gets all " + number(dearer.sample(0))
                                + ". The remaining " + number(problem.budget() - dearer.sample(0))
                                + " are sure to be needed in the other region, and so would one more be.",
                        "Units save something until both high demands are covered: "
                                + number(problem.needs().get(0).sample(1)) + " + "
                                + number(problem.needs().get(1).sample(1)) + " = " + number(enough) + "."),
                answer(plan) + " The saving is 0 from a budget of " + number(enough) + ".");
    }

    private static Need dearer(Problem problem) {
        return problem.needs().get(problem.needs().get(1).terms().unmetCost() > UNMET_COST ? 1 : 0);
    }

    private static String demand(Need need) {
        return need.terms().name() + " needs " + number(need.sample(0)) + " or " + number(need.sample(1))
                + ", and a unit short there costs " + dollars(need.terms().unmetCost()) + ".";
    }

    private static String savings(Need need) {
        double low = need.sample(0);
        return "In " + need.terms().name() + " each unit up to " + number(low) + " saves "
                + dollars(need.terms().unmetCost()) + ". From there to " + number(need.sample(1))
                + " it is needed half the time, and saves ("
                + dollars(need.terms().unmetCost()) + " − " + dollars(SURPLUS_COST) + ") ÷ 2 = "
                + dollars(expectedLoss(need, low) - expectedLoss(need, low + 1)) + ".";
    }

    private static String answer(Allocation plan) {
        return "North gets " + number(plan.amount(0)) + " and South " + number(plan.amount(1))
                + ". One more unit would save " + dollars(plan.shadowPrice()) + ".";
    }
}
