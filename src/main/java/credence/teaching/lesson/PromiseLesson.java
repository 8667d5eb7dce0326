package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.Need;
import credence.allocation.Solution;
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
import credence.scenario.Numbers;
import credence.teaching.lesson.Promises.Promise;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What robustness buys. */
final class PromiseLesson implements Lesson {
    static final Dial RADIUS = Classroom.slider(
            "Radius ε",
            "The size of DRO's ball, in units of demand. SP has a radius of 0",
            0,
            30,
            1,
            6,
            Numbers::amount);
    static final Dial SAMPLES =
            Classroom.slider("Samples", "How many past demands each repeat plans on", 5, 100, 1, 10, Classroom::units);
    static final Dial ORDER = Classroom.choice(
            "Ball", "Order 1 raises only the promise; order 2 also moves the plan", 1, "Order 1", "Order 2");

    private static final long SEED = 1;
    private static final int RADII = 16;

    private static final double LEAST_COST = 35_000;
    private static final Ink SP = Ink.series(1);

    @Override
    public String name() {
        return "Robustness";
    }

    @Override
    public String title() {
        return "What robustness buys";
    }

    @Override
    public String introduction() {
        return "A model's objective is a promise of what its plan will cost. Each dot plans on a few samples, then meets the true"
                + " demand. Stochastic programming (SP) fits its samples, and so tends to promise too little. DRO's radius makes the promise"
                + " safer. With order 2, too large a radius wastes supplies.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(RADIUS, SAMPLES, ORDER);
    }

    @Override
    public Question question() {
        return new Question(
                "Give SP 100 samples in place of 10. How often does its promise hold?",
                List.of("Almost always", "Three times in four", "Less than half the time"),
                2,
                "More samples shrink the error, but it still falls on either side, and fitting the samples tilts it"
                        + " towards too little. What they buy is that a much smaller radius makes the promise safe.",
                Dials.START.with(SAMPLES, 100).with(RADIUS, 3));
    }

    @Override
    public String task() {
        return "Slide ε to 30: what does caution cost? With order 1, what still changes? (In lesson 8 a radius pays.)";
    }

    @Override
    public Picture draw(Dials dials) {
        List<Need> samples = Promises.samples((int) dials.get(SAMPLES), SEED);
        int order = (int) dials.get(ORDER) + 1;
        double radius = dials.get(RADIUS);
        double step = RADIUS.most() / (RADII - 1);
        List<Promises> byRadius = IntStream.range(0, RADII)
                .mapToObj(place -> Promises.of(samples, place * step, order))
                .toList();
        Promises plain = byRadius.get(0);
        Promises robust = Promises.of(samples, radius, order);
        return new Picture(
                List.of(scatter(plain, robust), price(byRadius, robust, radius)),
                "SP " + account(plain) + " DRO " + account(robust),
                mathematics(samples.get(0), radius, order, robust));
    }

    private static List<Formula> mathematics(Need first, double radius, int order, Promises robust) {
        Solution best = Solver.exact().solve(alone(first, radius, order));
        return List.of(
                Formulas.loss(first.terms()),
                Formulas.distance(first, radius, order),
                Formula.of(
                        "Objective: the promise",
                        "In the first repeat.",
                        "\\hat J = \\min_{x \\ge 0} \\; \\sup_Q \\; \\mathbb{E}_Q \\, \\ell(x,\\xi) = # \\quad \\text{at } \\hat x = #",
                        money(best.objective()),
                        Numbers.amount(best.allocation().amount(0))),
                Formulas.dual(first, radius, order, best),
                Formula.of(
                        "Real cost",
                        "Of that plan under the true distribution P, and then over all repeats.",
                        "J = \\mathbb{E}_P \\, \\ell(\\hat x,\\xi) = #, \\qquad \\Pr(J \\le \\hat J) = #",
                        money(robust.repeats().get(0).realised()),
                        Numbers.percent(robust.kept())));
    }

    private static String account(Promises promises) {
        return "promises " + money(promises.promised()) + ", costs " + money(promises.realised())
                + " and keeps its word " + Numbers.percent(promises.kept()) + " of the time.";
    }

    /** The axes hold still for the useful radii, and give way only to a cloud that would leave them. */
    private static Figure scatter(Promises plain, Promises robust) {
        double right = 1.03 * Math.max(robust.most(Promise::promised), 1.3 * plain.most(Promise::promised));
        double top = 1.03 * Math.max(robust.most(Promise::realised), 1.1 * plain.most(Promise::realised));
        return new LineFigure(
                new Heading(Promises.REPEATS + " repeats", "Below the line, the promise holds"),
                moneyScale("Promised cost").between(0.9 * plain.least(Promise::promised), right),
                moneyScale("Real cost").between(LEAST_COST, top),
                List.of(
                        Series.of("Cost as promised", Ink.EQUAL, Style.AREA, 2, end -> end * right, end -> end * right)
                                .unlisted(),
                        cloud("SP", SP, plain),
                        cloud("DRO", Ink.LEARNED, robust)),
                List.of());
    }

    private static Series cloud(String name, Ink ink, Promises promises) {
        List<Promise> dots = promises.repeats().stream()
                .sorted(Comparator.comparingDouble(Promise::promised))
                .toList();
        return Series.of(
                name + " holds " + Numbers.percent(promises.kept()),
                ink,
                Style.POINTS,
                dots.size(),
                dot -> dots.get(dot).promised(),
                dot -> dots.get(dot).realised());
    }

    private static Figure price(List<Promises> byRadius, Promises robust, double radius) {
        Promises plain = byRadius.get(0);
        Promises largest = byRadius.get(RADII - 1);
        return new LineFigure(
                new Heading("The price of a safe promise", "As ε grows from 0 to " + units(RADIUS.most())),
                Scale.of("How often the promise holds", Numbers::percent).between(0, 1.04),
                moneyScale("Mean real cost").between(LEAST_COST, 62_000),
                List.of(
                        Series.of(
                                        "Every radius",
                                        Ink.EQUAL,
                                        Style.BOLD,
                                        RADII,
                                        place -> byRadius.get(place).kept(),
                                        place -> byRadius.get(place).realised())
                                .unlisted(),
                        Series.of("SP", SP, Style.POINTS, 1, point -> plain.kept(), point -> plain.realised()),
                        Series.of(
                                "DRO, ε = " + units(radius),
                                Ink.LEARNED,
                                Style.POINTS,
                                1,
                                point -> robust.kept(),
                                point -> robust.realised())),
                List.of(new Mark.Note(largest.kept(), largest.realised(), "ε = " + units(RADIUS.most()), Ink.TRUTH)));
    }
}
