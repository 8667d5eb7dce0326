package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Need;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.chart.lesson.Formula;
import credence.scenario.Numbers;
import java.util.List;

/** The formulas that several lessons show, for one region. */
final class Formulas {
    /** The step in the allowance εᵖ over which λ is read as a slope. */
    private static final double STEP = 1e-5;

    private Formulas() {}

    static Formula loss(Terms terms) {
        return Formula.of(
                "Loss",
                "Of sending x when demand is ξ: " + money(terms.unmetCost()) + " a unit short, and "
                        + money(terms.surplusCost()) + " a unit over.",
                "\\ell(x,\\xi) = c^u(\\xi-x)^+ + c^o(x-\\xi)^+, \\quad c^u = #, \\; c^o = #",
                money(terms.unmetCost()),
                money(terms.surplusCost()));
    }

    /** The loss, the distance, the objective and the dual of the best plan within a Wasserstein ball. */
    static List<Formula> ball(Need need, double radius, int order) {
        Solution best = Solver.exact().solve(alone(need, radius, order));
        return List.of(
                loss(need.terms()), distance(need, radius, order), objective(best), dual(need, radius, order, best));
    }

    static Formula distance(Need need, double radius, int order) {
        String mean = order == 1
                ? "\\min_{\\pi} \\mathbb{E}_{\\pi} |\\xi-\\hat\\xi|"
                : "\\min_{\\pi} \\sqrt{\\mathbb{E}_{\\pi} (\\xi-\\hat\\xi)^2}";
        return Formula.of(
                "Distance, of order " + order,
                "The cheapest transport π from the N samples to a distribution Q.",
                "W_" + order + "(Q,\\hat P_N) = " + mean + " \\le \\varepsilon = #, \\quad N = #",
                Numbers.amount(radius),
                units(need.size()));
    }

    static Formula objective(Solution best) {
        return Formula.of(
                "Objective",
                "The plan whose worst case in the set is least.",
                "\\min_{x \\ge 0} \\; \\sup_{Q} \\; \\mathbb{E}_Q \\, \\ell(x,\\xi) = # \\quad \\text{at } x = #",
                money(best.objective()),
                Numbers.amount(best.allocation().amount(0)));
    }

    /** λ is the slope of the plan's worst case in the allowance, so it comes from the solver and is not worked out again. */
    static Formula dual(Need need, double radius, int order, Solution best) {
        String power = order == 1 ? "" : "^2";
        Terms terms = need.terms();
        String support = Double.isFinite(terms.maxDemand())
                ? units(terms.minDemand()) + " \\le \\xi \\le " + units(terms.maxDemand())
                : "\\xi \\ge 0";
        String bound = "\\begin{array}{l} \\displaystyle \\inf_{\\lambda \\ge 0} \\; \\lambda\\varepsilon" + power
                + " + \\frac1N \\sum_{i=1}^N \\; \\sup_{" + support
                + "} \\left[ \\ell(x,\\xi) - \\lambda |\\xi-\\hat\\xi_i|" + power + " \\right] \\\\ \\quad = ";
        if (radius == 0) {
            return Formula.of(
                    "Dual",
                    "With no radius a high price λ costs nothing, so no sample moves.",
                    bound + "0 + # \\end{array}",
                    money(best.objective()));
        }
        double allowance = Math.pow(radius, order);
        double plan = best.allocation().amount(0);
        double price =
                (alone(need, Math.pow(allowance + STEP, 1.0 / order), order).worstCaseCost(plan)
                                - alone(need, radius, order).worstCaseCost(plan))
                        / STEP;
        return Formula.of(
                "Dual",
                "The same worst case, with a price λ on moving probability.",
                bound + "# \\times #" + power + " + # = # \\end{array}",
                money(price),
                Numbers.amount(radius),
                money(best.objective() - price * allowance),
                money(best.objective()));
    }
}
