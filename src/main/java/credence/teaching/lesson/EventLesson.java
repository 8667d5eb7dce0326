package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.curve;
import static credence.teaching.lesson.Classroom.dot;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;
import static credence.teaching.lesson.Classroom.share;
import static credence.teaching.lesson.Classroom.units;
import static credence.teaching.lesson.North.DRONE;
import static credence.teaching.lesson.North.SATELLITE;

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
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.study.Briefing;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** One event in four steps, as in the paper's Figure 2, and where many such events lead. */
final class EventLesson implements Lesson {
    static final Dial STEP = Classroom.choice(
            "Step",
            "The four steps of one event, and then what every fixed blend would lose",
            0,
            "Forecast",
            "Solve",
            "Observe",
            "Update",
            "Blends");
    static final Dial EVENT =
            Classroom.slider("Event", "Which of the 50 events to follow", 1, 50, 1, 1, Classroom::units);
    static final Dial SPREAD = Classroom.slider(
            Input.SPREAD.label(),
            "The standard deviation that each source states, as a share of its forecast",
            0,
            0.05,
            0.01,
            0.02,
            Numbers::percent);

    private static final int SOLVE = 1;
    static final int OBSERVE = 2;
    static final int UPDATE = 3;
    private static final int BLENDS = 4;
    private static final double LEAST_TRUST = 0.45;
    private static final double MOST_TRUST = 0.84;

    @Override
    public String name() {
        return "Learning trust";
    }

    @Override
    public String title() {
        return "One event in four steps";
    }

    @Override
    public String introduction() {
        return "The drone runs 10% high and the satellite 30% low, so a trust of 0.75 in the drone has no bias. The paper's rule does"
                + " not know that. It forecasts, solves and observes. Then it nudges each trust up and down, steps the way"
                + " that would have lost less, and rescales.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(STEP, EVENT, SPREAD);
    }

    @Override
    public Question question() {
        return new Question(
                "Trust in the drone starts at 0.5. Where is it after 50 events?",
                List.of("Near 0.6", "Near 0.75", "Near 1"),
                0,
                "While the plan is short, more of either source helps, so both trusts rise, each by its own forecast."
                        + " Rescaling to 1 then pulls towards the ratio of 1.1 to 0.7, a trust of about 0.6, and the plan stays short.",
                Dials.START.with(EVENT, 50).with(STEP, BLENDS));
    }

    @Override
    public String task() {
        return "The cheapest blend runs a little low. Set the stated spread to 0: where is it now, and why?";
    }

    @Override
    public Picture draw(Dials dials) {
        North north = North.withSpread(dials.get(SPREAD));
        int event = (int) dials.get(EVENT) - 1;
        int step = (int) dials.get(STEP);
        Figure path = path(north, step < UPDATE ? event : event + 1);
        Picture picture = switch (step) {
            case BLENDS -> blends(north, event, path);
            case UPDATE -> update(north, event, path);
            default -> plan(north, event, step, path);
        };
        return new Picture(picture.figures(), picture.reading(), mathematics(north, event, step));
    }

    /** As far as the step on show. */
    private static List<Formula> mathematics(North north, int event, int step) {
        Briefing briefing = north.result().briefing(event);
        Briefing.Line line = briefing.lines().get(0);
        double trust = north.trust(event).in(0, DRONE);
        List<Formula> all = List.of(
                Formulas.loss(briefing.problem().needs().get(0).terms()),
                Formula.of(
                        "1. Forecast",
                        "The drone's and the satellite's means, and their trust.",
                        "\\mu_1 = #, \\quad \\mu_2 = #, \\qquad t_1 = #, \\quad t_2 = #",
                        Numbers.amount(says(briefing, DRONE)),
                        Numbers.amount(says(briefing, SATELLITE)),
                        fine(trust),
                        fine(1 - trust)),
                Formula.of(
                        "2. Solve",
                        "The objective, on the blend of lesson 2, with a radius of 0.",
                        "x(t) = \\mathop{\\mathrm{argmin}}_x \\; \\mathbb{E} \\, \\ell(x,\\xi) = #, \\quad \\xi \\sim \\mathcal{N}(#, #^2)",
                        Numbers.amount(line.amount()),
                        Numbers.amount(line.fused().median()),
                        Numbers.amount(line.fused().spread())),
                Formula.of(
                        "3. Observe",
                        "The loss at the real demand y.",
                        "L(t) = \\ell(x(t), y) = \\ell(#, #) = #",
                        Numbers.amount(line.amount()),
                        units(briefing.event().actual(0)),
                        money(north.result().steps().get(event).loss())),
                Formula.of(
                        "4. Update",
                        "For the drone, with its trust nudged by ±δ and a step size w. The satellite's is alike.",
                        "\\tilde t_1 = t_1 - w \\, \\frac{L_{+\\delta} - L_{-\\delta}}{2 \\times \\$1\\mathrm{k}} = # - # \\times \\frac{# - #}{\\$2\\mathrm{k}} = #",
                        fine(trust),
                        Numbers.exact(north.scenario().method().step()),
                        money(north.nudgedLoss(event, DRONE, 1)),
                        money(north.nudgedLoss(event, DRONE, -1)),
                        fine(north.stepped(event, DRONE))),
                Formula.of(
                        "Rescale",
                        "This can undo the step, or reverse it.",
                        "t_1 \\leftarrow \\frac{\\tilde t_1}{\\tilde t_1 + \\tilde t_2} = \\frac{#}{# + #} = #",
                        fine(north.stepped(event, DRONE)),
                        fine(north.stepped(event, DRONE)),
                        fine(north.stepped(event, SATELLITE)),
                        fine(north.trust(event + 1).in(0, DRONE))));
        return step < UPDATE ? all.subList(0, step + 2) : all;
    }

    private static double says(Briefing briefing, int source) {
        return Objects.requireNonNull(briefing.event().forecast(0, source)).median();
    }

    private static Picture plan(North north, int event, int step, Figure path) {
        Briefing briefing = north.result().briefing(event);
        Briefing.Line line = briefing.lines().get(0);
        double drone = says(briefing, DRONE);
        double satellite = says(briefing, SATELLITE);
        double demand = briefing.event().actual(0);
        double trust = briefing.trust().in(0, DRONE);
        // A bar of NaN keeps its lane, so that the picture fills in step by step.
        List<Bar> bars = List.of(
                bar("Drone", Ink.series(DRONE), drone),
                bar("Satellite", Ink.series(SATELLITE), satellite),
                bar(
                        "Fused",
                        Ink.MARGIN,
                        step < SOLVE ? Double.NaN : line.fused().median()),
                bar("Plan", Ink.LEARNED, step < SOLVE ? Double.NaN : line.amount()),
                bar("Demand", Ink.TRUTH, step < OBSERVE ? Double.NaN : demand));
        String reading = switch (step) {
            case SOLVE ->
                "2. Fuse and solve: " + fine(trust) + " × " + Numbers.amount(drone) + " + " + fine(1 - trust) + " × "
                        + Numbers.amount(satellite) + " = "
                        + Numbers.amount(line.fused().median()) + ", with a spread of "
                        + Numbers.amount(line.fused().spread()) + ". The plan is its 5/6 quantile, "
                        + Numbers.amount(line.amount()) + ".";
            case OBSERVE ->
                "3. Observe: demand is " + units(demand) + ", so the plan is "
                        + Numbers.amount(Math.abs(demand - line.amount()))
                        + (demand > line.amount() ? " short" : " over") + " and loses "
                        + money(north.result().steps().get(event).loss()) + ".";
            default ->
                "1. Forecast: the drone says " + Numbers.amount(drone) + " and the satellite "
                        + Numbers.amount(satellite) + ". We trust the drone " + fine(trust) + " and the satellite "
                        + fine(1 - trust) + ".";
        };
        return new Picture(
                List.of(
                        new BarFigure(
                                new Heading("Event " + (event + 1), ""),
                                Scale.plain("Units").between(0, 280),
                                bars),
                        path),
                reading);
    }

    private static Picture update(North north, int event, Figure path) {
        List<Bar> bars = new ArrayList<>();
        for (int source : List.of(DRONE, SATELLITE)) {
            for (int sign : List.of(-1, 1)) {
                double loss = north.nudgedLoss(event, source, sign);
                bars.add(Bar.of(
                        north.scenario().sourceNames().get(source) + (sign < 0 ? " −" : " +"),
                        Ink.series(source),
                        loss,
                        money(loss)));
            }
        }
        String nudge = Numbers.exact(north.scenario().method().perturbation());
        return new Picture(
                List.of(
                        new BarFigure(
                                new Heading("Loss with trust ± " + nudge, ""),
                                moneyScale("Loss").between(0, 160_000),
                                bars),
                        path),
                "4. Update: the step takes the drone from "
                        + fine(north.trust(event).in(0, DRONE)) + " to " + fine(north.stepped(event, DRONE))
                        + " and the satellite from " + fine(north.trust(event).in(0, SATELLITE)) + " to "
                        + fine(north.stepped(event, SATELLITE))
                        + ". Rescaled to sum to 1, the drone has "
                        + fine(north.trust(event + 1).in(0, DRONE)) + ".");
    }

    private static Picture blends(North north, int event, Figure path) {
        DoubleUnaryOperator loss = north.lossByTrust();
        double now = north.trust(event + 1).in(0, DRONE);
        double cheapest = north.cheapest();
        double ideal = north.ideal();
        Figure figure = new LineFigure(
                new Heading("What each blend loses", ""),
                Scale.of("Trust in the drone", Numbers::amount).between(LEAST_TRUST, MOST_TRUST),
                moneyScale("Mean loss").between(-2000, 95_000),
                List.of(
                        curve("Mean loss", Ink.LEARNED, Style.BOLD, LEAST_TRUST, MOST_TRUST, loss)
                                .unlisted(),
                        blend("The rule", Ink.series(DRONE), now, loss),
                        blend("Cheapest", Ink.series(2), cheapest, loss),
                        blend("No bias", Ink.TRUTH, ideal, loss)),
                List.of(
                        new Mark.Moment(ideal, "", Ink.TRUTH),
                        new Mark.Moment(cheapest, "", Ink.series(2)),
                        new Mark.Moment(now, "", Ink.series(DRONE))));
        String gap = Math.abs(cheapest - ideal) < 1e-6
                ? "With no stated spread the plan has no safety stock, so the blend with no bias is also the cheapest."
                : "With no bias it would lose " + money(loss.applyAsDouble(ideal))
                        + " on safety stock that is never needed, so " + share(cheapest)
                        + ", which runs a little low, is cheaper still.";
        return new Picture(
                List.of(figure, path),
                "At " + share(now) + " the rule loses " + money(loss.applyAsDouble(now)) + " an event. " + gap);
    }

    /** Named in the legend, because labels on lines this close would cross each other. */
    private static Series blend(String name, Ink ink, double trust, DoubleUnaryOperator loss) {
        return Series.of(name, ink, Style.POINTS, 1, point -> trust, point -> loss.applyAsDouble(trust));
    }

    private static Figure path(North north, int seen) {
        return new LineFigure(
                new Heading("Trust in the drone", ""),
                Scale.plain("Events seen").between(-1, EVENT.most() + 1),
                Scale.of("Trust", Classroom::share).between(LEAST_TRUST, MOST_TRUST),
                List.of(
                        Series.of(
                                        "Trust",
                                        Ink.series(DRONE),
                                        Style.BOLD,
                                        seen + 1,
                                        event -> event,
                                        event -> north.trust(event).in(0, DRONE))
                                .unlisted(),
                        dot("Now", Ink.series(DRONE), seen, north.trust(seen).in(0, DRONE))),
                List.of(new Mark.Level(north.ideal(), "No bias", Ink.TRUTH)));
    }

    private static Bar bar(String name, Ink ink, double units) {
        return Bar.of(name, ink, units, Numbers.amount(units));
    }

    private static String fine(double trust) {
        return Numbers.fixed(trust, 3);
    }
}
