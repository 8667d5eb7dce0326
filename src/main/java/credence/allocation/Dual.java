package credence.allocation;

import java.util.function.IntToDoubleFunction;

/**
 * A problem at a fixed transport price λ, where it falls apart into one piecewise linear cost a region.
 *
 * <p>An adversary may move each sample up or down, earning the cost of the miss and paying λ for each unit of
 * distance raised to the order. Each sample then acts as a certain demand at its <em>kink</em>, and kinks keep the order
 * of the samples. An infinite price means that nothing moves.
 *
 * <p>For radius ε, order p and N samples ξ in each region, the worst expected loss of a plan x is the least over λ ≥ 0 of
 *
 * <pre>
 * λ·εᵖ + Σ regions (1/N) Σ samples max(cu·(ξ − x) + up, co·(x − ξ) + down)
 * </pre>
 *
 * <p>Here up is the most of cu·d − λ·dᵖ over the distances d that the support allows above ξ, and down likewise with co.
 * The two sides meet at the kink, ξ + (up − down)/(cu + co). With order 1 this is Theorem 1 of Guo, Zhou, Jiang, Yang and
 * Shen, with its multipliers solved for.
 */
record Dual(Problem problem, double price) {
    /** How far a sample goes towards a miss that costs {@code cost} a unit, when it has {@code room} to go. */
    double move(double cost, double room) {
        if (problem.order() == 1) {
            return cost > price ? room : 0;
        }
        return cost == 0 ? 0 : Math.min(room, cost / (2 * price));
    }

    double moveUp(Terms terms, double sample) {
        return move(terms.unmetCost(), terms.maxDemand() - sample);
    }

    double moveDown(Terms terms, double sample) {
        return move(terms.surplusCost(), sample - terms.minDemand());
    }

    /** The plan at which a sample's move up and its move down are equally costly. */
    double kink(Need need, int rank) {
        Terms terms = need.terms();
        double sample = need.sample(rank);
        double pull = gainUp(terms, sample) - gainDown(terms, sample);
        return pull == 0 ? sample : Math.max(0, sample + pull / (terms.unmetCost() + terms.surplusCost()));
    }

    /** How many of a region's kinks are at or below an amount. */
    int kinksUpTo(Need need, double amount) {
        int low = 0;
        int high = need.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (kink(need, middle) <= amount) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** An upper bound on a plan's worst expected loss, which is tight at the best price. */
    double value(double[] amounts) {
        double total = Double.isInfinite(price) ? 0 : price * problem.allowance();
        for (int region = 0; region < amounts.length; region++) {
            Need need = problem.needs().get(region);
            Terms terms = need.terms();
            double sum = 0;
            for (int rank = 0; rank < need.size(); rank++) {
                double sample = need.sample(rank);
                double up = terms.unmetCost() * (sample - amounts[region]) + gainUp(terms, sample);
                double down = terms.surplusCost() * (amounts[region] - sample) + gainDown(terms, sample);
                sum += up > down ? up : down;
            }
            total += sum / need.size();
        }
        return total;
    }

    /** The {@link #value} of a plan, and the cost of its moves. */
    double cost(Allocation plan) {
        return value(plan.amounts()) + plan.movingCost();
    }

    /** The transport that the adversary buys against a fixed plan: samples whose kink is above it go up. */
    double transportAgainst(double[] amounts) {
        double total = 0;
        for (int region = 0; region < amounts.length; region++) {
            Need need = problem.needs().get(region);
            total += transport(need, kinksUpTo(need, amounts[region]));
        }
        return total;
    }

    /**
     * The transport bought against the best plan at this price. That plan sits on a kink, whose sample is split so
     * that each region's marginal saving is its shadow price, unless a bound holds the plan elsewhere.
     */
    double transportAgainstBestPlan(IntToDoubleFunction shadowPrice) {
        double total = 0;
        for (int region = 0; region < problem.needs().size(); region++) {
            Need need = problem.needs().get(region);
            Terms terms = need.terms();
            double shareDown =
                    (terms.unmetCost() - shadowPrice.applyAsDouble(region)) / (terms.unmetCost() + terms.surplusCost());
            double down = Math.max(0, Math.min(1, shareDown)) * need.size();
            if (terms.atLeast() > 0) {
                down = Math.max(down, kinksUpTo(need, Math.nextDown(terms.least(problem.wholeUnits()))));
            }
            if (Double.isFinite(terms.atMost())) {
                down = Math.min(down, kinksUpTo(need, terms.most(problem.wholeUnits())));
            }
            total += transport(need, down);
        }
        return total;
    }

    /** The transport when the lowest {@code down} samples go down and the rest up; one may be split. */
    private double transport(Need need, double down) {
        Terms terms = need.terms();
        int whole = Math.min(need.size(), (int) down);
        double sum = 0;
        for (int rank = 0; rank < whole; rank++) {
            sum += distance(moveDown(terms, need.sample(rank)));
        }
        for (int rank = whole + 1; rank < need.size(); rank++) {
            sum += distance(moveUp(terms, need.sample(rank)));
        }
        if (whole < need.size()) {
            double split = need.sample(whole);
            sum += (down - whole) * distance(moveDown(terms, split))
                    + (whole + 1 - down) * distance(moveUp(terms, split));
        }
        return sum / need.size();
    }

    private double gainUp(Terms terms, double sample) {
        return gain(terms.unmetCost(), moveUp(terms, sample));
    }

    private double gainDown(Terms terms, double sample) {
        return gain(terms.surplusCost(), moveDown(terms, sample));
    }

    private double gain(double cost, double move) {
        return move == 0 ? 0 : cost * move - price * distance(move);
    }

    private double distance(double move) {
        return problem.order() == 1 ? move : move * move;
    }
}
