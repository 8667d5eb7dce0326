package credence.allocation;

import java.util.Arrays;
import java.util.List;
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
 * Shen, with its multipliers solved for. In a scaled ball, a region pays λ over its scale.
 */
final class Dual {
    private final Problem problem;
    private final double price;
    private final List<DualCurve> curves;

    Dual(Problem problem, double price) {
        this.problem = problem;
        this.price = price;
        Wasserstein ball = problem.ball();
        DualCurve[] all = new DualCurve[problem.needs().size()];
        Arrays.setAll(all, k -> new DualCurve(problem.needs().get(k), ball.order(), ball.scale(k), price));
        this.curves = Arrays.asList(all);
    }

    double price() {
        return price;
    }

    List<DualCurve> curves() {
        return curves;
    }

    /** An upper bound on a plan's worst expected loss, which is tight at the best price. */
    double value(double[] amounts) {
        double total = Double.isInfinite(price) ? 0 : price * problem.ball().allowance();
        for (int region = 0; region < amounts.length; region++) {
            total += curves.get(region).cost(amounts[region]);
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
            DualCurve curve = curves.get(region);
            total += curve.transport(curve.kinksUpTo(amounts[region]));
        }
        return total;
    }

    /**
     * The transport bought against the best plan at this price. That plan sits on a kink, whose sample is split so
     * that each region's marginal saving is its shadow price, unless a bound holds the plan elsewhere.
     */
    double transportAgainstBestPlan(IntToDoubleFunction shadowPrice) {
        double total = 0;
        for (int region = 0; region < curves.size(); region++) {
            DualCurve curve = curves.get(region);
            Terms terms = problem.needs().get(region).terms();
            double shareDown =
                    (terms.unmetCost() - shadowPrice.applyAsDouble(region)) / (terms.unmetCost() + terms.surplusCost());
            double down = Math.max(0, Math.min(1, shareDown)) * curve.kinks();
            if (terms.atLeast() > 0) {
                down = Math.max(down, curve.kinksUpTo(Math.nextDown(terms.least(problem.wholeUnits()))));
            }
            if (Double.isFinite(terms.atMost())) {
                down = Math.min(down, curve.kinksUpTo(terms.most(problem.wholeUnits())));
            }
            total += curve.transport(down);
        }
        return total;
    }
}
