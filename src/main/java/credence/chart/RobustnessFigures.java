package credence.chart;

import credence.chart.Series.Style;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.study.robustness.Robustness;
import credence.study.robustness.Robustness.Performance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Robust plans against the sample average's. Internal. */
public final class RobustnessFigures {
    private static final Ink WORST_CASE = Ink.series(1);

    /** The shading reaches this factor past the outermost radii that win, so that a lone one shows too. */
    private static final double SHADE = 1.12;

    private RobustnessFigures() {}

    public static Exhibit exhibit(Robustness study) {
        return new Exhibit(
                "Robustness", study.finding(), List.of(costs(study), covered(study), sets(study), radius(study)));
    }

    private static Figure costs(Robustness study) {
        List<Performance> points = aboveZero(study);
        double plain = study.sampleAverage().loss();
        List<Mark> marks = new ArrayList<>();
        List<Performance> winners = study.winners();
        // Shading over the whole plot would pass for its background.
        boolean shaded = !winners.isEmpty() && !study.winsThroughout();
        if (shaded) {
            marks.add(new Mark.Stretch(
                    winners.get(0).radius() / SHADE,
                    winners.get(winners.size() - 1).radius() * SHADE,
                    ""));
        }
        // A large radius costs so much that the whole curve would flatten the part where the two are close.
        double least = Math.min(study.best().loss(), study.sampleAverage().worstCase());
        double most = Math.max(plain, study.sampleAverage().worstCase());
        double room = Math.max(0.25 * most, 0.5 * (most - least));
        double[] ends = {Math.max(0, least - room / 3), most > 0 ? most + room : 1};
        // A series, since a mark's label would lie across the rising curves.
        Series learned = Series.of(
                "Learned ε = " + Numbers.exact(study.learned().radius()),
                Ink.LEARNED,
                Style.DASHED,
                2,
                end -> learnedPlace(study),
                end -> ends[end]);
        return new LineFigure(
                new Heading(
                        "DRO against the sample average",
                        "Mean of " + study.basis()
                                + ". Band: 95% interval of the gap between the two."
                                + (shaded ? " Grey: DRO wins beyond chance." : "")),
                radii(points),
                Scale.money("Cost an event", study.scenario().labels()).between(ends[0], ends[1]),
                List.of(
                        line("DRO's real loss", Ink.LEARNED, Style.BOLD, points, Performance::loss)
                                .withBand(
                                        place -> plain
                                                - points.get(place).saving().high(),
                                        place -> plain
                                                - points.get(place).saving().low()),
                        line("Its worst case", WORST_CASE, Style.DASHED, points, Performance::worstCase),
                        line("Sample average", Ink.TRUTH, Style.DOTTED, points, point -> plain),
                        learned),
                marks);
    }

    private static Figure covered(Robustness study) {
        List<Performance> points = aboveZero(study);
        return new LineFigure(
                new Heading("How often the worst-case cost covered the loss", ""),
                radii(points),
                Scale.of("Events", share -> share < 0 || share > 1.001 ? "" : Numbers.percent(share))
                        .between(-0.03, 1.08),
                List.of(line("Covered", WORST_CASE, Style.LINE, points, Performance::covered)
                        .unlisted()),
                List.of(new Mark.Moment(learnedPlace(study), "", Ink.LEARNED)));
    }

    private static Figure sets(Robustness study) {
        Labels labels = study.scenario().labels();
        List<Bar> bars = new ArrayList<>();
        bars.add(bar(study.sampleAverage(), Ink.TRUTH, labels));
        bars.add(bar(study.learned(), Ink.LEARNED, labels));
        study.otherSets().forEach(set -> bars.add(bar(set, Ink.EQUAL, labels)));
        return new BarFigure(
                new Heading(
                        "The ambiguity sets compared",
                        "Mean of " + study.basis()
                                + ". Only Wasserstein's radius is tuned, so this does not rank the sets."),
                Scale.money("Real loss an event", labels)
                        .upTo(1.25 * bars.stream().mapToDouble(Bar::to).max().orElse(0)),
                bars);
    }

    private static Figure radius(Robustness study) {
        List<Double> radii = study.radiusByEvent();
        double most = DoubleStream.concat(DoubleStream.of(0.1), radii.stream().mapToDouble(each -> each))
                .max()
                .orElseThrow();
        return new LineFigure(
                new Heading("The learned radius, event by event", ""),
                Scale.events(study.scenario(), radii.size()),
                Scale.of("ε", value -> value < 0 ? "" : Numbers.amount(value)).between(-0.04 * most, 1.1 * most),
                List.of(Series.byEvent("Learned ε", Ink.LEARNED, Style.BOLD, radii.size(), radii::get)
                        .unlisted()),
                List.of());
    }

    private static Bar bar(Performance set, Ink ink, Labels labels) {
        return Bar.of(set.name(), ink, set.loss(), labels.money(set.loss()));
    }

    private static List<Performance> aboveZero(Robustness study) {
        return study.byRadius().subList(1, study.byRadius().size());
    }

    private static Scale radii(List<Performance> points) {
        return Scale.logarithmic(
                "Radius ε, in each region's own scale",
                points.get(0).radius() / SHADE,
                points.get(points.size() - 1).radius() * SHADE);
    }

    /** A radius of 0 has no place on a logarithmic axis, and stands at its left end. */
    private static double learnedPlace(Robustness study) {
        return Math.max(study.learned().radius(), aboveZero(study).get(0).radius() / Math.sqrt(SHADE));
    }

    private static Series line(
            String name, Ink ink, Style style, List<Performance> points, ToDoubleFunction<Performance> value) {
        return Series.of(
                name,
                ink,
                style,
                points.size(),
                place -> points.get(place).radius(),
                place -> value.applyAsDouble(points.get(place)));
    }
}
