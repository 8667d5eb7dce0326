package credence.teaching.lesson;

import credence.allocation.Need;

/**
 * The risk of running short under every distribution within a Wasserstein ball of order 1. The adversary carries the
 * samples that are nearest below a plan just past it, until the radius is spent.
 */
record ChanceConstraint(Need need, double radius) {
    private static final double ROUNDING = 1e-9;

    double worstRisk(double plan) {
        double left = radius * need.size();
        double carried = 0;
        for (int rank = need.size() - 1; rank >= 0; rank--) {
            double distance = plan - need.sample(rank);
            // A sample that equals the plan is covered, but any radius at all tips it over.
            if (distance < 0 || (radius > 0 && distance <= left)) {
                carried++;
                left -= Math.max(0, distance);
            } else {
                return (carried + (radius > 0 ? left / distance : 0)) / need.size();
            }
        }
        return 1;
    }

    /** The least plan whose worst risk is at most this, which is below 1. */
    double leastPlan(double risk) {
        double allowed = risk * need.size();
        int whole = (int) (allowed + ROUNDING);
        if (radius == 0) {
            return need.sample(need.size() - 1 - whole);
        }
        // Carrying the highest share `risk` must use the radius up. That cost is convex in the plan, so its
        // inverse is the least over its pieces, each of which leaves out the samples already past the plan.
        double least = Double.POSITIVE_INFINITY;
        double count = 0;
        double sum = 0;
        for (int fromTop = (int) Math.ceil(allowed - ROUNDING) - 1; fromTop >= 0; fromTop--) {
            double share = Math.min(1, allowed - fromTop);
            count += share;
            sum += share * need.sample(need.size() - 1 - fromTop);
            least = Math.min(least, (radius * need.size() + sum) / count);
        }
        return least;
    }
}
