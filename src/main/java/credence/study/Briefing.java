package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Terms;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.Arrays;
import java.util.List;

/**
 * One event's plan, with what a planner needs to judge it.
 *
 * @param lines one for each region that has a forecast
 * @param worstCaseCost the plan's worst expected loss within the radius
 */
public record Briefing(
        Event event, Trust trust, Problem problem, Allocation plan, List<Line> lines, double worstCaseCost) {
    /**
     * One region's part.
     *
     * @param belief the fused forecast moved by the safety margin
     * @param chanceShort the chance, by that belief, that demand is above the amount
     */
    public record Line(int region, Forecast fused, Forecast belief, double amount, double chanceShort) {}

    public Briefing {
        lines = List.copyOf(lines);
    }

    static Briefing of(Round round, Trust trust, Allocation plan) {
        List<Line> lines = Arrays.stream(round.plannedRegions())
                .mapToObj(region -> {
                    Forecast belief = round.belief(region, trust);
                    Terms terms = round.planner().regions().get(region);
                    double amount = plan.amount(region);
                    double chance = amount >= terms.maxDemand()
                            ? 0
                            : amount < terms.minDemand() ? 1 : belief.chanceAbove(amount);
                    return new Line(region, round.fused(region, trust), belief, amount, chance);
                })
                .toList();
        Problem problem = round.problem(trust);
        return new Briefing(
                round.event(),
                trust,
                problem,
                plan,
                lines,
                problem.worstCaseCost(lines.stream().mapToDouble(Line::amount).toArray()));
    }
}
