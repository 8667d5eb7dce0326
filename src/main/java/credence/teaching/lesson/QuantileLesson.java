package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.bestPlan;
import static credence.teaching.lesson.Classroom.curve;
import static credence.teaching.lesson.Classroom.density;
import static credence.teaching.lesson.Classroom.densityScale;
import static credence.teaching.lesson.Classroom.dot;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;
import static credence.teaching.lesson.Classroom.terms;
import static credence.teaching.lesson.Classroom.units;
import static credence.teaching.lesson.Classroom.whole;

import credence.allocation.Need;
import credence.allocation.Terms;
import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Ink;
import credence.chart.LineFigure;
import credence.chart.Mark;
import credence.chart.Scale;
import credence.chart.Series.Style;
import credence.chart.lesson.Dial;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Formula;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.chart.lesson.Question;
import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Numbers;
import java.util.List;

/** One region, two costs. */
final class QuantileLesson implements Lesson {
    static final Dial UNMET = Classroom.slider(
            Input.UNMET_COST.label(),
            "What each unit of demand that goes unmet costs, cᵘ",
            500,
            10_000,
            500,
            1000,
            Classroom::money);
    static final Dial SURPLUS = Classroom.slider(
            Input.SURPLUS_COST.label(),
            "What each unit that is sent and not needed costs, cᵒ",
            500,
            10_000,
            500,
            1000,
            Classroom::money);
    static final Dial PLAN = Classroom.slider(
            "Your plan", "The units that you send before demand is known", 100, 200, 1, 130, Classroom::units);
    static final Normal DEMAND = new Normal(150, 25);

    private static final double LEFT = 70;
    /** The mean is just right of the middle, so that its label goes to the left, away from a best plan above it. */
    private static final double RIGHT = 228;

    private static final Ink OVER = Ink.series(0);
    private static final Ink SHORT = Ink.series(1);

    @Override
    public String name() {
        return "Two costs";
    }

    @Override
    public String title() {
        return "One region, two costs";
    }

    @Override
    public String introduction() {
        return "You send crews before you know how many a fire needs. Demand averages 150. Each unit short has a cost, and so"
                + " has each unit over. One more unit pays while the chance of needing it, times the first cost, is above"
                + " the chance of wasting it, times the second.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(PLAN, UNMET, SURPLUS);
    }

    @Override
    public Question question() {
        return new Question(
                "Let a unit short cost five times a unit over. How often does the best plan run short?",
                List.of("Never", "One time in six", "One time in five", "Half the time"),
                1,
                "The last unit breaks even when being over is five times as likely as being short, so the plan runs short one time in"
                        + " six. The best plan is the quantile cᵘ/(cᵘ+cᵒ) of demand, which here is the mean only when the costs are equal.",
                Dials.START.with(UNMET, 5000).with(PLAN, 174));
    }

    @Override
    public String task() {
        return "Make a unit over the dearer one, and find the best plan again. Which side of the mean is it on?";
    }

    @Override
    public Picture draw(Dials dials) {
        Need need = whole(terms("Region", dials.get(UNMET), dials.get(SURPLUS)), DEMAND);
        double best = bestPlan(need);
        double plan = dials.get(PLAN);
        String other = Math.abs(plan - best) > 0.5
                ? " The best, " + units(best) + ", " + account(need, best)
                : plan == DEMAND.mean()
                        ? " It is the best, and the mean."
                        : " It is the best. The mean " + account(need, DEMAND.mean());
        return new Picture(
                List.of(demand(plan, best), losses(need, plan, best)),
                "Your plan of " + units(plan) + " " + account(need, plan) + other,
                mathematics(need, plan, best));
    }

    private static List<Formula> mathematics(Need need, double plan, double best) {
        Terms terms = need.terms();
        return List.of(
                Formulas.loss(terms),
                Formula.of(
                        "Objective",
                        "The expected loss. The distribution is known, so there is no ball.",
                        "L(x) = \\mathbb{E} \\, \\ell(x,\\xi), \\quad \\xi \\sim \\mathcal{N}(#, #^2), \\quad L(#) = #",
                        units(DEMAND.mean()),
                        units(DEMAND.sd()),
                        units(plan),
                        money(expectedLoss(need, plan))),
                Formula.of(
                        "One more unit",
                        "What it adds to the loss at your plan. F is the chance that demand is covered.",
                        "L'(x) = c^o F(x) - c^u \\left(1-F(x)\\right) = # \\quad \\text{at } F(#) = #",
                        money(terms.surplusCost()
                                - (terms.unmetCost() + terms.surplusCost()) * DEMAND.chanceAbove(plan)),
                        units(plan),
                        Numbers.percent(1 - DEMAND.chanceAbove(plan))),
                Formula.of(
                        "Best plan",
                        "Where that slope is 0.",
                        "x^* = F^{-1}\\left(\\frac{c^u}{c^u+c^o}\\right) = F^{-1}(#) = #, \\quad L(x^*) = #",
                        Numbers.percent(terms.serviceLevel()),
                        units(best),
                        money(expectedLoss(need, best))));
    }

    private static String account(Need need, double plan) {
        return "runs short " + Numbers.percent(DEMAND.chanceAbove(plan)) + " of the time and loses "
                + money(expectedLoss(need, plan)) + " on average.";
    }

    private static Figure demand(double plan, double best) {
        double chanceShort = DEMAND.chanceAbove(plan);
        return new LineFigure(
                new Heading("Demand, split at your plan", ""),
                Scale.plain("Demand").between(LEFT, RIGHT),
                densityScale(0.019),
                List.of(
                        density("Over " + Numbers.percent(1 - chanceShort), OVER, Style.AREA, LEFT, plan, DEMAND),
                        density("Short " + Numbers.percent(chanceShort), SHORT, Style.AREA, plan, RIGHT, DEMAND)),
                List.of(new Mark.Moment(DEMAND.mean(), "Mean", Ink.EQUAL), new Mark.Moment(best, "Best", Ink.LEARNED)));
    }

    private static Figure losses(Need need, double plan, double best) {
        double from = PLAN.least();
        double to = PLAN.most();
        Need over = whole(terms("Over", 0, need.terms().surplusCost()), DEMAND);
        Need under = whole(terms("Short", need.terms().unmetCost(), 0), DEMAND);
        return new LineFigure(
                new Heading("Expected loss of each plan", ""),
                Scale.plain("Plan").between(from, to),
                moneyScale("Expected loss")
                        .between(0, 1.15 * Math.max(expectedLoss(need, from), expectedLoss(need, to))),
                List.of(
                        curve("Over", OVER, Style.DASHED, from, to, amount -> expectedLoss(over, amount)),
                        curve("Short", SHORT, Style.DASHED, from, to, amount -> expectedLoss(under, amount)),
                        curve("Total", Ink.LEARNED, Style.BOLD, from, to, amount -> expectedLoss(need, amount)),
                        dot("Best plan", Ink.LEARNED, best, expectedLoss(need, best)),
                        dot("Your plan", Ink.TRUTH, plan, expectedLoss(need, plan))),
                List.of(new Mark.Moment(plan, "Yours", Ink.TRUTH), new Mark.Moment(best, "Best", Ink.LEARNED)));
    }
}
