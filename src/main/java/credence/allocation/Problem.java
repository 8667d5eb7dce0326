package credence.allocation;

import java.util.List;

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

    /** The worst expected loss of any plan, optimal or not. */
    public double worstCaseCost(double... amounts) {
        PriceSearch.Bracket price = PriceSearch.find(this, dual -> dual.transportAgainst(amounts));
        return new Dual(this, price.high()).value(amounts);
    }

    /** The most transport that the ball allows: the radius raised to the order. */
    double allowance() {
        return order == 1 ? radius : radius * radius;
    }

    Problem listed() {
        return new Problem(needs.stream().map(Need::listed).toList(), budget, radius, order, wholeUnits);
    }
}
