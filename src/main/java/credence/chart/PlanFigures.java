package credence.chart;

import credence.chart.Series.Style;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.Briefing;
import credence.study.Result;
import credence.study.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Figures of MR-DRO's plans. */
public final class PlanFigures {
    private static final double RANGE_SCORE = Normal.score(0.95);

    private PlanFigures() {}

    /** A panel for each of a few regions, or the total of many. */
    public static Figure summary(Result result, int shown) {
        int regions = result.scenario().regions().size();
        return allocation(
                result,
                regions <= TrustFigures.MOST_PANELS
                        ? IntStream.range(0, regions).boxed().toList()
                        : List.of(),
                shown);
    }

    /** Allocation against demand over events: one panel for each given region, or with none given their total. */
    public static Figure allocation(Result result, List<Integer> regions, int shown) {
        Scenario scenario = result.scenario();
        List<Step> steps = result.steps();
        List<Panel> panels = new ArrayList<>();
        double most = 0;
        for (int region : regions.isEmpty() ? List.of(Setting.ALL) : regions) {
            double[] sent = steps.stream()
                    .mapToDouble(
                            step -> region < 0 ? totalSent(step) : step.plan().amount(region))
                    .toArray();
            double[] needed = steps.stream()
                    .mapToDouble(step ->
                            region < 0 ? totalDemand(step) : step.actual().in(region))
                    .toArray();
            most = Math.max(
                    most,
                    DoubleStream.concat(Arrays.stream(sent), Arrays.stream(needed))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0));
            panels.add(new Panel(
                    regions.size() < 2 ? "" : scenario.regions().get(region).name(),
                    List.of(
                            Series.byEvent("Allocated", Ink.LEARNED, Style.AREA, shown, event -> sent[event]),
                            Series.byEvent("Real demand", Ink.TRUTH, Style.POINTS, shown, event -> needed[event])),
                    region < 0 && Double.isFinite(scenario.budget())
                            ? List.of(new Mark.Level(scenario.budget(), "", Ink.EQUAL))
                            : List.of()));
        }
        Scale amounts = Scale.plain(capitalised(scenario.labels().unit())).upTo(most);
        String subtitle = regions.size() == 1
                ? scenario.regions().get(regions.get(0)).name()
                : !regions.isEmpty()
                        ? "By region"
                        : "All regions together" + (scenario.budget() <= amounts.high() ? "; dashed: the budget" : "");
        return new LineFigure(
                new Heading("Allocation against demand", subtitle),
                Scale.events(scenario, scenario.learningEvents()),
                amounts,
                panels);
    }

    /** One region of one event: each source's forecast and the fused one, against the allocation and the outcome. */
    public static Figure forecasts(Scenario scenario, Briefing briefing, Briefing.Line line) {
        List<Bar> bars = new ArrayList<>();
        int region = line.region();
        double[] trust = briefing.trust().among(region, briefing.event().forecasts(region));
        for (int source = 0; source < scenario.sources().size(); source++) {
            Forecast forecast = briefing.event().forecast(region, source);
            if (forecast != null) {
                bars.add(range(
                        scenario.sources().get(source).name() + " · " + Numbers.percent(trust[source]),
                        Ink.series(source),
                        forecast));
            }
        }
        bars.add(range("Fused", Ink.MARGIN, line.fused()));
        if (briefing.trust().margin(region) != 0) {
            bars.add(range("With safety margin", Ink.MARGIN, line.belief()));
        }
        bars.add(Bar.of("Allocated", Ink.LEARNED, line.amount(), Numbers.amount(line.amount())));
        double actual = briefing.event().actual(region);
        if (!Double.isNaN(actual)) {
            bars.add(Bar.of("Real demand", Ink.TRUTH, actual, Numbers.amount(actual)));
        }
        return new BarFigure(
                new Heading(
                        "Forecasts for " + scenario.regions().get(region).name(),
                        "Event " + briefing.event().name() + "; median, 90% range and each source's trust"),
                Scale.plain(capitalised(scenario.labels().unit())),
                bars);
    }

    private static Bar range(String name, Ink ink, Forecast forecast) {
        double median = Math.max(0, forecast.median());
        return Bar.of(name, ink, median, Numbers.amount(median))
                .withWhisker(Math.max(0, forecast.at(-RANGE_SCORE)), Math.max(0, forecast.at(RANGE_SCORE)));
    }

    /** Where only some outcomes are in, over those regions, so that both totals cover the same ones. */
    private static double totalSent(Step step) {
        return !step.isScored()
                ? step.plan().total()
                : IntStream.range(0, step.trust().regions())
                        .filter(region -> !Double.isNaN(
                                step.plan().amount(region) + step.actual().in(region)))
                        .mapToDouble(step.plan()::amount)
                        .sum();
    }

    private static double totalDemand(Step step) {
        double total = 0;
        for (int region = 0; region < step.trust().regions(); region++) {
            total += Double.isNaN(step.plan().amount(region) + step.actual().in(region))
                    ? 0
                    : step.actual().in(region);
        }
        return step.isScored() ? total : Double.NaN;
    }

    static String capitalised(String word) {
        return word.length() < 4 ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
