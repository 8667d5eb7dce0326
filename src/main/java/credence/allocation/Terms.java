package credence.allocation;

/**
 * What a miss costs in one region, and the support: the range in which its demand can lie.
 *
 * @param name breaks the last tie between whole units
 * @param maxDemand infinite when demand has no cap
 */
public record Terms(String name, double unmetCost, double surplusCost, double minDemand, double maxDemand) {
    public Terms {
        if (!(unmetCost >= 0
                && surplusCost >= 0
                && unmetCost + surplusCost > 0
                && Double.isFinite(unmetCost + surplusCost))) {
            throw new IllegalArgumentException(
                    "Costs must be 0 or more, and not both 0: " + unmetCost + ", " + surplusCost);
        }
        if (!(minDemand >= 0 && minDemand <= maxDemand && Double.isFinite(minDemand))) {
            throw new IllegalArgumentException("Not a support: " + minDemand + " to " + maxDemand);
        }
    }

    public double loss(double amount, double demand) {
        return demand > amount ? unmetCost * (demand - amount) : surplusCost * (amount - demand);
    }

    /** τ = cu / (cu + co): with budget to spare, the best plan is this quantile of demand. */
    public double serviceLevel() {
        return unmetCost / (unmetCost + surplusCost);
    }

    /** The nearest demand within the support. */
    public double clip(double demand) {
        return demand > maxDemand ? maxDemand : demand > minDemand ? demand : minDemand;
    }
}
