package credence.teaching.lesson;

import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.chart.Ink;
import credence.chart.Scale;
import credence.chart.Series;
import credence.chart.Series.Style;
import credence.chart.lesson.Dial;
import credence.forecast.Draws;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Fusion;
import credence.forecast.Sampling;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.trust.TrustRule;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** What the lessons share: controls, one region's problem, the paper's costs, and curves. */
final class Classroom {
    static final double UNMET_COST = Input.UNMET_COST.standard();
    static final double SURPLUS_COST = Input.SURPLUS_COST.standard();
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Enough that a plan on them is the true quantile to within a small part of a unit. */
    static final Draws MANY = Draws.stratified(1000);

    static final Terms STANDARD_TERMS = terms("Region", UNMET_COST, SURPLUS_COST);

    static final List<String> SOURCES = List.of("Drone", "Satellite", "Ground team");

    private static final int CURVE_STEPS = 120;

    private Classroom() {}

    static Dial slider(
            String label,
            String help,
            double least,
            double most,
            double step,
            double start,
            DoubleFunction<String> format) {
        return new Dial(label, help, least, most, step, start, format, List.of());
    }

    static Dial choice(String label, String help, int start, String... choices) {
        List<String> names = List.of(choices);
        return new Dial(label, help, 0, names.size() - 1, 1, start, value -> names.get((int) value), names);
    }

    static Terms terms(String name, double unmetCost, double surplusCost) {
        return new Terms(name, unmetCost, surplusCost, 0, NO_LIMIT);
    }

    /** One region with no budget limit. */
    static Problem alone(Need need, double radius, int order) {
        return new Problem(List.of(need), NO_LIMIT, radius, order, false);
    }

    /** One recorded event in one region, at the standard costs, equal trust and no radius, with a forecast from each of the first sources. */
    static Scenario oneEvent(TrustRule rule, double demand, Forecast... forecasts) {
        Event event = new Event("1", new double[] {demand}, forecasts.length, (region, source) -> forecasts[source]);
        return new Records(List.of("Region"), SOURCES.subList(0, forecasts.length), List.of(event))
                .toScenario("Lesson")
                .with(Input.RULE, rule.ordinal())
                .with(Input.RADIUS, 0)
                .with(Input.ORDER, 1)
                .with(Input.FUSION, Fusion.QUANTILE.ordinal())
                .with(Input.SAMPLING, Sampling.STRATIFIED.ordinal());
    }

    static double bestPlan(Need need) {
        return Solver.exact().allocate(alone(need, 0, 1)).amount(0);
    }

    static double expectedLoss(Need need, double plan) {
        return alone(need, 0, 1).worstCaseCost(plan);
    }

    /** The need whose samples stand for a whole distribution. */
    static Need whole(Terms terms, Forecast demand) {
        return Need.of(terms, Need.drawn(terms, demand, MANY).samples());
    }

    static Series curve(String name, Ink ink, Style style, double from, double to, DoubleUnaryOperator y) {
        IntToDoubleFunction x = point -> from + (to - from) * point / CURVE_STEPS;
        return Series.of(name, ink, style, CURVE_STEPS + 1, x, point -> y.applyAsDouble(x.applyAsDouble(point)));
    }

    /** The chance that demand falls within half a unit of each amount. */
    static Series density(String name, Ink ink, Style style, double from, double to, Forecast demand) {
        return curve(name, ink, style, from, to, at -> demand.chanceAbove(at - 0.5) - demand.chanceAbove(at + 0.5));
    }

    static Scale densityScale(double most) {
        return Scale.of("Probability per unit", Numbers::percent).between(0, most);
    }

    static Scale moneyScale(String label) {
        return Scale.of(label, Classroom::money);
    }

    /** A marked point with no legend entry. */
    static Series dot(String name, Ink ink, double x, double y) {
        return Series.of(name, ink, Style.POINTS, 1, point -> x, point -> y).unlisted();
    }

    static String money(double value) {
        return Numbers.money(value, "$");
    }

    static String units(double value) {
        return Numbers.fixed(value, 0);
    }

    static String share(double value) {
        return Numbers.fixed(value, 2);
    }

    /** The samples' standard deviation, over N. */
    static double deviation(Need need) {
        return Math.sqrt(StatUtils.populationVariance(need.samples()));
    }
}
