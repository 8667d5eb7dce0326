package credence.trust;

import credence.allocation.Terms;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import java.util.ArrayList;
import java.util.List;

/**
 * What a region would have been given with budget to spare, beside what it needed. The adaptive rules learn from this
 * and not from the plan, so that a tight budget is not mistaken for sources that run low.
 *
 * @param score the Normal score of the service level τ
 * @param amount the fused τ-quantile plus the margin
 */
record UnlimitedPlan(
        int region, Terms terms, Forecast fused, double level, double score, double amount, double demand) {
    /** One for each region that has a forecast and an outcome. */
    static List<UnlimitedPlan> all(Round round, Trust trust) {
        List<UnlimitedPlan> plans = new ArrayList<>();
        for (int region : round.plannedRegions()) {
            double demand = round.event().actual(region);
            if (!Double.isNaN(demand)) {
                Terms terms = round.planner().regions().get(region);
                Forecast fused = round.fused(region, trust);
                double level = round.serviceLevel(region);
                double score = Normal.score(level);
                double amount = Math.max(0, fused.at(score) + trust.margin(region) * fused.spread());
                plans.add(new UnlimitedPlan(region, terms, fused, level, score, amount, demand));
            }
        }
        return plans;
    }
}
