package credence.trust;

import credence.allocation.Need;
import credence.forecast.Forecast;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Algorithm 1: nudge each trust value up and down by δ, plan again, and step against the difference in
 * realised loss. Normalising after the step pulls trust towards t ∝ r, so it stops short of the ideal.
 */
record PaperLearner(double step, double perturbation) implements Learner {
    /** The paper gives no units for its step; losses in thousands reproduce its Table I. */
    private static final double LOSS_UNIT = 1000;

    @Override
    public Trust learn(Round round, Trust planned, Trust current) {
        int[] regions = round.plannedRegions();
        if (Arrays.stream(regions).noneMatch(round.event()::isScored)) {
            return current;
        }
        Need[] needs = round.problem(planned).needs().toArray(Need[]::new);
        double[][] rows = current.rows();
        for (int place = 0; place < regions.length; place++) {
            int region = regions[place];
            @Nullable Forecast[] forecasts = round.event().forecasts(region);
            double[] weights = planned.among(region, forecasts);
            double[] stepped = rows[region].clone();
            for (int source = 0; source < forecasts.length; source++) {
                if (forecasts[source] != null && round.event().isScored(region)) {
                    double above = lossWith(round, needs, place, region, nudged(weights, source, perturbation));
                    double below = lossWith(round, needs, place, region, nudged(weights, source, -perturbation));
                    stepped[source] = Math.max(0, stepped[source] - step * (above - below) / 2 / LOSS_UNIT);
                }
            }
            if (Arrays.stream(stepped).sum() > 0) {
                rows[region] = stepped;
            }
        }
        return Trust.of(rows);
    }

    private static double[] nudged(double[] weights, int source, double change) {
        double[] nudged = weights.clone();
        nudged[source] = Math.max(0, nudged[source] + change);
        return nudged;
    }

    /** Only one region changes, so the others' needs are reused. */
    private static double lossWith(Round round, Need[] needs, int place, int region, double[] weights) {
        Need[] changed = needs.clone();
        changed[place] =
                round.need(region, round.planner().fusion().fuse(round.event().forecasts(region), weights));
        return round.outcome(round.plan(round.problem(changed))).loss();
    }
}
