package credence.chart;

import credence.chart.Series.Style;
import credence.chart.plot.LinePlot;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.IdealTrust;
import credence.study.Result;
import credence.study.Step;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures of trust. {@code shown} is how many learning events have been played; axes always span the whole run. */
public final class TrustFigures {
    /** More panels than this are too narrow to read side by side. */
    public static final int MOST_PANELS = 4;

    private TrustFigures() {}

    /** The paths of a few regions, or the heat map of many. */
    public static Figure summary(Result result, int shown) {
        int regions = result.scenario().regions().size();
        return regions <= MOST_PANELS
                ? paths(result, IntStream.range(0, regions).boxed().toList(), shown)
                : heatMap(result, shown);
    }

    /** One panel a region, with the settled interval shaded and the ideal trust dotted. */
    public static Figure paths(Result result, List<Integer> regions, int shown) {
        Scenario scenario = result.scenario();
        List<Panel> panels =
                regions.stream().map(region -> panel(result, region, shown)).toList();
        boolean shaded = panels.stream().anyMatch(panel -> !panel.marks().isEmpty());
        boolean ideal = regions.stream().anyMatch(region -> hasIdeal(scenario, region));
        String key = Stream.of(
                        "A region's trust sums to 1",
                        shaded ? "shaded: where it settled" : "",
                        ideal ? "dotted: the blend with no bias" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        double top = isCrowded(scenario) && !ideal ? Math.min(1, Scale.roundUp(highest(result, regions))) : 1;
        return new LineFigure(
                new Heading("Trust in each source", key),
                Scale.events(scenario, scenario.learningEvents()),
                trustScale().between(-0.02 * top, 1.02 * top),
                panels);
    }

    /** The trust of every region and source: at the last event shown, or once all are shown the learned trust. */
    public static Figure heatMap(Result result, int shown) {
        boolean ended = shown >= result.scenario().learningEvents();
        Trust trust = result.trustAfter(shown);
        return new HeatFigure(
                new Heading(
                        "Trust by region and source",
                        ended
                                ? "Learned from "
                                        + Numbers.count(
                                                result.steps().stream()
                                                        .filter(Step::isScored)
                                                        .count(),
                                                "event")
                                : "At event " + result.steps().get(shown - 1).name()),
                trustScale().between(0, 1),
                result.scenario().regionNames(),
                result.scenario().sourceNames(),
                new TrustCells(trust));
    }

    /** Equal for equal trust, so that the window need not draw the map again when only the plans have changed. */
    private record TrustCells(List<List<Double>> byRegion) implements HeatFigure.Cells {
        TrustCells(Trust trust) {
            this(IntStream.range(0, trust.regions())
                    .mapToObj(region -> Arrays.stream(trust.row(region)).boxed().toList())
                    .toList());
        }

        @Override
        public double at(int region, int source) {
            return byRegion.get(region).get(source);
        }
    }

    public static Figure margins(Result result, List<Integer> regions, int shown) {
        Scenario scenario = result.scenario();
        DoubleSummaryStatistics all = regions.stream()
                .flatMapToDouble(region ->
                        result.steps().stream().mapToDouble(step -> step.trust().margin(region)))
                .summaryStatistics();
        List<Panel> panels = regions.stream()
                .map(region -> new Panel(
                        scenario.regions().get(region).name(),
                        List.of(Series.byEvent(
                                        "Margin",
                                        Ink.LEARNED,
                                        Style.AREA,
                                        shown,
                                        event -> result.steps()
                                                .get(event)
                                                .trust()
                                                .margin(region))
                                .unlisted()),
                        List.of()))
                .toList();
        return new LineFigure(
                new Heading(
                        "Safety margin",
                        scenario.method().rule().correctsForecasts()
                                ? "How far the plan's belief lies above the forecasts as stated, in multiples of their spread"
                                : "Added to the fused forecast, in multiples of its spread"),
                Scale.events(scenario, scenario.learningEvents()),
                Scale.plain("Margin")
                        .between(all.getMin() < 0 ? -Scale.roundUp(-all.getMin()) : 0, Scale.roundUp(all.getMax())),
                panels);
    }

    private static Panel panel(Result result, int region, int shown) {
        Scenario scenario = result.scenario();
        List<Series> series = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (int place = 0; place < scenario.sources().size(); place++) {
            int source = place;
            Ink ink = Ink.series(source);
            if (hasIdeal(scenario, region)) {
                series.add(Series.byEvent(
                                "Ideal for " + scenario.sources().get(source).name(),
                                ink,
                                Style.DOTTED,
                                scenario.learningEvents(),
                                event -> IdealTrust.of(scenario, event + 1, region, source))
                        .unlisted());
            }
            series.add(Series.byEvent(
                    scenario.sources().get(source).name(),
                    ink,
                    Style.LINE,
                    shown,
                    event -> result.steps().get(event).trust().in(region, source)));
            result.settled()
                    .get(region)
                    .filter(settled -> settled.from() < shown && !isCrowded(scenario))
                    .ifPresent(settled -> marks.add(new Mark.Patch(
                            settled.from(),
                            shown,
                            settled.low().get(source),
                            settled.high().get(source),
                            ink)));
        }
        return new Panel(scenario.regions().get(region).name(), series, marks);
    }

    /** Many sources each hold little trust: on an axis up to 1 their lines merge, and their shading hides them. */
    private static boolean isCrowded(Scenario scenario) {
        return scenario.sources().size() > LinePlot.FEW_SERIES;
    }

    private static double highest(Result result, List<Integer> regions) {
        return result.steps().stream()
                .flatMapToDouble(step -> regions.stream()
                        .flatMapToDouble(region -> Arrays.stream(step.trust().row(region))))
                .max()
                .orElse(1);
    }

    private static boolean hasIdeal(Scenario scenario, int region) {
        return IntStream.rangeClosed(1, scenario.learningEvents())
                .anyMatch(event -> !Double.isNaN(IdealTrust.of(scenario, event, region, 0)));
    }

    private static Scale trustScale() {
        return Scale.of("Trust", value -> Numbers.fixed(value, 2));
    }
}
