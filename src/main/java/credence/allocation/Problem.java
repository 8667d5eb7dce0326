package credence.allocation;

import java.util.List;
import java.util.Optional;

/**
 * Share a budget among regions so that the worst expected loss is least, over all distributions within a Wasserstein
 * ball around the samples. A radius of 0 is plain stochastic programming (SP).
 *
 * @param budget infinite for no limit
 * @param order 1 for the L1 norm, as in the paper, or 2 for the Euclidean norm
 */
public record Problem(List<Need> needs, double budget, double radius, int order, boolean wholeUnits) {
    public Problem {
        needs = List.copyOf(needs);
        if (!(budget >= 0 && radius >= 0 && Double.isFinite(radius)) || (order != 1 && order != 2)) {
            throw new IllegalArgumentException(
                    "Not a problem: budget " + budget + ", radius " + radius + ", order " + order);
        }
    }

    public Problem withBudget(double newBudget) {
        return new Problem(needs, newBudget, radius, order, wholeUnits);
    }

    public Problem withRadius(double newRadius) {
        return new Problem(needs, budget, newRadius, order, wholeUnits);
    }

    /** Why no plan keeps to the limits, if none does. Solvers refuse such a problem. */
    public Optional<Obstacle> obstacle() {
        return Obstacle.find(needs.stream().map(Need::terms).toList(), budget, wholeUnits);
    }

    /** What the regions' minimums come to. */
    public double leastTotal() {
        double total = 0;
        for (Need need : needs) {
            total += need.terms().least(wholeUnits);
        }
        return total;
    }

    /** The worst expected loss of any plan, optimal or not. */
    public double worstCaseCost(double... amounts) {
        PriceSearch.Bracket price = PriceSearch.find(this, dual -> dual.transportAgainst(amounts));
        return new Dual(this, price.high()).value(amounts);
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
        // Only a minimum can stand in the way, and most problems have none.
        if (leastTotal() > 0) {
            obstacle().ifPresent(obstacle -> {
                throw new IllegalArgumentException("No plan keeps to the limits: " + obstacle);
            });
        }
    }

    Problem listed() {
        return new Problem(needs.stream().map(Need::listed).toList(), budget, radius, order, wholeUnits);
    }
}
