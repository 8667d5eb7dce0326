package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.HandProblem.demands;
import static credence.teaching.lesson.HandProblem.list;
import static credence.teaching.lesson.HandProblem.number;
import static credence.teaching.lesson.HandProblem.oneOf;

import credence.allocation.Need;
import credence.scenario.Numbers;
import java.util.List;
import java.util.SplittableRandom;

/** A chance constraint on five samples: a plan's worst risk, and the least plan that keeps a promise. */
final class RiskProblems {
    private static final double RISK = 0.4;

    private RiskProblems() {}

    static List<HandProblem> of(SplittableRandom random) {
        Need need = Need.of(STANDARD_TERMS, demands(random, 5));
        // The first radius moves no more than the highest sample, and the second puts the plan above it.
        return List.of(
                worstRisk(new ChanceConstraint(need, oneOf(random, 1, 2)), oneOf(random, 10, 20)),
                leastPlan(new ChanceConstraint(need, oneOf(random, 8, 10, 12))));
    }

    private static HandProblem worstRisk(ChanceConstraint ball, int margin) {
        Need need = ball.need();
        double plain = new ChanceConstraint(need, 0).leastPlan(RISK);
        double plan = need.sample(4) + margin;
        String worst = Numbers.percent(ball.worstRisk(plan));
        return new HandProblem(
                "The samples are " + list(need.samples()) + ". What is the least plan that runs short on at most "
                        + Numbers.percent(RISK) + " of them? You send " + number(plan)
                        + " instead. What is its worst chance of running short, with order one and a radius of "
                        + number(ball.radius()) + "?",
                List.of(
                        "Two of the five may be short, so the plan is the third largest, " + number(plain) + ".",
                        "The nearest sample is " + margin + " below " + number(plan)
                                + ". The radius carries a probability of " + number(ball.radius()) + " ÷ " + margin
                                + " = " + worst + " that far, and that sample has enough."),
                "The least plan is " + number(plain) + ". The worst chance is " + worst + ".");
    }

    private static HandProblem leastPlan(ChanceConstraint ball) {
        Need need = ball.need();
        String plan = number(ball.leastPlan(RISK));
        return new HandProblem(
                "Now the radius is " + number(ball.radius())
                        + ". What is the least plan whose worst chance of running short is at most "
                        + Numbers.percent(RISK) + "?",
                List.of(
                        "Carrying the two highest samples to the plan x must use all of the radius: (x − "
                                + number(need.sample(3)) + ") ÷ 5 + (x − " + number(need.sample(4)) + ") ÷ 5 = "
                                + number(ball.radius()) + ".",
                        "So x is their mean plus the radius over the risk: "
                                + number((need.sample(3) + need.sample(4)) / 2) + " + " + number(ball.radius()) + " ÷ "
                                + number(RISK) + " = " + plan + "."),
                "Send " + plan + ".");
    }
}
