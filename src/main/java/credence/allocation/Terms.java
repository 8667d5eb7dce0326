package credence.allocation;

/**
 * What a miss costs in one region, and the support: the range in which its demand can lie.
 *
 * @param name breaks the last tie between whole units
 * @param maxDemand infinite when demand has no cap
 * @param atLeast the least that a plan may give the region
 * @param atMost the most that it may give; infinite for no limit, and equal to {@code atLeast} for a fixed amount
 */
public record Terms(
        String name,
        double unmetCost,
        double surplusCost,
        double minDemand,
        double maxDemand,
        double atLeast,
        double atMost) {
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
        if (!(atLeast >= 0 && atLeast <= atMost && Double.isFinite(atLeast))) {
            throw new IllegalArgumentException("Not bounds on an amount: " + atLeast + " to " + atMost);
        }
    }

    /** Terms that allow any amount. */
    public Terms(String name, double unmetCost, double surplusCost, double minDemand, double maxDemand) {
        this(name, unmetCost, surplusCost, minDemand, maxDemand, 0, Double.POSITIVE_INFINITY);
    }

    public Terms withBounds(double least, double most) {
        return new Terms(name, unmetCost, surplusCost, minDemand, maxDemand, least, most);
    }

    /** The least amount that a plan can give. */
    public double least(boolean wholeUnits) {
        return wholeUnits ? Math.ceil(atLeast) : atLeast;
    }

    /** The largest amount that a plan can give. */
    public double most(boolean wholeUnits) {
        return wholeUnits ? Math.floor(atMost) : atMost;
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
