package credence.trust;

import credence.allocation.Terms;
import credence.forecast.Forecast;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Projected subgradient steps on each region's loss, plus one step shared by all regions. A step is sized by recent
 * gradients, so it has no units and follows drift, and is capped where it would bring the loss to 0 (Polyak's step).
 */
final class GradientLearner implements Learner {
    private static final double MEMORY = 0.95;
    private static final double OWN_RATE = 0.3;
    private static final double SHARED_RATE = 0.15;
    private static final double SHARED_LOSS_SHARE = 0.5;

    @SuppressWarnings("ArrayRecordComponent") // Lives within one step, and is never compared.
    private record Slope(double[] gradient, double loss) {}

    private final boolean forAccuracy;
    private double[] ownEnergy = new double[0];
    private double sharedEnergy;

    /** @param forAccuracy whether to step on the error of the fused median, and not on the cost of the plan */
    GradientLearner(boolean forAccuracy) {
        this.forAccuracy = forAccuracy;
    }

    @Override
    public Trust learn(Round round, Trust planned, Trust current) {
        // Judging the current trust, not the one that a late outcome was planned with, avoids correcting twice.
        List<UnlimitedPlan> plans = UnlimitedPlan.all(round, current);
        if (plans.isEmpty()) {
            return current;
        }
        if (ownEnergy.length == 0) {
            ownEnergy = new double[current.regions()];
        }
        double[][] rows = current.rows();
        double[] shared = new double[current.sources()];
        double totalLoss = 0;
        for (UnlimitedPlan plan : plans) {
            Slope slope = slope(plan, round.event().forecasts(plan.region()));
            double square = square(slope.gradient());
            ownEnergy[plan.region()] = MEMORY * ownEnergy[plan.region()] + square;
            add(
                    rows[plan.region()],
                    -stepSize(OWN_RATE, ownEnergy[plan.region()], slope.loss(), square),
                    slope.gradient());
            add(shared, 1, slope.gradient());
            totalLoss += slope.loss();
        }
        double square = square(shared);
        sharedEnergy = MEMORY * sharedEnergy + square;
        double sharedStep = stepSize(SHARED_RATE, sharedEnergy, SHARED_LOSS_SHARE * totalLoss, square);
        for (UnlimitedPlan plan : plans) {
            add(rows[plan.region()], -sharedStep, shared);
            projectOntoSimplex(rows[plan.region()]);
        }
        return Trust.of(rows, Margin.after(current, plans));
    }

    private Slope slope(UnlimitedPlan plan, @Nullable Forecast[] forecasts) {
        if (forAccuracy) {
            double miss = plan.fused().median() - plan.demand();
            return new Slope(gradient(forecasts, 0, miss < 0 ? -1 : 1), Math.abs(miss));
        }
        Terms terms = plan.terms();
        double costOfMore = plan.demand() > plan.amount() ? -terms.unmetCost() : terms.surplusCost();
        return new Slope(gradient(forecasts, plan.score(), costOfMore), terms.loss(plan.amount(), plan.demand()));
    }

    private static double[] gradient(@Nullable Forecast[] forecasts, double score, double costOfMore) {
        double[] gradient = new double[forecasts.length];
        double sum = 0;
        int present = 0;
        for (int source = 0; source < forecasts.length; source++) {
            Forecast forecast = forecasts[source];
            if (forecast != null) {
                gradient[source] = forecast.at(score);
                sum += gradient[source];
                present++;
            }
        }
        double mean = sum / present;
        for (int source = 0; source < forecasts.length; source++) {
            double lead = gradient[source] - mean;
            // Steps are normalised, so the rounding between sources that agree would otherwise become a full step.
            gradient[source] =
                    forecasts[source] == null || Math.abs(lead) <= 1e-12 * Math.abs(mean) ? 0 : costOfMore * lead;
        }
        return gradient;
    }

    private static double stepSize(double rate, double energy, double loss, double square) {
        return square > 0 ? Math.min(rate / Math.sqrt(energy), loss / square) : 0;
    }

    /** The nearest point whose values are 0 or more and sum to 1 (Michelot's method: no sorting). */
    private static void projectOntoSimplex(double[] point) {
        double shift = Double.NEGATIVE_INFINITY;
        for (int before = point.length + 1; ; ) {
            double sum = 0;
            int kept = 0;
            for (double value : point) {
                if (value > shift) {
                    sum += value;
                    kept++;
                }
            }
            if (kept >= before) {
                break;
            }
            before = kept;
            shift = (sum - 1) / kept;
        }
        for (int i = 0; i < point.length; i++) {
            point[i] = Math.max(0, point[i] - shift);
        }
    }

    private static void add(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }

    private static double square(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
