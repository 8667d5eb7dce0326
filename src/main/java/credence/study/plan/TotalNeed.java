package credence.study.plan;

import credence.allocation.Terms;
import credence.forecast.Chance;
import credence.forecast.Draws;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Timeline;
import credence.scenario.ledger.Amounts;
import credence.trust.Round;
import credence.trust.Trust;
import credence.trust.errors.ErrorRecord;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How large one event's need could be, over the regions that have a forecast. Internal.
 *
 * @param p50 the median of the total; {@code p80} and {@code p95} are passed with chances of 20% and 5%
 * @param correlation between any two regions, as learned from the outcomes known by then
 * @param enough95 what would have covered every region at once in 19 of 20 earlier events; null while those are too few
 * @param own95 each region's own 95% point
 */
public record TotalNeed(
        double p50,
        double p80,
        double p95,
        double correlation,
        @Nullable Amounts enough95,
        Amounts own95) {
    private static final double CHANCE = 0.95;

    /** The draws of all regions together. With many regions, few draws of each are enough. */
    private static final int WORK = 200_000;

    private static final int FEWEST_DRAWS = 500;
    private static final int MOST_DRAWS = 10_000;

    /** @param step a learning event's position, or one past a simulation's events for its trial */
    public static TotalNeed of(PlanBasis basis, int step) {
        Timeline timeline = new Timeline(basis.scenario());
        return of(
                basis,
                step,
                step < basis.steps().size()
                        ? timeline.round(step)
                        : timeline.round(basis.record(step).event(), step));
    }

    /** For an event that has been read already. */
    static TotalNeed of(PlanBasis basis, int step, Round round) {
        Trust trust = basis.trust(step);
        int regions = round.event().regions();
        ErrorRecord errors = step == 0
                ? ErrorRecord.empty(regions)
                : basis.steps().get(step - 1).diagnostics().errorsAfter();
        double[] totals = totals(round, trust, errors.correlation());
        OptionalDouble miss = errors.largestMiss(CHANCE);
        double score = Normal.score(CHANCE);
        return new TotalNeed(
                quantile(totals, 0.5),
                quantile(totals, 0.8),
                quantile(totals, CHANCE),
                errors.correlation(),
                miss.isEmpty()
                        ? null
                        : byRegion(round, region -> {
                            Forecast belief = round.belief(region, trust);
                            return belief.median() + miss.getAsDouble() * errors.scale(region, belief);
                        }),
                byRegion(round, region -> round.belief(region, trust).at(score)));
    }

    TotalNeed times(double factor) {
        return new TotalNeed(
                factor * p50,
                factor * p80,
                factor * p95,
                correlation,
                enough95 == null ? null : enough95.times(factor),
                own95.times(factor));
    }

    /** None where no region has a forecast. */
    public List<String> sentences(Labels labels) {
        if (own95.isEmpty()) {
            return List.of();
        }
        String total = rounded(p50).equals(rounded(p95))
                ? "The total need is about " + rounded(p50) + " " + labels.unit() + "."
                : "The total need is as likely to be above " + rounded(p50) + " " + labels.unit()
                        + " as below. One time in 5 it is above " + rounded(p80) + ", and one time in 20 above "
                        + rounded(p95) + ".";
        return List.of(
                total,
                enough95 != null
                        ? "Going by earlier events, having enough in every region at once, 19 times in 20, means planning for "
                                + rounded(enough95.total()) + " " + labels.unit() + "."
                        : "What would be enough everywhere at once cannot be told until 19 events have outcomes. "
                                + "Giving each region what covers it alone, 19 times in 20, means planning for "
                                + rounded(own95.total()) + " " + labels.unit() + ".");
    }

    private static String rounded(double amount) {
        return Numbers.amount(amount >= 10 ? Math.rint(amount) : amount);
    }

    private static Amounts byRegion(Round round, IntToDoubleFunction need) {
        return Amounts.of(
                round.event().regions(),
                region -> round.event().hasForecast(region)
                        ? round.planner().regions().get(region).clip(need.applyAsDouble(region))
                        : Double.NaN);
    }

    /** Rising. Each region's score is part shared and part its own, and both parts are stratified. */
    private static double[] totals(Round round, Trust trust, double correlation) {
        int[] regions = round.plannedRegions();
        int draws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK / Math.max(1, regions.length)));
        double[] shared = IntStream.range(0, draws)
                .mapToDouble(Draws.stratified(draws)::score)
                .toArray();
        double[] own = shared.clone();
        // A lone region's total is its belief, with no error of sampling.
        double sharedPart = regions.length == 1 ? 1 : Math.sqrt(correlation);
        double ownPart = Math.sqrt(1 - sharedPart * sharedPart);
        SplittableRandom random = Chance.SAMPLES.stream(0, 0, 0);
        double[] totals = new double[draws];
        for (int region : regions) {
            Forecast belief = round.belief(region, trust);
            Terms terms = round.planner().regions().get(region);
            for (int draw = 0; draw < draws; draw++) {
                int picked = random.nextInt(draw, draws);
                double score = own[picked];
                own[picked] = own[draw];
                own[draw] = score;
                totals[draw] += terms.clip(belief.at(sharedPart * shared[draw] + ownPart * score));
            }
        }
        Arrays.sort(totals);
        return totals;
    }

    private static double quantile(double[] rising, double level) {
        int above = (int) Math.round(level * rising.length);
        return (rising[above - 1] + rising[above]) / 2;
    }
}
