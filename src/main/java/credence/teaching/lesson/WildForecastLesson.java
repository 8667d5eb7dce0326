package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.SOURCES;
import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.oneEvent;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Need;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.chart.Bar;
import credence.chart.BarFigure;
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
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.study.Result;
import credence.study.Study;
import credence.trust.Explanation;
import credence.trust.TrustRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** One wild forecast: why a radius does not protect a plan from it, and when holding it back does. */
final class WildForecastLesson implements Lesson {
    static final Dial GROUND = Classroom.slider(
            "The ground team says",
            "The drone says 160 and the satellite 140, and the demand is 150",
            150,
            600,
            10,
            600,
            Classroom::units);
    static final Dial RADIUS = Classroom.slider(
            "Radius ε, of order 2",
            "The size of the ball, in units of demand. Far moves count as their square (order 2), so that the radius can move the plan",
            0,
            30,
            1,
            0,
            Numbers::amount);
    static final Dial RULE = Classroom.choice(
            "The forecasts are",
            "Averaged as stated, as the paper does, or first compared with each other, as the calibrated rule does",
            0,
            "Averaged",
            "Held back");

    private static final double DEMAND = 150;
    private static final Normal DRONE = new Normal(160, 10);
    private static final Normal SATELLITE = new Normal(140, 10);
    private static final int GROUND_TEAM = 2;

    @Override
    public String name() {
        return "Wild forecast";
    }

    @Override
    public String title() {
        return "When a source is wildly wrong";
    }

    @Override
    public String introduction() {
        return "Demand is 150. A drone says 160 and a satellite 140. A ground team’s figure starts at 600, by a slip of the hand. With equal trust, an average takes in a third of any slip. Trust can fall only after the outcome.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(GROUND, RADIUS, RULE);
    }

    @Override
    public Question question() {
        return new Question(
                "A ball of order 2 allows for the forecast being wrong. Raise its radius from 0 to 30. What does the plan do?",
                List.of("It comes back near 150", "It comes part of the way", "It goes further off"),
                2,
                "The ball is drawn round the blend, right or wrong. Order 2 moves the plan up, as shortage costs most; order 1 would leave it. Holding a far source back limits a large slip, but can cost more after a small one.",
                Dials.START.with(RADIUS, 30));
    }

    @Override
    public String task() {
        return "Choose Held back, and slide the ground team down. Where does averaging start to win? What if it alone had seen a surge?";
    }

    @Override
    public Picture draw(Dials dials) {
        boolean holds = dials.get(RULE) == 1;
        double stated = dials.get(GROUND);
        double radius = dials.get(RADIUS);
        Result result = run(holds, stated, radius);
        return new Picture(
                List.of(amounts(stated, used(explain(result)), plan(result)), blends(holds, stated)),
                reading(holds, stated, radius),
                mathematics(result, holds, radius));
    }

    private static List<Formula> mathematics(Result result, boolean holds, double radius) {
        Explanation explanation = explain(result);
        String[] counted = explanation.sources().stream()
                .flatMap(source -> Stream.ofNullable(source.used()))
                .map(used -> Numbers.amount(used.median()))
                .toArray(String[]::new);
        String sum = String.join(" + ", Collections.nCopies(counted.length, "#"));
        Need need = result.briefing(0).problem().needs().get(0);
        Solution best = Solver.exact().solve(alone(need, radius, 2));
        return List.of(
                Formula.of(
                        "The blend",
                        holds
                                ? "Of the forecasts as they count. The samples are drawn round it."
                                : "Of the forecasts as stated. The samples are drawn round it.",
                        "\\mu = \\frac{" + sum + "}{" + counted.length + "} = #",
                        Stream.concat(
                                        Stream.of(counted),
                                        Stream.of(Numbers.amount(
                                                explanation.weighed().median())))
                                .toArray(String[]::new)),
                Formulas.loss(need.terms()),
                Formulas.distance(need, radius, 2),
                Formulas.objective(best),
                Formulas.dual(need, radius, 2, best),
                Formula.of(
                        "Real loss",
                        "At the real demand.",
                        "\\ell(#, #) = #",
                        Numbers.amount(plan(result)),
                        units(DEMAND),
                        money(loss(result))));
    }

    static String reading(boolean holds, double stated, double radius) {
        Result result = run(holds, stated, radius);
        double used = used(explain(result));
        String treatment = Double.isNaN(used)
                ? "is left out"
                : Math.abs(used - stated) < 0.5 ? "counts in full" : "counts as " + units(used);
        return "The " + units(stated) + " " + treatment + ". The plan of " + units(plan(result)) + " loses "
                + money(loss(result)) + comparison(holds, loss(result), loss(run(!holds, stated, radius)));
    }

    /** Both plans lie above the demand, so the higher one loses more: by its blend if averaged, and by its range if held back. */
    private static String comparison(boolean holds, double own, double other) {
        String otherwise = holds ? " if averaged." : " if held back.";
        if (money(own).equals(money(other))) {
            return ", and about the same" + otherwise;
        }
        boolean holdingWins = holds == (own < other);
        return ", against " + money(other) + otherwise
                + (holdingWins
                        ? " Holding back wins: its blend is nearer the demand."
                        : " Averaging wins: with no history, disagreement widens the held-back range.");
    }

    private static double loss(Result result) {
        return result.steps().get(0).loss();
    }

    static Explanation explain(Result result) {
        return result.explain(result.briefing(0), 0);
    }

    /** The ground team's forecast as it went into the blend, or NaN if it was left out. */
    static double used(Explanation explanation) {
        Forecast used = explanation.sources().get(GROUND_TEAM).used();
        return used == null ? Double.NaN : used.median();
    }

    static Result run(boolean holds, double ground, double radius) {
        return Study.run(oneEvent(
                        holds ? TrustRule.CALIBRATED : TrustRule.PAPER,
                        DEMAND,
                        DRONE,
                        SATELLITE,
                        new Normal(ground, DRONE.sd()))
                .with(Input.ORDER, 2)
                .with(Input.RADIUS, radius));
    }

    private static double plan(Result result) {
        return result.steps().get(0).plan().amount(0);
    }

    private static Figure amounts(double stated, double used, double plan) {
        return new BarFigure(
                new Heading("From forecasts to the plan", ""),
                Scale.plain("Units").between(0, 1.2 * GROUND.most()),
                List.of(
                        bar(SOURCES.get(0), Ink.series(0), DRONE.mean()),
                        bar(SOURCES.get(1), Ink.series(1), SATELLITE.mean()),
                        bar(SOURCES.get(GROUND_TEAM), Ink.series(GROUND_TEAM), stated),
                        Double.isNaN(used)
                                ? Bar.of("Counted as", Ink.series(GROUND_TEAM), 0, "left out")
                                : bar("Counted as", Ink.series(GROUND_TEAM), used),
                        bar("Plan", Ink.LEARNED, plan),
                        bar("Demand", Ink.TRUTH, DEMAND)));
    }

    private static Bar bar(String name, Ink ink, double amount) {
        return Bar.of(name, ink, amount, units(amount));
    }

    private static Figure blends(boolean holds, double stated) {
        int points = (int) ((GROUND.most() - GROUND.least()) / GROUND.step()) + 1;
        List<Series> series = new ArrayList<>();
        for (boolean each : List.of(false, true)) {
            series.add(Series.of(
                    RULE.choices().get(each ? 1 : 0),
                    each == holds ? Ink.LEARNED : Ink.EQUAL,
                    each == holds ? Style.BOLD : Style.DASHED,
                    points,
                    WildForecastLesson::ground,
                    point -> explain(run(each, ground(point), 0)).weighed().median()));
        }
        return new LineFigure(
                new Heading("The blend", ""),
                Scale.plain(GROUND.label()).between(GROUND.least() - 10, GROUND.most() + 10),
                Scale.plain("Units").between(130, 320),
                series,
                List.of(new Mark.Moment(stated, "", Ink.TRUTH)));
    }

    private static double ground(int point) {
        return GROUND.least() + point * GROUND.step();
    }
}
