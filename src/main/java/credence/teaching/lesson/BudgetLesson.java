package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.SURPLUS_COST;
import static credence.teaching.lesson.Classroom.UNMET_COST;
import static credence.teaching.lesson.Classroom.curve;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;
import static credence.teaching.lesson.Classroom.terms;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Allocation;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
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
import credence.forecast.Draws;
import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Sharing a tight budget. */
final class BudgetLesson implements Lesson {
    static final Dial BUDGET = Classroom.slider(
            Input.BUDGET.label(), "The units that the three regions share", 0, 600, 5, 450, Classroom::units);
    static final Dial SOUTH = Classroom.slider(
            "Cost per unit short in South", "North and Central stay at $5k", 1000, 8000, 250, 5000, Classroom::money);

    private static final List<String> REGIONS = List.of("North", "Central", "South");
    private static final List<Normal> DEMANDS = List.of(new Normal(100, 20), new Normal(150, 20), new Normal(200, 20));
    private static final Draws DRAWS = Draws.stratified(200);
    private static final double MOST_SENT = 260;

    /** The first two inks are the drone's and the satellite's. */
    private static final int FIRST_INK = 2;

    @Override
    public String name() {
        return "Tight budget";
    }

    @Override
    public String title() {
        return "Sharing a tight budget";
    }

    @Override
    public String introduction() {
        return "Three regions expect 100, 150 and 200. A further unit saves less as it grows less likely to be needed. The best"
                + " plan spends on the largest savings first, until all regions that are served save the same. That saving is"
                + " the shadow price: what one more unit is worth.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(BUDGET, SOUTH);
    }

    @Override
    public Question question() {
        return new Question(
                "Cut the budget to 150, and let a unit short cost 10% more in South. What does South get?",
                List.of("A third", "Its fair share, and 10% more", "All of it"),
                2,
                "Each of those units is almost sure to be needed anywhere, so the highest cost wins them all. At equal costs"
                        + " they tie: an LP may then starve any region, and Credence shares them in proportion.",
                Dials.START.with(BUDGET, 150).with(SOUTH, 5500));
    }

    @Override
    public String task() {
        return "Set South back to $5k for a tie. Then raise the budget until the shadow price is 0.";
    }

    @Override
    public Picture draw(Dials dials) {
        Problem problem = problem(dials);
        Allocation plan = Solver.exact().allocate(problem);
        List<String> amounts = IntStream.range(0, REGIONS.size())
                .mapToObj(region -> REGIONS.get(region) + " " + units(plan.amount(region)))
                .toList();
        return new Picture(
                List.of(savings(problem, plan), shares(problem)),
                "Send " + Words.list(amounts) + ". " + worth(problem, plan),
                mathematics(problem, plan));
    }

    private static List<Formula> mathematics(Problem problem, Allocation plan) {
        double loss = problem.worstCaseCost(plan.amounts());
        double price = plan.shadowPrice();
        return List.of(
                Formula.of(
                        "Expected loss",
                        "Of sending x to region k, whose demand is ξ. Each region has its own cost of a unit short, and a unit over costs "
                                + money(SURPLUS_COST) + ".",
                        "L_k(x) = \\mathbb{E} \\left[ c^u_k(\\xi-x)^+ + c^o(x-\\xi)^+ \\right], \\quad c^u = (#, #, #)",
                        problem.needs().stream()
                                .map(need -> money(need.terms().unmetCost()))
                                .toArray(String[]::new)),
                Formula.of(
                        "Objective",
                        "Each region's expected loss, within the budget B. The radius is 0.",
                        "\\min_{x \\ge 0} \\; \\sum_k L_k(x_k) = # \\quad \\text{subject to } \\sum_k x_k \\le B = #",
                        money(loss),
                        units(problem.budget())),
                Formula.of(
                        "Dual",
                        "With a price ν on each unit, every region plans alone.",
                        "\\max_{\\nu \\ge 0} \\; \\sum_k \\min_{x_k \\ge 0} \\left[ L_k(x_k) + \\nu x_k \\right] - \\nu B = # \\quad \\text{at } \\nu = #",
                        money(loss),
                        money(price)),
                Formula.of(
                        "Equal savings",
                        "In each region that is served. F is the chance that demand is covered.",
                        "-L_k'(x_k) = c^u_k \\left(1 - F_k(x_k)\\right) - c^o F_k(x_k) = \\nu"),
                Formula.of(
                        "The plan",
                        "For North, Central and South. A budget with units left has no price.",
                        "x = (#, #, #), \\qquad \\nu \\, \\Big(B - \\sum_k x_k\\Big) = # \\times # = 0",
                        units(plan.amount(0)),
                        units(plan.amount(1)),
                        units(plan.amount(2)),
                        money(price),
                        units(problem.budget() - plan.total())));
    }

    static Problem problem(Dials dials) {
        return new Problem(
                IntStream.range(0, REGIONS.size())
                        .mapToObj(region -> Need.drawn(
                                terms(
                                        REGIONS.get(region),
                                        region == REGIONS.size() - 1 ? dials.get(SOUTH) : UNMET_COST,
                                        SURPLUS_COST),
                                DEMANDS.get(region),
                                DRAWS))
                        .toList(),
                dials.get(BUDGET),
                0,
                1,
                false);
    }

    private static String worth(Problem problem, Allocation plan) {
        if (plan.shadowPrice() == 0) {
            return "The other " + units(problem.budget() - plan.total())
                    + " units would save nothing, so the shadow price is 0.";
        }
        List<String> tied = IntStream.range(0, REGIONS.size())
                .filter(region -> plan.amount(region) > 0
                        && plan.amount(region) < problem.needs().get(region).sample(0))
                .mapToObj(REGIONS::get)
                .toList();
        return "One more unit would save " + money(plan.shadowPrice()) + "."
                + (tied.size() < 2
                        ? ""
                        : " " + Words.list(tied) + " tie, and share in proportion to their lowest demands.");
    }

    private static Figure savings(Problem problem, Allocation plan) {
        List<Series> series = new ArrayList<>();
        for (int region = 0; region < REGIONS.size(); region++) {
            Need need = problem.needs().get(region);
            DoubleUnaryOperator saving = amount -> expectedLoss(need, amount - 0.5) - expectedLoss(need, amount + 0.5);
            double sent = plan.amount(region);
            series.add(curve(REGIONS.get(region), ink(region), Style.BOLD, 0, MOST_SENT, saving));
            series.add(Series.of(
                            "Sent to " + REGIONS.get(region),
                            ink(region),
                            Style.STEMS,
                            1,
                            point -> sent,
                            point -> saving.applyAsDouble(sent))
                    .unlisted());
        }
        return new LineFigure(
                new Heading("What the next unit saves", "Dashed: the shadow price"),
                Scale.plain("Units sent to the region").between(-4, MOST_SENT),
                moneyScale("Saving").between(-1.3 * SURPLUS_COST, 1.05 * SOUTH.most()),
                series,
                List.of(new Mark.Level(plan.shadowPrice(), money(plan.shadowPrice()), Ink.TRUTH)));
    }

    private static Figure shares(Problem problem) {
        return new LineFigure(
                new Heading("Who gets what", "Dashed: your budget"),
                Scale.plain(BUDGET.label()).between(0, BUDGET.most()),
                Scale.plain("Units sent").between(-4, MOST_SENT),
                IntStream.range(0, REGIONS.size())
                        .mapToObj(region -> curve(
                                REGIONS.get(region),
                                ink(region),
                                Style.BOLD,
                                0,
                                BUDGET.most(),
                                budget -> Solver.exact()
                                        .allocate(problem.withBudget(budget))
                                        .amount(region)))
                        .toList(),
                List.of(new Mark.Moment(problem.budget(), "", Ink.TRUTH)));
    }

    private static Ink ink(int region) {
        return Ink.series(FIRST_INK + region);
    }
}
