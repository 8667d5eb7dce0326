package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.deviation;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.chart.lesson.Formula;
import credence.scenario.Numbers;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The definition and the dual of each ambiguity set, for one region. */
final class AmbiguityFormulas {
    private AmbiguityFormulas() {}

    static List<Formula> of(Problem problem, Solution best) {
        Need need = problem.needs().get(0);
        return switch (problem.ambiguity().kind()) {
            case WASSERSTEIN -> Formulas.ball(need, problem.radius(), problem.order());
            case MOMENT -> moment(need, best);
            case KL -> divergence(need, problem.radius(), best);
            case CVAR -> tail(need, problem.radius(), best);
            case BOX -> box(need, best);
        };
    }

    private static List<Formula> moment(Need need, Solution best) {
        return List.of(
                Formulas.loss(need.terms()),
                Formula.of(
                        "Set",
                        "Two moments, and no distance.",
                        "\\xi \\ge 0, \\quad \\mathbb{E}_Q \\, \\xi = \\mu = #, \\quad \\mathrm{Var}_Q \\, \\xi = \\sigma^2 = #^2",
                        Numbers.amount(StatUtils.mean(need.samples())),
                        Numbers.amount(deviation(need))),
                Formulas.objective(best),
                Formula.of(
                        "Dual",
                        "The cheapest parabola above the loss. It touches at the two worst demands.",
                        "\\min_{a,b,c} \\left\\{ a + b\\mu + c(\\mu^2+\\sigma^2) \\; : \\; a + b\\xi + c\\xi^2 \\ge \\ell(x,\\xi) \\right\\}"),
                Formula.of(
                        "Scarf's rule",
                        "The plan and its worst case.",
                        "x = \\mu + \\sigma \\, \\frac{c^u - c^o}{2\\sqrt{c^u c^o}} = #, \\qquad \\sigma \\sqrt{c^u c^o} = #",
                        Numbers.amount(best.allocation().amount(0)),
                        money(best.objective())));
    }

    private static List<Formula> divergence(Need need, double radius, Solution best) {
        return List.of(
                Formulas.loss(need.terms()),
                Formula.of(
                        "Distance",
                        "The Kullback–Leibler divergence of weights q on the samples.",
                        "\\sum_{i=1}^N q_i \\ln (N q_i) \\le r = #, \\quad N = #",
                        Numbers.amount(radius),
                        units(need.size())),
                Formulas.objective(best),
                Formula.of(
                        "Dual",
                        "The worst weights grow as the exponential of the loss over λ.",
                        "\\inf_{\\lambda > 0} \\; # \\, \\lambda + \\lambda \\ln \\left( \\frac1N \\sum_{i=1}^N e^{\\ell(x,\\hat\\xi_i)/\\lambda} \\right) = #",
                        Numbers.amount(radius),
                        money(best.objective())));
    }

    private static List<Formula> tail(Need need, double radius, Solution best) {
        return List.of(
                Formulas.loss(need.terms()),
                Formula.of(
                        "Set",
                        "Weights q on the samples, each with a limit.",
                        "\\sum_{i=1}^N q_i = 1, \\quad 0 \\le q_i \\le \\frac{1+r}{N} = \\frac{1+#}{#}",
                        Numbers.amount(radius),
                        units(need.size())),
                Formulas.objective(best),
                Formula.of(
                        "Dual",
                        "The conditional value at risk: the mean of the worst " + Numbers.percent(1 / (1 + radius))
                                + " of the losses.",
                        "\\min_{\\eta} \\; \\eta + \\frac{1+#}{N} \\sum_{i=1}^N \\left( \\ell(x,\\hat\\xi_i) - \\eta \\right)^+ = #",
                        Numbers.amount(radius),
                        money(best.objective())));
    }

    private static List<Formula> box(Need need, Solution best) {
        String low = units(need.sample(0));
        String high = units(need.sample(need.size() - 1));
        return List.of(
                Formulas.loss(need.terms()),
                Formula.of("Set", "The samples' range, and no distance.", "Q(# \\le \\xi \\le #) = 1", low, high),
                Formulas.objective(best),
                Formula.of(
                        "Dual",
                        "The loss is convex, so only the ends matter.",
                        "\\min_{s} \\left\\{ s \\; : \\; s \\ge \\ell(x,#), \\; s \\ge \\ell(x,#) \\right\\} = #",
                        low,
                        high,
                        money(best.objective())));
    }
}
