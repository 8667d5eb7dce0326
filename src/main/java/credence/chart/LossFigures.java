package credence.chart;

import credence.chart.Series.Style;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Approach;
import credence.study.Estimate;
import credence.study.Findings;
import credence.study.Pin;
import credence.study.Result;
import credence.study.Standing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures that compare the approaches. Until all learning events are shown, they cover those shown so far. */
public final class LossFigures {
    private static final int SOURCES_IN_BRIEF = 3;

    private LossFigures() {}

    /** The learned method, its plain rivals, the best few sources and perfect foresight. */
    public static Figure summary(Result result, int shown) {
        return means(result, shown, brief(result), List.of());
    }

    /** The summary with MR-DRO in each pinned run, and among few sources each SP that differs from its DRO. */
    public static Figure all(Result result, int shown, List<Pin> pins) {
        List<Standing> standings = result.comparison();
        return means(
                result,
                shown,
                result.scenario().sources().size() > SOURCES_IN_BRIEF
                        ? brief(result)
                        : IntStream.range(0, standings.size())
                                .filter(place -> !repeatsDro(standings, place)
                                        && (standings.get(place).approach().source() < 0
                                                || standings.get(place).canBeNamed()))
                                .boxed()
                                .toList(),
                pins);
    }

    public static Figure byEvent(Result result, int shown, List<Pin> pins) {
        return overEvents(result, shown, pins, "Loss in each event", "Loss", UnaryOperator.identity());
    }

    public static Figure cumulative(Result result, int shown, List<Pin> pins) {
        return overEvents(result, shown, pins, "Cumulative loss", "Loss so far", losses -> {
            double[] sums = Arrays.stream(losses)
                    .map(loss -> Double.isNaN(loss) ? 0 : loss)
                    .toArray();
            Arrays.parallelPrefix(sums, Double::sum);
            return sums;
        });
    }

    public static Figure unmetAgainstSurplus(Result result, int shown) {
        List<Standing> standings = standings(result, shown);
        List<Bar> bars = new ArrayList<>();
        for (int place : brief(result)) {
            Standing standing = standings.get(place);
            bars.add(Bar.of(
                            standing.approach().label(result.scenario()),
                            Ink.TRUTH,
                            -standing.unmet(),
                            units(standing.unmet()))
                    .inSeries("Short (left)"));
            bars.add(Bar.of(
                            standing.approach().label(result.scenario()),
                            Ink.EQUAL,
                            standing.surplus(),
                            units(standing.surplus()))
                    .inSeries("Over (right)"));
        }
        return new BarFigure(
                heading("Short against over", "Mean of " + basis(result, shown), result, brief(result)),
                Scale.of(
                        PlanFigures.capitalised(result.scenario().labels().unit()) + " an event",
                        value -> Numbers.compact(Math.abs(value))),
                bars);
    }

    /** The comparison as it stood after {@code shown} learning events; the final one once all are shown. */
    public static List<Standing> standings(Result result, int shown) {
        return hasEnded(result, shown) ? result.comparison() : result.comparisonAfter(shown);
    }

    private static Figure means(Result result, int shown, List<Integer> places, List<Pin> pins) {
        Labels labels = result.scenario().labels();
        List<Standing> standings = standings(result, shown);
        List<Bar> bars = new ArrayList<>();
        for (int place : places) {
            Standing standing = standings.get(place);
            bars.add(bar(
                    standing.approach().label(result.scenario()),
                    Ink.of(standing.approach()),
                    standing.loss(),
                    labels));
        }
        for (int pin = 0; pin < pins.size(); pin++) {
            Result pinned = pins.get(pin).result();
            int events = hasEnded(result, shown)
                    ? pinned.steps().size()
                    : Math.min(shown, pinned.steps().size());
            bars.add(
                    1 + pin,
                    bar(
                            pins.get(pin).name(),
                            pinInk(result, pin),
                            standings(pinned, events).get(0).loss(),
                            labels));
        }
        double most = places.stream()
                .mapToDouble(place -> result.comparison().get(place).loss().mean())
                .max()
                .orElse(0);
        return new BarFigure(
                heading("Loss by method", "Mean of " + basis(result, shown) + ", with 95% intervals", result, places),
                Scale.money("Loss an event", labels).upTo(1.25 * most),
                bars);
    }

    private static Heading heading(String title, String subtitle, Result result, List<Integer> places) {
        return new Heading(title, subtitle)
                .noting(Findings.sourcesLeftOut(
                        places.stream().map(result.approaches()::get).toList(), result.scenario()));
    }

    /** A decimal on a number in the thousands would not fit beside its bar. */
    private static String units(double mean) {
        return Numbers.fixed(mean, mean < 1000 ? 1 : 0);
    }

    private static Bar bar(String name, Ink ink, Estimate loss, Labels labels) {
        return Bar.of(name, ink, loss.mean(), labels.money(loss.mean()))
                .withWhisker(Math.max(0, loss.low()), loss.high());
    }

    private static Figure overEvents(
            Result result, int shown, List<Pin> pins, String title, String label, UnaryOperator<double[]> shape) {
        Scenario scenario = result.scenario();
        int span = scenario.learningEvents() + scenario.testEvents();
        int played = hasEnded(result, shown) ? span : shown;
        List<Series> series = new ArrayList<>();
        double most = 0;
        List<Approach> approaches = result.approaches();
        List<Approach> lines = Stream.of(Approach.Kind.SOURCE_DRO, Approach.Kind.EQUAL, Approach.Kind.LEARNED)
                .flatMap(kind -> result.best(kind).stream())
                .map(Standing::approach)
                .toList();
        for (Approach approach : lines) {
            double[] values = shape.apply(losses(result, approaches.indexOf(approach)));
            most = Math.max(most, largest(values));
            series.add(Series.byEvent(
                    approach.label(scenario),
                    Ink.of(approach),
                    approach.kind() == Approach.Kind.LEARNED ? Style.BOLD : Style.LINE,
                    Math.min(played, values.length),
                    event -> values[event]));
        }
        for (int pin = 0; pin < pins.size(); pin++) {
            double[] values = shape.apply(losses(pins.get(pin).result(), 0));
            most = Math.max(most, largest(values));
            series.add(Series.byEvent(
                    pins.get(pin).name(),
                    pinInk(result, pin),
                    Style.DASHED,
                    Math.min(played, values.length),
                    event -> values[event]));
        }
        boolean tested = scenario.testEvents() > 0;
        return new LineFigure(
                new Heading(title, tested ? "Shaded: test events, with trust frozen" : "")
                        .noting(Findings.sourcesLeftOut(lines, scenario)),
                Scale.events(scenario, span),
                Scale.money(label, scenario.labels()).upTo(most),
                series,
                tested ? List.of(new Mark.Stretch(scenario.learningEvents() + 0.5, span, "")) : List.of());
    }

    /** Pins take the colours that follow the sources', which keep theirs. */
    private static Ink pinInk(Result result, int pin) {
        return Ink.series(result.scenario().sources().size() + pin);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }

    private static double[] losses(Result result, int approach) {
        return Stream.concat(result.steps().stream(), result.tests().stream())
                .mapToDouble(step -> step.outcomes().get(approach).loss())
                .toArray();
    }

    private static List<Integer> brief(Result result) {
        List<Standing> standings = result.comparison();
        Set<Standing> bestSources = standings.stream()
                .filter(standing -> standing.approach().kind() == Approach.Kind.SOURCE_DRO && standing.canBeNamed())
                .sorted(Comparator.comparingDouble(standing -> standing.loss().mean()))
                .limit(SOURCES_IN_BRIEF)
                .collect(Collectors.toSet());
        return IntStream.range(0, standings.size())
                .filter(place ->
                        standings.get(place).approach().source() < 0 || bestSources.contains(standings.get(place)))
                .boxed()
                .toList();
    }

    private static boolean repeatsDro(List<Standing> standings, int place) {
        return standings.get(place).approach().kind() == Approach.Kind.SOURCE_SP
                && standings.get(place).loss().equals(standings.get(place - 1).loss());
    }

    private static boolean hasEnded(Result result, int shown) {
        return shown >= result.steps().size();
    }

    private static String basis(Result result, int shown) {
        return hasEnded(result, shown) ? Findings.basis(result) : "the first " + Numbers.count(shown, "event");
    }
}
