package credence.chart;

import credence.allocation.Allocation;
import credence.chart.Series.Style;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.scenario.Journal;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Briefing;
import credence.study.Progress;
import credence.study.Reasons;
import credence.study.Result;
import credence.study.Step;
import credence.study.plan.EventPlan;
import credence.trust.Explanation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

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
        List<EventRecord> records = scenario.ledger().records();
        boolean anySent = records.stream().anyMatch(record -> record.item().hasSent());
        boolean oneBudget = Double.isFinite(scenario.budget())
                && records.stream().allMatch(record -> scenario.supplyOf(record).budget() == scenario.budget());
        Progress progress = Progress.untilInterrupted();
        List<Allocation> allocations = IntStream.range(0, steps.size())
                .mapToObj(step -> step < shown
                        ? result.plans().amountsAt(step, progress)
                        : steps.get(step).plan())
                .toList();
        double most = 0;
        for (int region : regions.isEmpty() ? List.of(Setting.ALL) : regions) {
            double[] planned = byEvent(steps, step -> planned(steps.get(step), region, allocations.get(step)));
            double[] needed = byEvent(
                    steps,
                    step -> steps.get(step).isScored() || region >= 0
                            ? amount(steps.get(step), region, steps.get(step).actual()::in)
                            : Double.NaN);
            double[] sent = byEvent(
                    steps,
                    step -> steps.get(step)
                            .diagnostics()
                            .sent()
                            .map(got -> amount(steps.get(step), region, got::amount))
                            .orElse(Double.NaN));
            most = Math.max(
                    most,
                    Stream.of(planned, needed, sent)
                            .flatMapToDouble(Arrays::stream)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0));
            List<Series> series = new ArrayList<>();
            series.add(Series.byEvent(plannedName(result), Ink.LEARNED, Style.AREA, shown, event -> planned[event]));
            if (anySent) {
                series.add(Series.byEvent("Sent", Ink.SENT, Style.LINE, shown, event -> sent[event]));
            }
            series.add(Series.byEvent("Real demand", Ink.TRUTH, Style.POINTS, shown, event -> needed[event]));
            panels.add(new Panel(
                    regions.size() < 2 ? "" : scenario.regions().get(region).name(),
                    series,
                    region < 0 && oneBudget ? List.of(new Mark.Level(scenario.budget(), "", Ink.EQUAL)) : List.of()));
        }
        Scale amounts = Scale.plain(capitalised(scenario.labels().unit())).upTo(most);
        String subtitle = regions.size() == 1
                ? scenario.regions().get(regions.get(0)).name()
                : !regions.isEmpty()
                        ? "By region"
                        : "All regions together"
                                + (oneBudget && scenario.budget() <= amounts.high() ? "; dashed: the budget" : "");
        return new LineFigure(
                new Heading("Allocation against demand", subtitle),
                Scale.events(scenario, scenario.learningEvents()),
                amounts,
                panels);
    }

    /** One region of one event: each source's forecast and the fused one, against the allocation and the outcome. */
    public static Figure forecasts(Scenario scenario, Briefing briefing, Briefing.Line line) {
        return forecasts(scenario, briefing, line, "Allocated");
    }

    /** The same, with the amount under the name that the plan's table gives it. */
    public static Figure forecasts(EventPlan plan, Briefing.Line line) {
        PlanColumn amount = plan.kind() == StatedPlan.Kind.REPLAY ? PlanColumn.REPLAY : PlanColumn.SEND;
        return forecasts(plan.scenario(), plan.briefing(), line, amount.title());
    }

    private static Figure forecasts(Scenario scenario, Briefing briefing, Briefing.Line line, String amount) {
        List<Bar> bars = new ArrayList<>();
        int region = line.region();
        Explanation explanation = Reasons.of(scenario, briefing, line).explanation();
        explanation
                .sources()
                .forEach(part ->
                        bars.add(source(scenario.sources().get(part.source()).name(), part)));
        bars.add(range(explanation.isCalibrated() ? "Corrected, by trust" : "By trust", Ink.MARGIN, line.fused()));
        if (explanation.isCalibrated() || briefing.trust().margin(region) != 0) {
            bars.add(range(
                    explanation.isCalibrated() ? "Expected demand" : "With safety margin", Ink.MARGIN, line.belief()));
        }
        bars.add(Bar.of(amount, Ink.LEARNED, line.amount(), Numbers.amount(line.amount())));
        double sent = Journal.record(scenario, briefing.event().name()).item().sent(region);
        if (!Double.isNaN(sent)) {
            bars.add(Bar.of("Sent", Ink.SENT, sent, Numbers.amount(sent)));
        }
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

    /** A forecast that was held back is drawn as used, since as stated it would squeeze the others flat. */
    private static Bar source(String name, Explanation.Source part) {
        String row = name + " · " + Numbers.percent(part.share());
        Ink ink = Ink.series(part.source());
        if (part.heldBack() == null) {
            return range(row, ink, part.stated());
        }
        String stated = "! said " + Numbers.amount(part.stated().median());
        Forecast used = part.used();
        return used == null
                ? Bar.of(row, ink, 0, stated + ", left out")
                : range(row, ink, used, stated + ", held back");
    }

    private static Bar range(String name, Ink ink, Forecast forecast) {
        return range(name, ink, forecast, Numbers.amount(Math.max(0, forecast.median())));
    }

    private static Bar range(String name, Ink ink, Forecast forecast, String text) {
        return Bar.of(name, ink, Math.max(0, forecast.median()), text)
                .withWhisker(Math.max(0, forecast.at(-RANGE_SCORE)), Math.max(0, forecast.at(RANGE_SCORE)));
    }

    private static double[] byEvent(List<Step> steps, IntToDoubleFunction value) {
        return IntStream.range(0, steps.size()).mapToDouble(value).toArray();
    }

    /** One region's value or, for all, the total. Where some outcomes are in, every total covers just those regions. */
    private static double amount(Step step, int chosen, IntToDoubleFunction value) {
        return chosen >= 0
                ? value.applyAsDouble(chosen)
                : IntStream.range(0, step.trust().regions())
                        .filter(region -> !Double.isNaN(step.plan().amount(region)
                                + (step.isScored() ? step.actual().in(region) : 0)))
                        .mapToDouble(value)
                        .sum();
    }

    /** An open event's total takes in the amounts that were fixed without a forecast. */
    private static double planned(Step step, int chosen, Allocation plan) {
        return chosen < 0 && !step.isScored() && plan.total() > 0 ? plan.total() : amount(step, chosen, plan::amount);
    }

    static String capitalised(String word) {
        return word.length() < 4 ? word : StringUtils.capitalize(word);
    }

    private static String plannedName(Result result) {
        if (result.scenario().supplies().hasItems()) {
            return "With no limit on items";
        }
        return !result.scenario().isRecorded()
                ? "Allocated"
                : result.open().isEmpty() ? "Replay" : "Replay, then the plan";
    }
}
