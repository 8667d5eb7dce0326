package credence.chart;

import credence.chart.Series.Style;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Approach;
import credence.study.Band;
import credence.study.Estimate;
import credence.study.Findings;
import credence.study.whatif.BudgetCurve;
import credence.study.whatif.Repeats;
import credence.study.whatif.Seeds;
import credence.study.whatif.Sweep;
import credence.study.whatif.Tornado;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Figures of sweeps, repeats, the budget curve and the tornado, whole or so far. */
public final class WhatIfFigures {
    private static final int SOURCES_IN_LINES = 3;
    private static final int MOST_SWINGS = 10;
    private static final int MOST_WINNERS = 8;

    private WhatIfFigures() {}

    public static Exhibit exhibit(Sweep sweep) {
        return new Exhibit("What if: " + sweep.label(), sweep.finding(), List.of(sweep(sweep)));
    }

    public static Exhibit exhibit(BudgetCurve curve) {
        return new Exhibit("What the budget buys", curve.finding(), List.of(budget(curve)));
    }

    public static Exhibit exhibit(Tornado tornado) {
        return new Exhibit("What matters most", tornado.finding(), List.of(tornado(tornado)));
    }

    /** With the trust of the first few regions. */
    public static Exhibit exhibit(Repeats repeats) {
        int regions =
                Math.min(TrustFigures.MOST_PANELS, repeats.scenario().regions().size());
        return exhibit(repeats, IntStream.range(0, regions).boxed().toList());
    }

    public static Exhibit exhibit(Repeats repeats, List<Integer> regions) {
        return new Exhibit("Luck or skill", repeats.finding(), List.of(trust(repeats, regions), wins(repeats)));
    }

    private static Figure sweep(Sweep sweep) {
        Input input = sweep.setting().input();
        Heading heading = new Heading(
                "Loss against " + sweep.label().substring(0, 1).toLowerCase(Locale.ROOT)
                        + sweep.label().substring(1),
                sweep.basis());
        long finite = sweep.points().stream()
                .mapToDouble(Sweep.Point::value)
                .filter(Double::isFinite)
                .distinct()
                .count();
        if (!input.domain().choices().isEmpty() || input == Input.ORDER || finite < 2) {
            return bars(sweep, heading);
        }
        List<Mark> marks = new ArrayList<>();
        sweep.present().ifPresent(now -> marks.add(new Mark.Moment(now, "Now", Ink.EQUAL)));
        sweep.points().stream()
                .filter(point ->
                        Double.isInfinite(point.value()) && point.trial().loss().count() > 0)
                .limit(1)
                .forEach(point -> marks.add(new Mark.Level(
                        point.trial().loss().mean(),
                        input == Input.RADIUS ? "With the radius learned" : "Learned trust with no limit",
                        Ink.LEARNED)));
        return lines(sweep, heading, sweep.leaders(SOURCES_IN_LINES), Double.MAX_VALUE, marks);
    }

    private static Figure budget(BudgetCurve curve) {
        Sweep sweep = curve.sweep();
        double now = sweep.scenario().budget();
        List<Mark> marks = new ArrayList<>();
        // A budget far past all need would squeeze the curve into a corner.
        boolean near = now <= 2 * curve.reach();
        if (near) {
            marks.add(new Mark.Moment(now, "Now: " + Numbers.amount(now), Ink.EQUAL));
        }
        if (Double.isFinite(curve.enough())) {
            marks.add(new Mark.Moment(curve.enough(), "Enough: " + Numbers.amount(curve.enough()), Ink.LEARNED));
        }
        return lines(
                sweep,
                new Heading("Loss against budget", sweep.basis()),
                sweep.leaders(1).stream()
                        .filter(approach -> approach.kind() != Approach.Kind.MARGIN_ONLY
                                && approach.kind() != Approach.Kind.NO_RADIUS
                                && approach.kind() != Approach.Kind.SOURCE_SP)
                        .toList(),
                near ? Double.MAX_VALUE : curve.reach(),
                marks);
    }

    private static Figure lines(
            Sweep sweep, Heading heading, List<Approach> approaches, double last, List<Mark> marks) {
        List<Sweep.Point> points = sweep.points().stream()
                .filter(point -> point.value() <= last)
                .sorted(Comparator.comparingDouble(Sweep.Point::value))
                .toList();
        List<Sweep.Point> known =
                points.stream().filter(point -> !point.trial().runs().isEmpty()).toList();

        List<Series> series = new ArrayList<>();
        // Intervals over events mostly show the events' sizes, which all methods share, so they would only hide the
        // lines.
        boolean oneRun = known.stream().allMatch(point -> point.trial().runs().size() == 1);
        double most = 0;
        for (Approach approach : approaches) {
            List<Estimate> losses =
                    known.stream().map(point -> point.trial().loss(approach)).toList();
            most = Math.max(
                    most,
                    losses.stream()
                            .flatMapToDouble(loss -> DoubleStream.of(loss.mean(), loss.high()))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0));
            Style style = switch (approach.kind()) {
                case LEARNED -> Style.BOLD;
                case SOURCE_SP, NO_RADIUS -> Style.DASHED;
                case FORESIGHT -> Style.DOTTED;
                default -> Style.LINE;
            };
            Series line = Series.of(
                    approach.label(sweep.scenario()),
                    Ink.of(approach),
                    style,
                    known.size(),
                    place -> known.get(place).value(),
                    place -> losses.get(place).mean());
            series.add(
                    oneRun && approach.kind() != Approach.Kind.LEARNED
                            ? line
                            : line.withBand(
                                    place -> Math.max(0, losses.get(place).low()),
                                    place -> losses.get(place).high()));
        }
        Labels labels = sweep.scenario().labels();
        Input input = sweep.setting().input();
        String unit = sweep.setting().unit(sweep.scenario());
        Scale x = Scale.plain(input.label() + (unit.isEmpty() ? "" : " (" + unit + ")"));
        if (points.size() > 1) {
            double first = points.get(0).value();
            double end = points.get(points.size() - 1).value();
            x = x.between(first - 0.01 * (end - first), end + 0.01 * (end - first));
        }
        return new LineFigure(
                (oneRun
                                ? new Heading(
                                        heading.title(),
                                        "One run; the band is learned trust's 95% interval over its events")
                                : heading)
                        .noting(Findings.sourcesLeftOut(approaches, sweep.scenario())),
                input.domain().kind() == Domain.Kind.WHOLE ? x.inWholeNumbers() : x,
                Scale.money("Loss an event", labels).upTo(most),
                series,
                marks);
    }

    /** A lane for each method and value, with a method's values side by side. */
    private static Figure bars(Sweep sweep, Heading heading) {
        Labels labels = sweep.scenario().labels();
        List<Bar> bars = new ArrayList<>();
        for (Approach approach : sweep.leaders(1)) {
            for (Sweep.Point point : sweep.points()) {
                Estimate loss = point.trial().loss(approach);
                if (loss.count() > 0 && approach.kind() != Approach.Kind.FORESIGHT) {
                    bars.add(Bar.of(
                                    approach.label(sweep.scenario()) + ", " + sweep.show(point.value()),
                                    Ink.of(approach),
                                    loss.mean(),
                                    labels.money(loss.mean()))
                            .withWhisker(Math.max(0, loss.low()), loss.high()));
                }
            }
        }
        return new BarFigure(
                heading.noting(Findings.sourcesLeftOut(sweep.leaders(1), sweep.scenario())),
                Scale.money("Loss an event", labels),
                bars);
    }

    private static Figure tornado(Tornado tornado) {
        Labels labels = tornado.base().scenario().labels();
        DoubleFunction<String> signed = change -> (change >= 5e-5 ? "+" : "") + labels.money(change);
        String shift = Numbers.percent(Tornado.SHIFT);
        List<Bar> bars = new ArrayList<>();
        for (Tornado.Swing swing : tornado.swings().stream().limit(MOST_SWINGS).toList()) {
            Bar lower = Bar.of(
                            swing.input(),
                            Ink.series(0),
                            swing.lower().mean(),
                            signed.apply(swing.lower().mean()))
                    .withWhisker(swing.lower().low(), swing.lower().high())
                    .inSeries("Input " + shift + " lower");
            Bar higher = Bar.of(
                            swing.input(),
                            Ink.series(1),
                            swing.higher().mean(),
                            signed.apply(swing.higher().mean()))
                    .withWhisker(swing.higher().low(), swing.higher().high())
                    .inSeries("Input " + shift + " higher");
            Bar longer = Math.abs(lower.to()) >= Math.abs(higher.to()) ? lower : higher;
            Bar shorter = longer.equals(lower) ? higher : lower;
            bars.add(longer);
            // On one side of the line, the shorter bar lies on the longer and has no room for its text.
            bars.add(
                    shorter.pointsLeft() == longer.pointsLeft()
                            ? Bar.of(shorter.row(), shorter.ink(), shorter.to(), "")
                                    .inSeries(shorter.series())
                            : shorter);
        }
        return new BarFigure(
                new Heading(
                        tornado.swings().size() > MOST_SWINGS
                                ? "The " + MOST_SWINGS + " of "
                                        + tornado.swings().size() + " inputs that matter most"
                                : "The inputs that matter most",
                        "The effect on learned trust (MR-DRO) of moving each alone. " + tornado.basis()),
                // Also a header of the chart's CSV, so it keeps its wording.
                Scale.of("Change in MR-DRO's loss an event", signed),
                bars);
    }

    private static Figure trust(Repeats repeats, List<Integer> regions) {
        Scenario scenario = repeats.scenario();
        List<Panel> panels = regions.stream()
                .map(region -> new Panel(
                        scenario.regions().get(region).name(),
                        IntStream.range(0, scenario.sources().size())
                                .mapToObj(source -> path(repeats, region, source))
                                .toList(),
                        List.of()))
                .toList();
        return new LineFigure(
                new Heading(
                        "Trust in each source",
                        repeats.count() > 1
                                ? "Mean of " + repeats.count() + " repeats; bands hold the middle 80%"
                                : Seeds.matter(scenario)
                                        ? "One run"
                                        : "One run, with no band: another seed would change nothing"),
                Scale.events(scenario, scenario.learningEvents()),
                Scale.of("Trust", value -> Numbers.fixed(value, 2)).between(-0.02, 1.02),
                panels);
    }

    private static Series path(Repeats repeats, int region, int source) {
        List<Band> trust = repeats.trust(region, source);
        Series line = Series.of(
                repeats.scenario().sources().get(source).name(),
                Ink.series(source),
                Style.LINE,
                trust.size(),
                place -> repeats.events().get(place) + 1,
                place -> trust.get(place).mean());
        return repeats.count() > 1
                ? line.withBand(
                        place -> trust.get(place).low(),
                        place -> trust.get(place).high())
                : line;
    }

    private static Figure wins(Repeats repeats) {
        List<Repeats.Wins> all = repeats.wins();
        List<Repeats.Wins> wins = IntStream.range(0, all.size())
                .filter(place ->
                        place < MOST_WINNERS || all.get(place).approach().kind() == Approach.Kind.LEARNED)
                .mapToObj(all::get)
                .toList();
        return new BarFigure(
                new Heading(
                                "Which method loses least",
                                "Share of " + repeats.basis() + "; methods that tie split the win")
                        .noting(Findings.sourcesLeftOut(
                                wins.stream().map(Repeats.Wins::approach).toList(), repeats.scenario())),
                Scale.of("Wins", share -> share > 1.001 ? "" : Numbers.percent(share)),
                wins.stream()
                        .map(each -> Bar.of(
                                each.approach().label(repeats.scenario()),
                                Ink.of(each.approach()),
                                each.share(),
                                Numbers.percent(each.share())))
                        .toList());
    }
}
