package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.curve;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Need;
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
import java.util.stream.DoubleStream;

/** A chance constraint, on the samples alone and within a ball. */
final class RiskLesson implements Lesson {
    static final Dial RISK = Classroom.slider(
            "Promised risk α",
            "The chance of running short that the plan may have",
            0.02,
            0.3,
            0.01,
            0.1,
            Numbers::percent);
    static final Dial RADIUS = Classroom.slider(
            "Radius ε, of order 1",
            "The promise must hold for every distribution this near the samples",
            0,
            2,
            0.05,
            0,
            Numbers::amount);
    static final Dial SAMPLES =
            Classroom.slider("Samples", "How many past demands each repeat plans on", 10, 100, 5, 20, Classroom::units);

    private static final long SEED = 1;
    private static final double LEFT = 140;
    private static final double MOST_RISK = 0.5;
    private static final Ink SP = Ink.series(1);

    @Override
    public String name() {
        return "A risk promise";
    }

    @Override
    public String title() {
        return "A promise about risk";
    }

    @Override
    public String introduction() {
        return "Some plans have no price for a shortage, only a promise: run short at most one time in ten. That is a chance constraint. Stochastic programming (SP) sends the least that keeps it on the samples. With a ball, it must hold for every distribution within the radius.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(RISK, RADIUS, SAMPLES);
    }

    @Override
    public Question question() {
        return new Question(
                "SP covers 18 of its 20 samples. How often is its true risk within the promised 10%?",
                List.of("One time in three", "Two times in three", "Nine times in ten"),
                0,
                "The next demand is above the third largest of 20 with a mean chance of 3 in 21, or 14%. The ball keeps the plan so far above the highest samples that ε cannot carry more than 10% past it. That safety is paid for in units.",
                Dials.START.with(RADIUS, 1));
    }

    @Override
    public String task() {
        return "Keep ε at 1, and halve the promised risk. How much more must be sent?";
    }

    @Override
    public Picture draw(Dials dials) {
        List<Need> samples = Promises.samples((int) dials.get(SAMPLES), SEED);
        double risk = dials.get(RISK);
        double radius = dials.get(RADIUS);
        ChanceConstraint first = new ChanceConstraint(samples.get(0), radius);

        // At the opening setting the picture must not answer the question.
        if (radius == 0) {
            return new Picture(
                    List.of(risks(first, risk)),
                    "On these samples SP sends " + Numbers.amount(first.leastPlan(risk))
                            + ", the least that leaves at most " + Numbers.percent(risk)
                            + " of them short. Raise ε to add the ball, and to repeat this " + Promises.REPEATS
                            + " times.",
                    mathematics(first, risk));
        }
        return new Picture(
                List.of(risks(first, risk), promises(samples, radius, risk)),
                "Over all repeats, SP sends " + units(meanPlan(samples, 0, risk)) + " on average and keeps the promise "
                        + Numbers.percent(kept(samples, 0, risk)) + " of the time. The ball sends "
                        + units(meanPlan(samples, radius, risk)) + " on average and keeps it "
                        + Numbers.percent(kept(samples, radius, risk)) + " of the time.",
                mathematics(first, risk));
    }

    /** The share of repeats whose true risk is within the promise. */
    static double kept(List<Need> samples, double radius, double risk) {
        double enough = Promises.DEMAND.quantile(1 - risk);
        return (double) plans(samples, radius, risk)
                        .filter(plan -> plan >= enough)
                        .count()
                / samples.size();
    }

    static double meanPlan(List<Need> samples, double radius, double risk) {
        return plans(samples, radius, risk).average().orElseThrow();
    }

    private static DoubleStream plans(List<Need> samples, double radius, double risk) {
        return samples.stream().mapToDouble(need -> new ChanceConstraint(need, radius).leastPlan(risk));
    }

    private static Figure risks(ChanceConstraint ball, double risk) {
        double plan = ball.leastPlan(risk);
        double right = Math.max(240, plan + 10);
        List<Series> series = new ArrayList<>(List.of(
                curve("Truth", Ink.TRUTH, Style.DASHED, LEFT, right, Promises.DEMAND::chanceAbove),
                steps(ball.need(), right)));
        if (ball.radius() > 0) {
            series.add(curve("Ball", Ink.LEARNED, Style.BOLD, LEFT, right, ball::worstRisk));
        }
        return new LineFigure(
                new Heading("Each plan's risk", ball.radius() > 0 ? "In the first repeat" : ""),
                Scale.plain("Plan").between(LEFT, right),
                Scale.of("Chance of running short", Numbers::percent).between(0, MOST_RISK),
                series,
                List.of(
                        new Mark.Level(risk, "Promise", Ink.TRUTH),
                        new Mark.Moment(plan, "Plan", ball.radius() > 0 ? Ink.LEARNED : SP)));
    }

    /** The share of samples above each plan: two corners at every sample. */
    private static Series steps(Need need, double right) {
        int corners = 2 * need.size();
        return Series.of(
                "Samples",
                SP,
                Style.BOLD,
                corners + 1,
                corner -> corner < corners ? need.sample(corner / 2) : Math.max(right, need.sample(need.size() - 1)),
                corner -> 1 - Math.ceil(corner / 2.0) / need.size());
    }

    private static Figure promises(List<Need> samples, double radius, double risk) {
        return new LineFigure(
                new Heading("How often the promise holds", "In " + Promises.REPEATS + " repeats"),
                Scale.plain("Radius ε").between(-0.05, 1.02 * RADIUS.most()),
                Scale.of("True risk within the promise", Numbers::percent).between(0, 1.04),
                List.of(
                        curve(
                                        "Every radius",
                                        Ink.EQUAL,
                                        Style.BOLD,
                                        0,
                                        RADIUS.most(),
                                        each -> kept(samples, each, risk))
                                .unlisted(),
                        Series.of("SP", SP, Style.POINTS, 1, point -> 0, point -> kept(samples, 0, risk)),
                        Series.of(
                                "Ball",
                                Ink.LEARNED,
                                Style.POINTS,
                                1,
                                point -> radius,
                                point -> kept(samples, radius, risk))),
                List.of(new Mark.Moment(radius, "", Ink.TRUTH)));
    }

    private static List<Formula> mathematics(ChanceConstraint ball, double risk) {
        Need need = ball.need();
        double plan = ball.leastPlan(risk);
        return List.of(
                Formulas.distance(need, ball.radius(), 1),
                Formula.of(
                        "Objective",
                        "The least plan x that demand ξ passes with a chance of at most α, on one set of samples.",
                        "\\min \\left\\{ x \\; : \\; \\sup_Q \\; Q(\\xi > x) \\le \\alpha = # \\right\\} = #",
                        Numbers.percent(risk),
                        Numbers.amount(plan)),
                ball.radius() == 0
                        ? Formula.of(
                                "With no radius",
                                "The worst case is a count of the samples.",
                                "\\frac1N \\sum_{i=1}^N \\mathbf{1}[\\hat\\xi_i > x] = #",
                                Numbers.percent(ball.worstRisk(plan)))
                        : Formula.of(
                                "Dual",
                                "At a price λ, the samples within 1/λ of the plan are worth carrying past it.",
                                "\\inf_{\\lambda \\ge 0} \\; # \\, \\lambda + \\frac1N \\sum_{i=1}^N \\left( 1 - \\lambda (x - \\hat\\xi_i)^+ \\right)^+ = #",
                                Numbers.amount(ball.radius()),
                                Numbers.percent(ball.worstRisk(plan))),
                Formula.of(
                        "Real risk",
                        "Of that plan, under the true distribution. Φ is the standard Normal distribution function.",
                        "\\Pr(\\xi > x) = 1 - \\Phi\\left(\\frac{# - #}{#}\\right) = #",
                        Numbers.amount(plan),
                        units(Promises.DEMAND.mean()),
                        units(Promises.DEMAND.sd()),
                        Numbers.percent(Promises.DEMAND.chanceAbove(plan))));
    }
}
