package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.Classroom.SURPLUS_COST;
import static credence.teaching.lesson.Classroom.UNMET_COST;
import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.curve;
import static credence.teaching.lesson.Classroom.dot;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;

import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.allocation.WorstCase;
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
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.chart.lesson.Question;
import credence.forecast.Draws;
import credence.forecast.Normal;
import credence.scenario.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The Wasserstein ball. */
final class BallLesson implements Lesson {
    static final Dial RADIUS = Classroom.slider(
            "Radius ε",
            "How far the adversary may move the samples, in units of demand",
            0,
            10,
            0.1,
            2,
            Numbers::amount);
    static final Dial BALL = Classroom.choice(
            "Ball",
            "Order 1 is the paper's. The cap keeps demand between 100 and 200. Order 2 charges by the square of the distance",
            0,
            "Order 1",
            "With a cap",
            "Order 2");
    static final Dial SHOW = Classroom.choice(
            "Show", "The worst case at this radius, or the plan and its cost at every radius", 0, "Moves", "Curves");

    private static final double FLOOR = 100;
    private static final double CAP = 200;
    private static final double RIGHT = 240;
    private static final int CAPPED = 1;
    private static final int SQUARED = 2;
    private static final List<String> BALL_NAMES = List.of("Order 1", "Order 1, cap", "Order 2");
    private static final List<Ink> BALL_INKS = List.of(Ink.LEARNED, Ink.series(1), Ink.series(2));
    private static final Draws DRAWS = Draws.stratified(10);

    /** The height, above every stem, of the row from which the samples move. */
    private static final double SHELF = 0.3;

    @Override
    public String name() {
        return "The ball";
    }

    @Override
    public String title() {
        return "The Wasserstein ball";
    }

    @Override
    public String introduction() {
        return "Ten samples are not the truth, so let an adversary move them. With order 1, probability times distance may add"
                + " up to the radius ε; order 2 charges squared distance. Distributionally robust optimisation (DRO) picks the plan whose"
                + " worst case is least. A unit short costs $5k, a unit over $1k.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(RADIUS, BALL, SHOW);
    }

    @Override
    public Question question() {
        return new Question(
                "With order 1 and no cap on demand, the radius grows from 2 to 10. What does the plan do?",
                List.of("It rises steadily", "It jumps up", "It stays where it is"),
                2,
                "Whatever you send, the adversary can push probability far enough up to earn $5k for each unit of ε."
                        + " Every plan gets the same surcharge, so the best stays best. A cap, or order 2, limits that push.",
                Dials.START.with(RADIUS, 10).with(SHOW, 1));
    }

    @Override
    public String task() {
        return "Show Moves with a cap, and slide ε past 3.7. What does the plan do? And with order 2?";
    }

    @Override
    public Picture draw(Dials dials) {
        int ball = (int) dials.get(BALL);
        double radius = dials.get(RADIUS);
        Problem problem = problem(ball, radius);
        Need need = problem.needs().get(0);
        Solution solution = Solver.exact().solve(problem);
        double plan = solution.allocation().amount(0);
        WorstCase worst = WorstCase.against(problem, plan);
        Solution plain = Solver.exact().solve(problem.withRadius(0));
        double moved = worst.moves().stream()
                .filter(move -> move.to() != move.from())
                .mapToDouble(WorstCase.Move::mass)
                .sum();
        return new Picture(
                (int) dials.get(SHOW) == 0 ? List.of(moves(need, plan, worst)) : curves(ball, radius, solution),
                verdict(ball, plan, plain.allocation().amount(0)) + " It costs " + money(expectedLoss(need, plan))
                        + " on the samples, and " + money(solution.objective()) + " once the adversary moves "
                        + Numbers.percent(moved) + " of the probability.",
                Formulas.ball(need, radius, order(ball)));
    }

    private static String verdict(int ball, double plan, double plain) {
        if (plan == plain) {
            return "The plan is " + Numbers.amount(plan) + ", as on the samples alone.";
        }
        return ball == CAPPED
                ? "The cap binds, so the plan has jumped to " + Numbers.amount(plan) + "."
                : "Every sample moves, most on the costly side, and the plan follows to " + Numbers.amount(plan) + ".";
    }

    private static Problem problem(int ball, double radius) {
        Terms terms = ball == CAPPED ? new Terms("Region", UNMET_COST, SURPLUS_COST, FLOOR, CAP) : STANDARD_TERMS;
        return alone(Need.drawn(terms, new Normal(150, 20), DRAWS), radius, order(ball));
    }

    private static int order(int ball) {
        return ball == SQUARED ? 2 : 1;
    }

    private static Figure moves(Need need, double plan, WorstCase worst) {
        NavigableMap<Double, Double> masses = new TreeMap<>();
        worst.moves().forEach(move -> masses.merge(move.to(), move.mass(), Double::sum));
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Stretch(plan, RIGHT, "Demand above the plan"), new Mark.Moment(plan, "Plan", Ink.TRUTH)));
        if (Double.isFinite(need.terms().maxDemand())) {
            marks.add(new Mark.Moment(CAP, "Cap", Ink.EQUAL));
            marks.add(new Mark.Moment(FLOOR, "Floor", Ink.EQUAL));
        }
        for (WorstCase.Move move : worst.moves()) {
            if (move.to() != move.from()) {
                double top = masses.getOrDefault(move.to(), 0.0);
                marks.add(new Mark.Arrow(
                        move.from(), SHELF, move.to(), top + 0.012, Ink.series(move.to() > move.from() ? 1 : 0)));
            }
        }
        List<Map.Entry<Double, Double>> stems = List.copyOf(masses.entrySet());
        return new LineFigure(
                new Heading("From the samples to their worst case", ""),
                Scale.plain("Demand").between(FLOOR - 10, RIGHT),
                Scale.of("Probability", BallLesson::tick).between(0, SHELF + 0.07),
                List.of(
                        Series.of(
                                "Samples, 10% each", Ink.TRUTH, Style.POINTS, need.size(), need::sample, rank -> SHELF),
                        Series.of(
                                "Worst case",
                                Ink.LEARNED,
                                Style.STEMS,
                                stems.size(),
                                stem -> stems.get(stem).getKey(),
                                stem -> stems.get(stem).getValue())),
                marks);
    }

    private static String tick(double height) {
        return Math.abs(height - SHELF) < 1e-9 ? "Samples" : height < SHELF - 0.06 ? Numbers.percent(height) : "";
    }

    private static List<Figure> curves(int chosen, double radius, Solution now) {
        return List.of(
                byRadius(
                        "Plan",
                        Scale.plain("Units sent").between(160, 198),
                        solution -> solution.allocation().amount(0),
                        chosen,
                        radius,
                        now),
                byRadius(
                        "Worst-case cost",
                        moneyScale("Cost").between(20_000, 85_000),
                        Solution::objective,
                        chosen,
                        radius,
                        now));
    }

    private static Figure byRadius(
            String title, Scale scale, ToDoubleFunction<Solution> measure, int chosen, double radius, Solution now) {
        List<Series> series = new ArrayList<>();
        for (int ball = 0; ball < BALL_NAMES.size(); ball++) {
            Problem problem = problem(ball, 0);
            series.add(curve(
                    BALL_NAMES.get(ball),
                    BALL_INKS.get(ball),
                    ball == chosen ? Style.BOLD : Style.DASHED,
                    0,
                    RADIUS.most(),
                    each -> measure.applyAsDouble(Solver.exact().solve(problem.withRadius(each)))));
        }
        series.add(dot("Now", BALL_INKS.get(chosen), radius, measure.applyAsDouble(now)));
        return new LineFigure(
                new Heading(title, ""),
                Scale.plain(RADIUS.label()).between(0, 1.02 * RADIUS.most()),
                scale,
                series,
                List.of(new Mark.Moment(radius, "", Ink.TRUTH)));
    }
}
