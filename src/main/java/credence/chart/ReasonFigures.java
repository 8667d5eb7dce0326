package credence.chart;

import credence.chart.Series.Style;
import credence.chart.plot.StageNames;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Reasons;
import credence.trust.Explanation;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The picture of "Why this plan": one region's forecasts, followed from left to right to its amount. Internal. */
public final class ReasonFigures {
    private static final double RANGE_SCORE = Normal.score(0.95);
    private static final List<String> CALIBRATED_STAGES =
            List.of("Stated", "Corrected", "By trust", "Last miss", "Range", "Amount");
    private static final List<String> OTHER_STAGES = List.of("Stated", "By trust", "Margin", "Amount");

    private ReasonFigures() {}

    /** @param actual the real demand, or NaN */
    public static Figure of(Reasons reasons, String event, double actual) {
        Explanation explanation = reasons.explanation();
        Scenario scenario = reasons.scenario();
        boolean corrects = explanation.isCalibrated();
        List<String> stages = corrects ? CALIBRATED_STAGES : OTHER_STAGES;
        Forecast weighed = explanation.weighed();
        Forecast belief = explanation.belief();
        List<Forecast> blend = corrects
                ? List.of(weighed, weighed.shift(explanation.shift()), belief, belief)
                : List.of(weighed, belief, belief);
        int joined = stages.size() - blend.size();
        int last = blend.size() - 1;
        double amount = reasons.line().amount();
        Scale amounts = amounts(reasons, actual);

        List<Series> series = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (Explanation.Source part : explanation.sources()) {
            addSource(part, scenario, joined, weighed.median(), amounts, series, marks);
        }
        series.add(Series.of(
                        "Plan",
                        Ink.LEARNED,
                        Style.BOLD,
                        blend.size(),
                        place -> joined + place,
                        place -> place == last
                                ? amount
                                : Math.max(0, blend.get(place).median()))
                .withBand(
                        place -> Math.max(0, blend.get(place).at(-RANGE_SCORE)),
                        place -> Math.max(0, blend.get(place).at(RANGE_SCORE)))
                .unlisted());
        series.add(Series.of("Amount", Ink.LEARNED, Style.POINTS, 1, place -> joined + last, place -> amount)
                .unlisted());
        marks.add(new Mark.Note(joined, Math.max(0, weighed.median()), Numbers.amount(weighed.median()), Ink.TRUTH));
        marks.add(new Mark.Note(joined + last, amount, Numbers.amount(amount), Ink.TRUTH));
        if (!Double.isNaN(actual)) {
            series.add(Series.of(
                    "Real demand", Ink.TRUTH, Style.DOTTED, 2, place -> place * (joined + last), place -> actual));
        }
        return new LineFigure(
                new Heading(
                        reasons.title(),
                        "Event " + event
                                + reasons.constraint()
                                        .map(cause -> "; set by " + cause)
                                        .orElse("") + "; shaded: demand, 9 times in 10"),
                Scale.of("", new StageNames(stages))
                        .between(-0.25, stages.size() - 0.7)
                        .inWholeNumbers(),
                amounts,
                series,
                marks);
    }

    /** A stated value past the axis is drawn at its edge, with its number. */
    private static void addSource(
            Explanation.Source part,
            Scenario scenario,
            int joined,
            double blend,
            Scale amounts,
            List<Series> series,
            List<Mark> marks) {
        Ink ink = Ink.series(part.source());
        Forecast used = part.used();
        double stated = part.stated().median();
        double inset = 0.04 * (amounts.high() - amounts.low());
        double drawn = stated > amounts.high()
                ? amounts.high() - 3 * inset
                : stated < amounts.low() ? amounts.low() + inset : stated;
        if (drawn != stated) {
            marks.add(new Mark.Note(0, drawn, Numbers.amount(stated) + " (off the scale)", ink));
        }
        double[] path = used == null
                ? new double[] {drawn}
                : joined == 1 ? new double[] {drawn, blend} : new double[] {drawn, used.median(), blend};
        series.add(Series.of(
                scenario.sources().get(part.source()).name() + " "
                        + (used == null ? "(left out)" : Numbers.percent(part.share())),
                ink,
                Style.LINE,
                path.length,
                place -> place,
                place -> path[place]));
    }

    /** Spans all that went into the plan, but no forecast that was held back, which would squeeze the rest flat. */
    private static Scale amounts(Reasons reasons, double actual) {
        Explanation explanation = reasons.explanation();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        explanation.sources().stream().flatMapToDouble(ReasonFigures::onScale),
                        DoubleStream.of(
                                actual,
                                reasons.line().amount(),
                                Math.max(0, explanation.belief().at(-RANGE_SCORE)),
                                explanation.belief().at(RANGE_SCORE)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double room = 0.15 * Math.max(range.getMax() - range.getMin(), 0.1 * Math.max(1e-9, Math.abs(range.getMax())));
        return Scale.plain(PlanFigures.capitalised(reasons.scenario().labels().unit()))
                .between(
                        range.getMin() < 0 ? range.getMin() - room : Math.max(0, range.getMin() - room),
                        range.getMax() + room);
    }

    private static DoubleStream onScale(Explanation.Source part) {
        Forecast used = part.used();
        if (used == null) {
            return DoubleStream.empty();
        }
        return DoubleStream.of(
                used.median(), part.heldBack() == null ? part.stated().median() : Double.NaN);
    }
}
