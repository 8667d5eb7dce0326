package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.MANY;
import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.Classroom.bestPlan;
import static credence.teaching.lesson.Classroom.curve;
import static credence.teaching.lesson.Classroom.density;
import static credence.teaching.lesson.Classroom.densityScale;
import static credence.teaching.lesson.Classroom.dot;
import static credence.teaching.lesson.Classroom.share;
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
import credence.forecast.Forecast;
import credence.forecast.Fusion;
import credence.forecast.Normal;
import credence.scenario.Numbers;
import java.util.List;
import java.util.function.BiFunction;

/** Fusing by trust: the paper's Figure 1. */
final class FusionLesson implements Lesson {
    static final Dial TRUST = Classroom.slider(
            "Trust in the drone",
            "The drone's weight in the blend; the satellite has the rest",
            0,
            1,
            0.01,
            0.5,
            Classroom::share);
    static final Dial SATELLITE = Classroom.slider(
            "The satellite says",
            "The mean of the satellite's forecast. The drone says 165, and the truth is 150",
            60,
            150,
            5,
            105,
            Classroom::units);
    static final Dial ERRORS = Classroom.choice(
            "Assume that errors",
            "Independent errors partly cancel, as the paper assumes; errors that move together do not",
            0,
            "Are independent",
            "Move together");

    private static final Normal TRUTH = new Normal(150, 15);
    private static final Normal DRONE = new Normal(165, 15);
    private static final double LEFT = 20;
    private static final double RIGHT = 220;

    @Override
    public String name() {
        return "Fusion";
    }

    @Override
    public String title() {
        return "Fusing by trust";
    }

    @Override
    public String introduction() {
        return "A drone runs high and a satellite runs low. Trust weighs their means, so one blend has no bias. The paper takes"
                + " their errors to be independent, so that they partly cancel: mixing these two equal spreads gives a narrower one."
                + " If they err together, that confidence is false.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(TRUST, SATELLITE, ERRORS);
    }

    @Override
    public Question question() {
        return new Question(
                "The satellite drops to 60, even further from the drone. What happens to the fused spread?",
                List.of("It widens", "It stays the same", "It narrows"),
                1,
                "Fusion reads only the spreads that the sources state, so their quarrel never shows in it. The blend is"
                        + " as sure as before and further from the truth. Only outcomes can teach us whom to trust.",
                Dials.START.with(SATELLITE, 60));
    }

    @Override
    public String task() {
        return "Start over and set trust to 0.75. The bias is gone, so why is the plan still short more often than it expects?";
    }

    @Override
    public Picture draw(Dials dials) {
        Normal satellite = new Normal(dials.get(SATELLITE), DRONE.sd());
        Fusion fusion = (int) dials.get(ERRORS) == 0 ? Fusion.INDEPENDENT : Fusion.QUANTILE;
        double trust = dials.get(TRUST);
        Forecast fused = fuse(fusion, satellite, trust);
        double plan = bestPlan(Need.drawn(STANDARD_TERMS, fused, MANY));
        return new Picture(
                List.of(densities(satellite, fused), spreads(satellite, fusion, trust)),
                "The blend is " + units(fused.median()) + " ± " + Numbers.amount(fused.spread()) + ", which is "
                        + Numbers.relativeError(fused.median() / TRUTH.mean()) + ". Its plan of " + units(plan)
                        + " expects to run short "
                        + Numbers.percent(fused.chanceAbove(plan)) + " of the time, and really does so "
                        + Numbers.percent(TRUTH.chanceAbove(plan)) + " of the time.",
                mathematics(satellite, fusion, trust, plan));
    }

    private static List<Formula> mathematics(Normal satellite, Fusion fusion, double trust, double plan) {
        Forecast fused = fuse(fusion, satellite, trust);
        boolean independent = fusion == Fusion.INDEPENDENT;
        return List.of(
                Formula.of(
                        "Mean",
                        "Each source h's mean, weighed by its trust t.",
                        "\\mu = \\sum_h t_h \\mu_h = # \\times # + # \\times # = #",
                        share(trust),
                        units(DRONE.mean()),
                        share(1 - trust),
                        units(satellite.mean()),
                        Numbers.amount(fused.median())),
                Formula.of(
                        "Spread",
                        independent ? "Independent errors add as squares." : "Errors that move together simply add.",
                        independent
                                ? "\\sigma = \\sqrt{\\textstyle\\sum_h t_h^2 \\sigma_h^2} = \\sqrt{(# \\times #)^2 + (# \\times #)^2} = #"
                                : "\\sigma = \\sum_h t_h \\sigma_h = # \\times # + # \\times # = #",
                        share(trust),
                        units(DRONE.sd()),
                        share(1 - trust),
                        units(satellite.sd()),
                        Numbers.amount(fused.spread())),
                Formulas.loss(STANDARD_TERMS),
                Formula.of(
                        "Objective",
                        "The plan takes the blend for the truth: its radius is 0. Φ is the standard Normal distribution function.",
                        "\\mathop{\\mathrm{argmin}}_x \\; \\mathbb{E}_{\\mathcal{N}(\\mu,\\sigma^2)} \\, \\ell(x,\\xi) = \\mu + \\sigma \\, \\Phi^{-1}(#) = #",
                        Numbers.percent(STANDARD_TERMS.serviceLevel()),
                        units(plan)),
                Formula.of(
                        "Real risk",
                        "The chance of running short under the true distribution.",
                        "\\Pr(\\xi > x) = 1 - \\Phi\\left(\\frac{x - #}{#}\\right) = #",
                        units(TRUTH.mean()),
                        units(TRUTH.sd()),
                        Numbers.percent(TRUTH.chanceAbove(plan))));
    }

    private static Forecast fuse(Fusion fusion, Normal satellite, double trust) {
        return fusion.fuse(new Forecast[] {DRONE, satellite}, new double[] {trust, 1 - trust});
    }

    private static Figure densities(Normal satellite, Forecast fused) {
        return new LineFigure(
                new Heading("Two forecasts and their blend", ""),
                Scale.plain("Demand").between(LEFT, RIGHT),
                densityScale(0.039),
                List.of(
                        bell("Drone", Ink.series(0), Style.AREA, DRONE),
                        bell("Satellite", Ink.series(1), Style.AREA, satellite),
                        bell("Truth", Ink.TRUTH, Style.DASHED, TRUTH),
                        bell("Fused", Ink.LEARNED, Style.BOLD, fused)),
                List.of());
    }

    /** Without its far tails, which would pile up along the axis. */
    private static Series bell(String name, Ink ink, Style style, Forecast demand) {
        return density(name, ink, style, demand.at(-3.5), demand.at(3.5), demand);
    }

    private static Figure spreads(Normal satellite, Fusion chosen, double trust) {
        BiFunction<String, Fusion, Series> line = (name, fusion) -> curve(
                name,
                fusion == chosen ? Ink.LEARNED : Ink.EQUAL,
                fusion == chosen ? Style.BOLD : Style.DASHED,
                0,
                1,
                share -> fuse(fusion, satellite, share).spread());
        return new LineFigure(
                new Heading("The blend's spread", ""),
                Scale.of(TRUST.label(), Numbers::amount).between(-0.03, 1.03),
                Scale.plain("Standard deviation").between(0, 19),
                List.of(
                        line.apply("Independent", Fusion.INDEPENDENT),
                        line.apply("Together", Fusion.QUANTILE),
                        dot(
                                "Now",
                                Ink.LEARNED,
                                trust,
                                fuse(chosen, satellite, trust).spread())),
                List.of(new Mark.Moment(trust, "", Ink.TRUTH)));
    }
}
