package credence.chart;

import credence.chart.Series.Style;
import credence.scenario.Numbers;
import credence.study.Reliability;
import java.util.List;

/** Stated against observed risk. Internal. */
public final class RiskFigures {
    private RiskFigures() {}

    /**
     * For amounts of several stated risks, how often demand was above them; the plans themselves are one point.
     *
     * @param basis the events that it covers, such as "100 test events"
     */
    public static Figure of(Reliability reliability, String basis) {
        List<Reliability.Point> curve = reliability.curve();
        Reliability.Risk plans = reliability.overall();
        return new LineFigure(
                new Heading(
                        "Stated against observed risk",
                        "Over " + basis + "; above the dotted line, the risk was understated"),
                Scale.of("Stated chance of running short", RiskFigures::percent).between(0, 1.02),
                Scale.of("Ran short", RiskFigures::percent).between(-0.03, 1.05),
                List.of(
                        Series.of("As stated", Ink.EQUAL, Style.DOTTED, 2, end -> end, end -> end)
                                .unlisted(),
                        Series.of(
                                "Other amounts",
                                Ink.LEARNED,
                                Style.BOLD,
                                curve.size(),
                                place -> curve.get(place).stated(),
                                place -> curve.get(place).observed()),
                        Series.of(
                                plans.plans() == 0
                                        ? ""
                                        : "The plans: " + Numbers.percent(plans.stated()) + " stated, "
                                                + Numbers.percent(plans.observed()) + " short",
                                Ink.TRUTH,
                                Style.POINTS,
                                Math.min(1, plans.plans()),
                                place -> plans.stated(),
                                place -> plans.observed())),
                List.of());
    }

    private static String percent(double share) {
        return share < 0 || share > 1.001 ? "" : Numbers.percent(share);
    }
}
