package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.deviation;
import static credence.teaching.lesson.Classroom.dot;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Need;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Wasserstein;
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
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** When a radius beats the sample average on new demands, and three ways to choose it. */
final class RadiusLesson implements Lesson {
    static final Dial RULE = Classroom.choice(
            "Choose ε by",
            "Holding a fifth of the samples out in turn; a formula that shrinks as samples grow; or Credence's rule, from earlier outcomes",
            0,
            "Hold-out",
            "Shrinking",
            "Outcomes");
    static final Dial UNMET = Classroom.slider(
            Input.UNMET_COST.label(), "A unit over costs $1k", 5000, 50_000, 5000, 5000, Classroom::money);
    static final Dial SAMPLES = Classroom.slider(
            "Samples", "How many past demands each event is planned on", 5, 100, 5, 10, Classroom::units);

    private static final long SEED = 1;
    private static final int HOLD_OUT = 0;
    private static final int SHRINKING = 1;
    private static final List<String> RULE_NAMES = List.of("Holding out", "Shrinking", "Credence's rule");
    private static final List<Integer> SIZES = List.of(5, 10, 15, 20, 30, 50, 75, 100);
    private static final double MOST_RADIUS = RadiusChoices.RADII.get(RadiusChoices.RADII.size() - 1);
    private static final Ink SP = Ink.series(1);
    private static final Ink CHOSEN = Ink.series(2);

    @Override
    public String name() {
        return "Choosing ε";
    }

    @Override
    public String title() {
        return "Choosing the radius";
    }

    @Override
    public String introduction() {
        return "Each of 600 events is planned on a few samples with a ball of order 2, and then meets the true demand. A radius of 0 is the sample average (SP). Nobody knows the best radius in advance: one can hold samples out, shrink it as samples grow, or learn it from outcomes, as Credence does.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(RULE, UNMET, SAMPLES);
    }

    @Override
    public Question question() {
        return new Question(
                "A unit over costs $1k. Let a unit short cost $50k, not $5k. What does the best radius do to SP's real cost?",
                List.of("It can only add to it", "It saves about 3%", "It saves over 20%"),
                2,
                "The best plan now runs short one time in 51. SP never sends more than its largest sample, which is passed one time in 11. The ball reaches past it. So DRO wins where a shortage is dear and the samples are too few to show the tail.",
                Dials.START.with(UNMET, 50_000).with(RULE, 2));
    }

    @Override
    public String task() {
        return "Compare the three ways. Then raise the samples to 100: what is left to save?";
    }

    @Override
    public Picture draw(Dials dials) {
        RadiusChoices run = RadiusChoices.of(dials.get(UNMET), (int) dials.get(SAMPLES), SEED);
        int rule = (int) dials.get(RULE);
        double[] radii = radii(run, rule);
        double plain = run.realCost(event -> 0);
        double best = run.bestFixed();
        double chosen = run.realCost(event -> radii[event]);
        Figure how = switch (rule) {
            case HOLD_OUT -> heldOut(run);
            case SHRINKING -> shrinking(run);
            default -> learned(radii, best);
        };
        return new Picture(
                List.of(costs(run, best, RULE_NAMES.get(rule), chosen), how),
                "SP really costs " + money(plain) + ". "
                        + (best == 0
                                ? "No fixed radius beats it. "
                                : "The best fixed radius, " + Numbers.amount(best) + ", "
                                        + against(run.realCost(event -> best), plain))
                        + RULE_NAMES.get(rule) + " picks " + Numbers.fixed(StatUtils.mean(radii), 1)
                        + " on average, and " + against(chosen, plain).strip(),
                mathematics(run, rule, radii));
    }

    static double[] radii(RadiusChoices run, int rule) {
        IntStream events = IntStream.range(0, RadiusChoices.EVENTS);
        return switch (rule) {
            case HOLD_OUT -> events.mapToDouble(run::heldOut).toArray();
            case SHRINKING -> events.mapToDouble(run::shrinking).toArray();
            default -> run.learned();
        };
    }

    private static String against(double cost, double plain) {
        String share = Numbers.percent(Math.abs(cost / plain - 1));
        return share.equals("0%")
                ? "costs the same. "
                : cost < plain ? "saves " + share + ". " : "costs " + share + " more. ";
    }

    private static Figure costs(RadiusChoices run, double best, String rule, double chosen) {
        double plain = run.realCost(event -> 0);
        double least = run.realCost(event -> best);
        int points = RadiusChoices.RADII.size() / 2 + 1;
        return new LineFigure(
                new Heading("Real cost, out of sample", "Under SP's line, DRO wins"),
                Scale.plain("Radius ε").between(-0.4, MOST_RADIUS),
                moneyScale("Mean real cost").between(0.9 * least, 1.15 * Math.max(plain, chosen)),
                List.of(
                        Series.of(
                                "Fixed ε",
                                Ink.LEARNED,
                                Style.BOLD,
                                points,
                                point -> RadiusChoices.RADII.get(2 * point),
                                point -> run.realCost(event -> RadiusChoices.RADII.get(2 * point))),
                        level("SP", SP, plain),
                        level(rule, CHOSEN, chosen),
                        dot("Best fixed radius", Ink.LEARNED, best, least)),
                List.of());
    }

    private static Series level(String name, Ink ink, double cost) {
        return Series.of(name, ink, Style.DASHED, 2, end -> end * MOST_RADIUS, end -> cost);
    }

    private static Figure heldOut(RadiusChoices run) {
        double[] losses = run.heldOutLosses(0);
        List<Double> radii = RadiusChoices.RADII;
        return new LineFigure(
                new Heading("Holding out, in event 1", "A few samples are a noisy judge"),
                Scale.plain("Radius ε").between(-0.4, MOST_RADIUS),
                moneyScale("Mean loss"),
                List.of(
                        Series.of("Held out", CHOSEN, Style.BOLD, losses.length, radii::get, place -> losses[place]),
                        Series.of(
                                "Real",
                                Ink.TRUTH,
                                Style.DASHED,
                                losses.length,
                                radii::get,
                                place -> run.realCost(run.plan(0, radii.get(place))))),
                List.of(new Mark.Moment(run.heldOut(0), "Picked", CHOSEN)));
    }

    private static Figure shrinking(RadiusChoices now) {
        List<RadiusChoices> runs = SIZES.stream()
                .map(size -> RadiusChoices.of(now.terms().unmetCost(), size, SEED))
                .toList();
        return new LineFigure(
                new Heading("More samples, less radius", "The formula does not know the costs"),
                Scale.plain(SAMPLES.label()).between(0, SAMPLES.most() + 2),
                Scale.plain("Radius ε").between(-0.3, 12),
                List.of(
                        Series.of(
                                "s/√N",
                                CHOSEN,
                                Style.BOLD,
                                runs.size(),
                                SIZES::get,
                                size -> StatUtils.mean(radii(runs.get(size), SHRINKING))),
                        Series.of(
                                "Best fixed",
                                Ink.LEARNED,
                                Style.POINTS,
                                runs.size(),
                                SIZES::get,
                                size -> runs.get(size).bestFixed())),
                List.of(new Mark.Moment(now.events().get(0).size(), "", Ink.TRUTH)));
    }

    private static Figure learned(double[] radii, double best) {
        return new LineFigure(
                new Heading("Learning from outcomes", "It starts at 0, and follows what would have lost least"),
                Scale.plain("Event").between(0, radii.length),
                Scale.plain("Radius ε").between(-0.3, Math.max(MOST_RADIUS, 1.05 * StatUtils.max(radii))),
                List.of(
                        Series.byEvent("Learned", CHOSEN, Style.POINTS, radii.length, event -> radii[event]),
                        Series.of("Best fixed", Ink.LEARNED, Style.DASHED, 2, end -> end * radii.length, end -> best)),
                List.of());
    }

    private static List<Formula> mathematics(RadiusChoices run, int rule, double[] radii) {
        int event = rule > SHRINKING ? radii.length - 1 : 0;
        Need need = run.events().get(event);
        double radius = radii[event];
        String name = RULE_NAMES.get(rule) + ", event " + (event + 1);
        Formula choice = switch (rule) {
            case HOLD_OUT ->
                Formula.of(
                        name,
                        "Set a fifth V of the samples aside, plan on the rest, and add up the losses on V. Do so for each fifth.",
                        "\\varepsilon = \\mathop{\\mathrm{argmin}}_{\\varepsilon} \\; \\sum_{V} \\sum_{i \\in V} \\ell(x_{-V}(\\varepsilon), \\hat\\xi_i) = #",
                        Numbers.amount(radius));
            case SHRINKING ->
                Formula.of(
                        name,
                        "s is the samples' standard deviation.",
                        "\\varepsilon = \\frac{s}{\\sqrt N} = \\frac{#}{\\sqrt{#}} = #",
                        Numbers.amount(deviation(need)),
                        units(need.size()),
                        Numbers.amount(radius));
            default ->
                Formula.of(
                        name,
                        "d is an earlier event's loss with radius ε, minus its loss with none. j is that event's age, 0 for the latest.",
                        "\\varepsilon = \\mathop{\\mathrm{argmin}}_{\\varepsilon} \\; \\sum_j 0.98^j d_j + \\frac12 \\sqrt{\\textstyle\\sum_j (0.98^j d_j)^2} = #",
                        Numbers.amount(radius));
        };
        Solution best = Solver.exact().solve(alone(need, radius, 2));
        return List.of(
                Formulas.loss(run.terms()),
                choice,
                Formulas.distance(need, radius, 2),
                Formulas.objective(best),
                Formulas.dual(need, radius, 2, best),
                Formula.of(
                        "What ε does",
                        "It raises SP's plan.",
                        "x = x_{\\mathrm{SP}} + \\varepsilon \\, (c^u - c^o) / (2\\sqrt{c^u c^o}) = # + # \\times # = #",
                        Numbers.amount(run.plan(event, 0)),
                        Numbers.amount(radius),
                        Numbers.amount(Wasserstein.rise(run.terms())),
                        Numbers.amount(run.plan(event, radius))));
    }
}
