package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.Arrays;
import java.util.List;

/**
 * One event's plan, with what a planner needs to judge it.
 *
 * @param lines one for each region that has a forecast
 * @param worstCaseCost the plan's worst expected loss over the ambiguity set
 */
public record Briefing(
        Event event, Trust trust, Problem problem, Allocation plan, List<Line> lines, double worstCaseCost) {
    /**
     * One region's part.
     *
     * @param belief the distribution that the plan is made on
     * @param chanceShort the chance that demand is above the amount
     */
    public record Line(int region, Forecast fused, Forecast belief, double amount, double chanceShort) {}

    public Briefing {
        lines = List.copyOf(lines);
    }

    /** The worst-case cost with that of the moves, which is what the plan makes least. Internal. */
    public double objective() {
        return worstCaseCost + plan.movingCost();
    }

    /** Its event, ready to be read again. Beliefs do not depend on the draws, so any position will do. Internal. */
    public Round round(Scenario scenario) {
        return new Timeline(scenario).round(event, 0);
    }

    /** Of a plan that was made for this round with this trust. Internal. */
    public static Briefing of(Round round, Trust trust, Allocation plan) {
        List<Line> lines = Arrays.stream(round.plannedRegions())
                .mapToObj(region -> {
                    Forecast belief = round.belief(region, trust);
                    double amount = plan.amount(region);
                    double chance = round.chanceShort(region, trust, amount);
                    return new Line(region, round.fused(region, trust), belief, amount, chance);
                })
                .toList();
        Problem problem = round.problem(trust);
        return new Briefing(
                round.event(),
                round.measured(trust),
                problem,
                plan,
                lines,
                problem.worstCaseCost(lines.stream().mapToDouble(Line::amount).toArray()));
    }
}
