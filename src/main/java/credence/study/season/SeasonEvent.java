package credence.study.season;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Savings;
import credence.scenario.Limits;
import credence.trust.Round;
import credence.trust.Trust;

/** One event that may come in a season, as the learned trust sees it. */
record SeasonEvent(Round round, Problem problem, Savings savings) {
    /** @param stock the season's; savings are found to some way past it, since the grid of stock can overshoot */
    static SeasonEvent of(Round round, Trust trust, double stock) {
        Problem asked = round.problem(trust);
        double reach = Math.max(asked.leastTotal(), Math.min(Limits.MAGNITUDE, 2 * stock + 1));
        Problem problem = asked.withBudget(Math.min(reach, asked.budget()));
        return new SeasonEvent(round, problem, Savings.of(problem));
    }

    /** The best plan within both an allowance and the event's budget. The regions' minimums come first. */
    Allocation plan(double allowance) {
        return round.plan(problem.withBudget(Math.max(savings.least(), Math.min(allowance, problem.budget()))));
    }
}
