package credence.study.season;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Savings;
import credence.trust.Round;
import credence.trust.Trust;

/** One event that may come in a season, as the learned trust sees it. */
record Occasion(Round round, Problem problem, Savings savings) {
    static Occasion of(Round round, Trust trust) {
        Problem problem = round.problem(trust);
        return new Occasion(round, problem, Savings.of(problem));
    }

    /** The best plan within both an allowance and the event's budget. */
    Allocation plan(double allowance) {
        return round.plan(problem.withBudget(Math.min(allowance, problem.budget())));
    }
}
