package credence.study.whatif;

import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Words;
import credence.study.Approach;
import credence.study.Findings;
import credence.study.Progress;
import credence.study.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A scenario run at several values of one setting, wholly or so far.
 *
 * @param points in the order in which the values were given
 */
public record Sweep(Scenario scenario, Setting setting, List<Point> points) {
    public static final int MOST_VALUES = 1000;

    /** Losses that differ by less than this share are the same but for rounding. */
    static final double SAME = 5e-4;

    /** One value and its runs. */
    public record Point(double value, Trial trial) {}

    public Sweep {
        points = List.copyOf(points);
    }

    /**
     * Runs once for each value and repeat, and shows {@code watcher} the sweep so far, on the calling thread. The first
     * repeat is on the scenario's own seed, and is the only one where the seed does not {@linkplain Seeds#matter matter}.
     *
     * @throws CancellationException when {@code progress} cancels
     * @throws BadInputException before any run, if the scenario cannot take one of the values
     */
    public static Sweep run(
            Scenario scenario,
            Setting setting,
            List<Double> values,
            int repeats,
            Executor executor,
            Progress progress,
            Consumer<Sweep> watcher) {
        Sweepable.check(scenario, setting.input());
        Limits.check(values.size(), MOST_VALUES, "value");
        List<Scenario> variants =
                values.stream().map(value -> setting.override(scenario, value)).toList();
        Function<List<Trial>, Sweep> sweep = trials -> new Sweep(
                scenario,
                setting,
                IntStream.range(0, values.size())
                        .mapToObj(place -> new Point(values.get(place), trials.get(place)))
                        .toList());
        return sweep.apply(
                Trial.runAll(variants, repeats, executor, progress, trials -> watcher.accept(sweep.apply(trials))));
    }

    /** What the means and intervals stand for. */
    public String basis() {
        return Trial.basis(points.stream().map(Point::trial).toList());
    }

    /** Such as "Budget" or "Noise of every source". */
    public String label() {
        return Sweepable.label(scenario, setting);
    }

    /** The scenario's own value, where it has just one. */
    public OptionalDouble present() {
        double now = setting.read(scenario);
        boolean alike = Setting.all(scenario).stream()
                .filter(each -> each.input() == setting.input()
                        && (setting.region() == Setting.ALL || each.region() == setting.region())
                        && (setting.source() == Setting.ALL || each.source() == setting.source()))
                .allMatch(each -> each.read(scenario) == now);
        return alike && Double.isFinite(now) ? OptionalDouble.of(now) : OptionalDouble.empty();
    }

    /** A value as the user would type it. */
    public String show(double value) {
        return setting.input().domain().show(value);
    }

    /** Where learned trust loses least and most, and where another method clearly beats it. */
    public String finding() {
        List<Point> known = points.stream()
                .filter(point -> point.trial().loss().count() > 0)
                .sorted(Comparator.comparingDouble(point -> point.trial().loss().mean()))
                .toList();
        if (known.isEmpty()) {
            return "No event has an outcome yet, so nothing can be compared.";
        }
        Labels labels = scenario.labels();
        Point best = known.get(0);
        Point worst = known.get(known.size() - 1);
        double least = best.trial().loss().mean();
        double most = worst.trial().loss().mean();
        String start = label() + ": learned trust loses " + labels.money(least) + " an event at ";
        if (most - least > SAME * most) {
            // The least and the most of many values differ by more than any two picked beforehand.
            if (!worst.trial().lossAbove(best.trial()).isClearAmong(known.size() * (known.size() - 1) / 2)) {
                return label()
                        + ": the differences are within chance, so no value is shown to be better. Learned trust loses "
                        + labels.money(least) + " to " + labels.money(most) + " an event." + rivals() + pastRecords()
                        + inertRadius();
            }
            return start + said(best.value()) + ", its least, and " + labels.money(most) + " at " + said(worst.value())
                    + ", its most." + rivals() + pastRecords() + inertRadius();
        }
        return start + (known.size() == 1 ? said(best.value()) : "every value") + "." + rivals() + pastRecords()
                + inertRadius();
    }

    /** Why a line over the radius is flat, if it has to be. */
    private String inertRadius() {
        return points.stream()
                .filter(point -> setting.input() == Input.RADIUS && points.size() > 1)
                .flatMap(point -> Findings.radius(point.trial().scenario()).stream())
                .reduce((earlier, later) -> later)
                .map(why -> " " + why)
                .orElse("");
    }

    /** The approaches worth a line: all that believe no one source, and the few sources that lose least. */
    public List<Approach> leaders(int sources) {
        Map<Approach, Double> losses = new LinkedHashMap<>();

        Set<Approach> differing = new HashSet<>();
        for (Point point : points) {
            List<Standing> comparison = point.trial().comparison();
            for (int place = 0; place < comparison.size(); place++) {
                Standing standing = comparison.get(place);
                if (standing.approach().source() >= 0 && !standing.canBeNamed()) {
                    continue;
                }
                losses.merge(standing.approach(), standing.loss().mean(), Double::sum);
                if (standing.approach().kind() != Approach.Kind.SOURCE_SP
                        || Math.abs(standing.loss().mean()
                                        - comparison.get(place - 1).loss().mean())
                                > SAME * standing.loss().mean()) {
                    differing.add(standing.approach());
                }
            }
        }
        Set<Integer> best = losses.entrySet().stream()
                .filter(entry -> entry.getKey().kind() == Approach.Kind.SOURCE_DRO)
                .sorted(Map.Entry.comparingByValue())
                .limit(sources)
                .map(entry -> entry.getKey().source())
                .collect(Collectors.toSet());
        return losses.keySet().stream()
                .filter(approach -> differing.contains(approach)
                        && (approach.source() < 0
                                || approach.source() == setting.source()
                                || best.contains(approach.source())))
                .toList();
    }

    private String rivals() {
        Map<String, List<String>> wins = new LinkedHashMap<>();
        for (Point point : points) {
            point.trial().judged().stream()
                    .filter(standing -> standing.canBeNamed()
                            && standing.difference().high()
                                    < -SAME * standing.loss().mean())
                    .min(Comparator.comparingDouble(standing -> standing.loss().mean()))
                    .ifPresent(winner -> wins.computeIfAbsent(
                                    winner.approach().phrase(scenario), name -> new ArrayList<>())
                            .add(said(point.value())));
        }
        return wins.isEmpty()
                ? ""
                : wins.entrySet().stream()
                        .map(each -> each.getKey() + " at " + Words.list(each.getValue()))
                        .collect(Collectors.joining("; and by ", " It is clearly beaten by ", "."));
    }

    private String pastRecords() {
        int held = scenario.records().size();
        return setting.input() == Input.EVENTS
                        && scenario.isRecorded()
                        && points.stream().anyMatch(point -> point.value() > held)
                ? " The records hold only " + Numbers.count(held, "event") + ", so larger values use them all."
                : "";
    }

    private String said(double value) {
        if (setting.input().scope() == Input.Scope.WHAT_IF) {
            return show(value) + " " + setting.input().unit(scenario.labels());
        }
        return Double.isFinite(value) && value >= 1000 && value == Math.rint(value)
                ? Numbers.amount(value)
                : show(value);
    }
}
