package credence.trust;

import java.util.Arrays;
import java.util.List;

/** Learns the safety margin θ: up after a shortfall and down after a surplus, until shortfalls have frequency 1 − τ. */
final class Margin {
    private static final double RATE = 0.3;
    private static final double OWN_SHARE = 0.3;

    /** A miss smaller than this many spreads counts in proportion, so that the margin comes to rest. */
    private static final double FULL_MISS = 0.3;

    private Margin() {}

    static double[] after(Trust trust, List<UnlimitedPlan> plans) {
        double[] errors = plans.stream().mapToDouble(Margin::error).toArray();
        double shared = Arrays.stream(errors).average().orElse(0);
        double[] margins = trust.margins();
        for (int i = 0; i < errors.length; i++) {
            margins[plans.get(i).region()] += RATE * (OWN_SHARE * errors[i] + (1 - OWN_SHARE) * shared);
        }
        return margins;
    }

    private static double error(UnlimitedPlan plan) {
        double spread = plan.fused().spread();
        if (spread == 0) {
            return 0;
        }
        double size = Math.min(1, Math.abs(plan.demand() - plan.amount()) / (FULL_MISS * spread));
        return ((plan.demand() > plan.amount() ? 1 : 0) - (1 - plan.level())) * size;
    }
}
