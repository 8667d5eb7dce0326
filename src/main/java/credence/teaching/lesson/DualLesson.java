package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.SURPLUS_COST;
import static credence.teaching.lesson.Classroom.UNMET_COST;
import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.curve;
import static credence.teaching.lesson.Classroom.dot;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Need;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Ink;
import credence.chart.LineFigure;
import credence.chart.Mark;
import credence.chart.Scale;
import credence.chart.Series;
import credence.chart.Series.Style;
import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Formula;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.chart.lesson.Question;
import credence.scenario.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The dual of the worst case: a price on moving probability, and from it the paper's linear programme. */
final class DualLesson implements Lesson {
    static final Dial PRICE = Classroom.slider(
            "Price λ",
            "What the adversary pays for each unit of probability times distance",
            0,
            6000,
            50,
            3000,
            Classroom::money);
    static final Dial RADIUS = Classroom.slider(
            "Radius ε, of order 1",
            "How much probability times distance the adversary may move",
            1,
            30,
            1,
            8,
            Numbers::amount);
    static final Dial PLAN =
            Classroom.slider("Your plan", "The plan whose worst case is wanted", 150, 200, 1, 170, Classroom::units);
    static final Need NEED = Need.of(new Terms("Region", UNMET_COST, SURPLUS_COST, 100, 200), 120, 140, 150, 160, 180);

    private static final double ROUNDING = 1e-6;
    private static final double MOST_COST = 260_000;

    @Override
    public String name() {
        return "The dual";
    }

    @Override
    public String title() {
        return "The price of moving probability";
    }

    @Override
    public String introduction() {
        return "A worst case ranges over endless distributions. So drop the radius, pay the adversary λε, and charge it λ for each unit of probability times distance. Each sample then moves or stays by itself, and what they earn bounds the worst case. The least bound is exact.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(PRICE, RADIUS, PLAN);
    }

    @Override
    public Question question() {
        return new Question(
                "The radius grows from 8 to 28. What happens to the price that gives the least bound?",
                List.of("It falls", "It stays the same", "It rises"),
                0,
                "The best moves are bought first, so a larger radius reaches poorer ones, and λ is what the last one earns. Each sample earns the highest of a few lines in λ and the plan, so the least bound over both is the paper's linear programme (LP).",
                Dials.START.with(RADIUS, 28).with(PRICE, 2000));
    }

    @Override
    public String task() {
        return "Lower the bound with the plan and the price. Show the mathematics: can you beat the LP?";
    }

    @Override
    public Picture draw(Dials dials) {
        double radius = dials.get(RADIUS);
        PricedMoves moves = new PricedMoves(NEED, dials.get(PLAN), dials.get(PRICE));
        double worst = alone(NEED, radius, 1).worstCaseCost(moves.plan());
        double gap = moves.bound(radius) - worst;
        String verdict = gap < ROUNDING
                ? "is the worst case itself: this price is best."
                        + (moves.transport() < radius - ROUNDING
                                ? " A move that just breaks even takes up the rest."
                                : "")
                : "is " + money(gap) + " above the worst case: " + (moves.transport() > radius ? "raise" : "lower")
                        + " the price.";
        return new Picture(
                List.of(earnings(moves), bounds(moves, radius, worst)),
                "At " + money(moves.price()) + " the adversary moves " + Numbers.amount(moves.transport())
                        + ", against a radius of " + units(radius) + ". The bound of " + money(moves.bound(radius))
                        + " " + verdict,
                mathematics(moves, radius, worst));
    }

    private static Figure earnings(PricedMoves moves) {
        Terms terms = NEED.terms();
        DoubleUnaryOperator loss = demand -> terms.loss(moves.plan(), demand);
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Moment(terms.minDemand(), "Floor", Ink.EQUAL),
                new Mark.Moment(terms.maxDemand(), "Cap", Ink.EQUAL)));
        for (int rank = 0; rank < NEED.size(); rank++) {
            double from = NEED.sample(rank);
            double to = moves.destination(rank);
            if (to != from) {
                marks.add(new Mark.Arrow(
                        from, loss.applyAsDouble(from), to, loss.applyAsDouble(to), Ink.series(to > from ? 1 : 0)));
            }
        }
        double[] corners = {terms.minDemand(), moves.plan(), terms.maxDemand()};
        return new LineFigure(
                new Heading("Who moves", "A sample goes where its arrow is steeper than λ"),
                Scale.plain("Demand").between(terms.minDemand() - 5, terms.maxDemand() + 5),
                moneyScale("Loss").between(-5000, 1.2 * Math.max(150_000, loss.applyAsDouble(terms.maxDemand()))),
                List.of(
                        Series.of(
                                "Loss",
                                Ink.EQUAL,
                                Style.BOLD,
                                corners.length,
                                corner -> corners[corner],
                                corner -> loss.applyAsDouble(corners[corner])),
                        Series.of(
                                "Samples",
                                Ink.TRUTH,
                                Style.POINTS,
                                NEED.size(),
                                NEED::sample,
                                rank -> loss.applyAsDouble(NEED.sample(rank)))),
                marks);
    }

    private static Figure bounds(PricedMoves now, double radius, double worst) {
        return new LineFigure(
                new Heading("The bound at each price", "It touches the worst case, and never goes under"),
                moneyScale(PRICE.label()).between(0, PRICE.most()),
                moneyScale("Cost").between(0, MOST_COST),
                List.of(
                        curve(
                                "Bound",
                                Ink.LEARNED,
                                Style.BOLD,
                                0,
                                PRICE.most(),
                                price -> new PricedMoves(NEED, now.plan(), price).bound(radius)),
                        curve("Worst case", Ink.series(1), Style.DASHED, 0, PRICE.most(), price -> worst),
                        dot("Now", Ink.LEARNED, now.price(), now.bound(radius))),
                List.of(new Mark.Moment(now.price(), "", Ink.TRUTH)));
    }

    private static List<Formula> mathematics(PricedMoves moves, double radius, double worst) {
        Solution best = Solver.lp().solve(alone(NEED, radius, 1));
        return List.of(
                Formulas.loss(NEED.terms()),
                Formula.of(
                        "Worst case",
                        "Over the distributions Q that a transport π of the N samples reaches within ε.",
                        "\\sup_Q \\left\\{ \\mathbb{E}_Q \\, \\ell(#,\\xi) \\; : \\; \\min_{\\pi} \\mathbb{E}_{\\pi} |\\xi-\\hat\\xi| \\le \\varepsilon = # \\right\\} = #",
                        units(moves.plan()),
                        units(radius),
                        money(worst)),
                Formula.of(
                        "Each sample alone",
                        "Its best demand from the floor a to the cap b.",
                        "s_i = \\max_{a \\le \\xi \\le b} \\left[ \\ell(x,\\xi) - \\lambda |\\xi-\\hat\\xi_i| \\right] = #, #, #, #, #",
                        IntStream.range(0, NEED.size())
                                .mapToObj(rank -> money(moves.earning(rank)))
                                .toArray(String[]::new)),
                Formula.of(
                        "Dual",
                        "Equal to it at the best λ.",
                        "\\lambda\\varepsilon + \\textstyle\\frac1N \\sum_i s_i = # \\times # + # = # \\; \\ge \\; #",
                        money(moves.price()),
                        units(radius),
                        money(moves.bound(0)),
                        money(moves.bound(radius)),
                        money(worst)),
                Formula.of(
                        "The paper's LP",
                        "Its Theorem 1. The multipliers γ of the cap and the floor stand in for each maximum.",
                        "\\begin{array}{l} \\displaystyle \\min_{x, \\lambda, s, \\gamma \\ge 0} \\; \\lambda\\varepsilon + \\textstyle\\frac1N \\sum_i s_i = # \\quad \\text{at } x = #"
                                + " \\\\ s_i \\ge c^u(\\hat\\xi_i - x) + \\gamma_i^+ (b - \\hat\\xi_i), \\quad \\gamma_i^+ \\ge c^u - \\lambda"
                                + " \\\\ s_i \\ge c^o(x - \\hat\\xi_i) + \\gamma_i^- (\\hat\\xi_i - a), \\quad \\gamma_i^- \\ge c^o - \\lambda \\end{array}",
                        money(best.objective()),
                        Numbers.amount(best.allocation().amount(0))));
    }
}
