package credence.allocation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Share a budget among regions so that the worst expected loss is least, over all distributions within a Wasserstein
 * ball around the samples. A radius of 0 is plain stochastic programming (SP).
 *
 * @param budget infinite for no limit
 * @param order 1 for the L1 norm, as in the paper, or 2 for the Euclidean norm
 * @param inventory replaces the budget, which must then be infinite; the cost of moving it is added to the loss
 */
public record Problem(
        List<Need> needs,
        double budget,
        double radius,
        int order,
        boolean wholeUnits,
        @Nullable Inventory inventory) {
    public Problem {
        needs = List.copyOf(needs);
        if (!(budget >= 0 && radius >= 0 && Double.isFinite(radius)) || (order != 1 && order != 2)) {
            throw new IllegalArgumentException(
                    "Not a problem: budget " + budget + ", radius " + radius + ", order " + order);
        }
        if (inventory != null && Double.isFinite(budget)) {
            throw new IllegalArgumentException("A problem has a budget or a stock, not both");
        }
    }

    /** A problem whose units all come from one budget. */
    public Problem(List<Need> needs, double budget, double radius, int order, boolean wholeUnits) {
        this(needs, budget, radius, order, wholeUnits, null);
    }

    /** The same limits and method for other regions, or for the same ones on other terms. */
    public Problem withNeeds(List<Need> newNeeds) {
        return new Problem(newNeeds, budget, radius, order, wholeUnits, inventory);
    }

    public Problem withWholeUnits(boolean whole) {
        return new Problem(needs, budget, radius, order, whole, inventory);
    }

    /** A finite budget takes the place of any stock. */
    public Problem withBudget(double newBudget) {
        return new Problem(needs, newBudget, radius, order, wholeUnits, Double.isFinite(newBudget) ? null : inventory);
    }

    public Problem withRadius(double newRadius) {
        return new Problem(needs, budget, newRadius, order, wholeUnits, inventory);
    }

    /**
     * Whether the radius leaves the exact plan as it is. So it is with order 1 when a region with no demand cap has the
     * highest cost of all: the adversary then gains the same from every plan. Internal.
     */
    public boolean ignoresRadius() {
        return allowance() == 0 || (order == 1 && PriceSearch.range(this).isOnePrice());
    }

    /** Why no plan keeps to the limits, if none does. Solvers refuse such a problem. */
    public Optional<Obstacle> obstacle() {
        return inventory == null ? Obstacle.find(terms(), budget, wholeUnits) : inventory.obstacle(terms(), wholeUnits);
    }

    /** What the regions' minimums come to. */
    public double leastTotal() {
        double total = 0;
        for (Need need : needs) {
            total += need.terms().least(wholeUnits);
        }
        return total;
    }

    /** The worst expected loss of any plan, optimal or not, without the cost of moving. */
    public double worstCaseCost(double... amounts) {
        return worstPrice(amounts).value(amounts);
    }

    /** This problem at the transport price with which the adversary answers a plan. */
    Dual worstPrice(double[] amounts) {
        return new Dual(
                this,
                PriceSearch.find(this, dual -> dual.transportAgainst(amounts)).high());
    }

    List<Terms> terms() {
        return needs.stream().map(Need::terms).toList();
    }

    /** The most transport that the ball allows: the radius raised to the order. */
    double allowance() {
        return order == 1 ? radius : radius * radius;
    }

    /** The amount nearest to this one that a region may get. */
    double bounded(Need need, double amount) {
        double least = need.terms().least(wholeUnits);
        double most = need.terms().most(wholeUnits);
        return amount > most ? most : amount > least ? amount : least;
    }

    void requirePossible() {
        // With a budget only a minimum can stand in the way, and most problems have none.
        if (inventory != null || leastTotal() > 0) {
            obstacle().ifPresent(obstacle -> {
                throw new IllegalArgumentException("No plan keeps to the limits: " + obstacle);
            });
        }
    }

    Problem listed() {
        return withNeeds(needs.stream().map(Need::listed).toList());
    }
}
