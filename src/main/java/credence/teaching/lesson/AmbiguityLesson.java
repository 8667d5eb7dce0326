package credence.teaching.lesson;

import static credence.teaching.lesson.Classroom.STANDARD_TERMS;
import static credence.teaching.lesson.Classroom.alone;
import static credence.teaching.lesson.Classroom.expectedLoss;
import static credence.teaching.lesson.Classroom.money;
import static credence.teaching.lesson.Classroom.moneyScale;
import static credence.teaching.lesson.Classroom.units;

import credence.allocation.AmbiguityKind;
import credence.allocation.Distribution;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.WorstCase;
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
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.chart.lesson.Question;
import credence.scenario.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Five ambiguity sets round one sample, each with its worst case. */
final class AmbiguityLesson implements Lesson {
    static final Dial SET = Classroom.choice(
            "Ambiguity set",
            "Scarf's keeps the samples' mean and variance. Kullback–Leibler (KL) and CVaR give them other weights. The box allows any demand in their range",
            1,
            "Scarf",
            "KL",
            "CVaR",
            "Box",
            "Wasserstein");
    static final Dial WEIGHTS = Classroom.slider(
            "KL or CVaR radius r",
            "The radius r: a Kullback–Leibler divergence in nats, or under CVaR a weight of up to (1 + r)/N on each sample",
            0,
            9,
            0.1,
            0.5,
            Numbers::amount);
    static final Dial RADIUS = Classroom.slider(
            "Wasserstein radius ε, of order 2",
            "The radius of the Wasserstein ball, in units of demand",
            0,
            20,
            1,
            6,
            Numbers::amount);
    static final Need NEED = Need.of(STANDARD_TERMS, 112, 127, 134, 141, 146, 152, 159, 166, 178, 195);

    /** In the order of the dial. */
    private static final List<AmbiguityKind> KINDS = List.of(
            AmbiguityKind.MOMENT, AmbiguityKind.KL, AmbiguityKind.CVAR, AmbiguityKind.BOX, AmbiguityKind.WASSERSTEIN);

    private static final double NO_MASS = 1e-9;

    @Override
    public String name() {
        return "Which ball?";
    }

    @Override
    public String title() {
        return "Which ball?";
    }

    @Override
    public String introduction() {
        return "An ambiguity set says what the adversary may do to ten samples. Scarf's keeps their mean and variance. Kullback–Leibler (KL) limits the divergence from them, and CVaR how far a weight may grow. The box keeps their range, and Wasserstein's limits the distance moved.";
    }

    @Override
    public List<Dial> dials() {
        return List.of(SET, WEIGHTS, RADIUS);
    }

    @Override
    public Question question() {
        return new Question(
                "The largest sample is 195. Which sets allow for a demand above it?",
                List.of("All five", "Only Scarf's and Wasserstein's", "All but the box"),
                1,
                "KL and CVaR only give the samples other weights, so at any radius a demand that was never seen has none. Scarf's set forgets the samples, and cannot be made smaller. Wasserstein's moves them, and shrinks to them as ε falls.",
                Dials.START.with(SET, 0));
    }

    @Override
    public String task() {
        return "Choose KL or CVaR, and slide r to each end. Whose plan and cost do you get?";
    }

    @Override
    public Picture draw(Dials dials) {
        int chosen = (int) dials.get(SET);
        List<Problem> problems = KINDS.stream()
                .map(kind -> alone(NEED, 0, 1)
                        .withAmbiguity(kind.of(dials.get(kind == AmbiguityKind.WASSERSTEIN ? RADIUS : WEIGHTS), 2)))
                .toList();
        List<Solution> solutions = problems.stream().map(Solver.exact()::solve).toList();
        Solution best = solutions.get(chosen);
        double plan = best.allocation().amount(0);
        Distribution worst = WorstCase.against(problems.get(chosen), plan).in(0);
        return new Picture(
                List.of(worstCase(worst, plan), compared(solutions, chosen)),
                "The plan of " + Numbers.amount(plan) + " costs " + money(expectedLoss(NEED, plan))
                        + " on the samples, and " + money(best.objective()) + " at worst. "
                        + account(KINDS.get(chosen), worst),
                AmbiguityFormulas.of(problems.get(chosen), best));
    }

    private static String account(AmbiguityKind kind, Distribution worst) {
        double largest = NEED.sample(NEED.size() - 1);
        double beyond = worst.chanceAbove(largest);
        if (kind == AmbiguityKind.BOX) {
            return "It loses the same at both ends of the range, so either is a worst case.";
        }
        return "That worst case puts " + (beyond > NO_MASS ? Numbers.percent(beyond) : "none")
                + " of the probability above " + units(largest) + ".";
    }

    private static Figure worstCase(Distribution worst, double plan) {
        int[] held = IntStream.range(0, worst.size())
                .filter(place -> worst.mass(place) > NO_MASS)
                .toArray();
        double tallest = IntStream.of(held).mapToDouble(worst::mass).max().orElseThrow();
        return new LineFigure(
                new Heading("The worst case", ""),
                Scale.plain("Demand").between(95, 245),
                Scale.of("Probability", Numbers::percent).between(0, tallest > 0.44 ? 1.1 : 0.5),
                List.of(
                        Series.of(
                                "Samples",
                                Ink.EQUAL,
                                Style.POINTS,
                                NEED.size(),
                                NEED::sample,
                                rank -> 1.0 / NEED.size()),
                        Series.of(
                                "Worst case",
                                Ink.LEARNED,
                                Style.STEMS,
                                held.length,
                                stem -> worst.demand(held[stem]),
                                stem -> worst.mass(held[stem]))),
                List.of(
                        new Mark.Stretch(NEED.sample(NEED.size() - 1), 245, "Never seen"),
                        new Mark.Moment(plan, "Plan", Ink.TRUTH)));
    }

    private static Figure compared(List<Solution> solutions, int chosen) {
        List<Bar> bars =
                new ArrayList<>(List.of(bar("SP", Ink.EQUAL, Solver.exact().solve(alone(NEED, 0, 1)))));
        for (int set = 0; set < KINDS.size(); set++) {
            bars.add(bar(SET.choices().get(set), set == chosen ? Ink.LEARNED : Ink.EQUAL, solutions.get(set)));
        }
        return new BarFigure(
                new Heading("Each set's cost and plan", "SP is the sample average; Scarf, the moment set"),
                moneyScale("Worst-case cost").between(0, 100_000),
                bars);
    }

    private static Bar bar(String name, Ink ink, Solution best) {
        return Bar.of(
                name,
                ink,
                best.objective(),
                money(best.objective()) + " at "
                        + Numbers.amount(best.allocation().amount(0)));
    }
}
