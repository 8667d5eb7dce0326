package credence.chart;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.study.plan.WhatIfs;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Figures about one open event. Internal. */
public final class OutlookFigures {
    private OutlookFigures() {}

    /** What is missing and what is lost against the stock, each as a share of what it is with none. */
    public static Figure moreStock(WhatIfs.Curve curve) {
        List<WhatIfs.Point> points = curve.points();
        Labels labels = curve.labels();
        WhatIfs.Point today = points.stream()
                .filter(point -> point.units() == curve.today())
                .findFirst()
                .orElseThrow();
        return new LineFigure(
                new Heading(
                        "What more " + labels.unit() + " would buy",
                        "Today " + Numbers.compact(today.missing()) + " are missing" + enough(curve)
                                + "; trucks and fair shares aside"),
                Scale.plain("Stock"),
                Scale.of("Share", Numbers::percent),
                List.of(
                        shares(
                                "Missing, of " + Numbers.compact(points.get(0).missing()),
                                Ink.LEARNED,
                                points,
                                WhatIfs.Point::missing),
                        shares(
                                "Loss, of " + labels.money(points.get(0).loss()),
                                Ink.series(1),
                                points,
                                WhatIfs.Point::loss)),
                List.of(new Mark.Moment(curve.today(), "Today", Ink.EQUAL)));
    }

    /** The first size on the curve that leaves under a twentieth of the shortfall, if that is more than today's. */
    private static String enough(WhatIfs.Curve curve) {
        return curve.points().stream()
                .filter(point -> point.missing() <= 0.05 * curve.points().get(0).missing())
                .findFirst()
                .filter(point -> point.units() > curve.today())
                .map(point -> ", and " + Numbers.compact(Math.ceil(point.units() - curve.today()))
                        + " more would leave " + Numbers.compact(point.missing()))
                .orElse("");
    }

    private static Series shares(
            String name, Ink ink, List<WhatIfs.Point> points, ToDoubleFunction<WhatIfs.Point> figure) {
        double most = figure.applyAsDouble(points.get(0));
        return Series.of(
                name,
                ink,
                Series.Style.LINE,
                points.size(),
                place -> points.get(place).units(),
                place -> most > 0 ? figure.applyAsDouble(points.get(place)) / most : 0);
    }
}
