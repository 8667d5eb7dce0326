package credence.study.whatif;

import credence.scenario.Limits;
import credence.scenario.Scenario;
import credence.study.Approach;
import credence.study.Estimate;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Standing;
import credence.study.Step;
import credence.study.Study;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One scenario's runs, each reduced to its comparison.
 *
 * @param runs by repeat; empty until the first has ended
 * @param eventLosses MR-DRO's loss in each compared event of the first run, NaN where there is no outcome
 */
public record Trial(Scenario scenario, List<List<Standing>> runs, List<Double> eventLosses) {
    private static final int BYTES_A_STANDING = 160;

    private static final int BYTES_A_LOSS = 24;

    private record Job(int trial, int repeat) {}

    private record Run(List<Standing> comparison, List<Double> eventLosses) {
        static Run of(Result result, boolean first) {
            return new Run(
                    result.comparison(),
                    first ? result.compared().stream().map(Step::loss).toList() : List.of());
        }
    }

    public Trial {
        runs = List.copyOf(runs);
        eventLosses = List.copyOf(eventLosses);
    }

    public Trial(Scenario scenario, List<List<Standing>> runs) {
        this(scenario, runs, List.of());
    }

    /** Runs all scenarios once before any twice, so that a chart has its whole shape early. */
    static List<Trial> runAll(
            List<Scenario> scenarios,
            int repeats,
            Executor executor,
            Progress progress,
            Consumer<List<Trial>> watcher) {
        int[] counts = scenarios.stream()
                .mapToInt(each -> Seeds.repeats(each, repeats))
                .toArray();
        Limits.checkMemory(
                IntStream.range(0, counts.length)
                        .mapToDouble(trial -> (double) counts[trial]
                                        * BYTES_A_STANDING
                                        * Approach.all(scenarios.get(trial)).size()
                                + (double) BYTES_A_LOSS
                                        * Math.max(
                                                scenarios.get(trial).learningEvents(),
                                                scenarios.get(trial).testEvents()))
                        .sum(),
                "This many runs");
        List<Job> jobs = IntStream.range(0, repeats)
                .boxed()
                .flatMap(repeat -> IntStream.range(0, counts.length)
                        .filter(trial -> repeat < counts[trial])
                        .mapToObj(trial -> new Job(trial, repeat)))
                .toList();
        return grouped(
                scenarios,
                jobs,
                Parallel.watch(
                        jobs.size(),
                        executor,
                        progress,
                        (job, part) -> Run.of(
                                Study.run(
                                        Seeds.repeat(
                                                scenarios.get(jobs.get(job).trial()),
                                                jobs.get(job).repeat()),
                                        part),
                                jobs.get(job).repeat() == 0),
                        runs -> watcher.accept(grouped(scenarios, jobs, runs))));
    }

    /** After one run, that run's own standings, with errors over its events. After more, means and errors over the runs. */
    public List<Standing> comparison() {
        if (runs.size() < 2) {
            return runs.isEmpty() ? List.of() : runs.get(0);
        }
        return IntStream.range(0, runs.get(0).size())
                .mapToObj(place -> new Standing(
                        runs.get(0).get(place).approach(),
                        loss(place),
                        over(place, Standing::unmet).mean(),
                        over(place, Standing::surplus).mean(),
                        over(place, standing -> standing.difference().mean()),
                        runs.stream().mapToInt(run -> run.get(place).won()).sum(),
                        runs.stream().mapToInt(run -> run.get(place).beaten()).sum(),
                        runs.get(0).get(place).coverage()))
                .toList();
    }

    /** MR-DRO's loss an event. */
    public Estimate loss() {
        return loss(0);
    }

    /** An approach's loss an event, with no values if it took no part. */
    public Estimate loss(Approach approach) {
        int place = runs.isEmpty()
                ? -1
                : runs.get(0).stream().map(Standing::approach).toList().indexOf(approach);
        return place < 0 ? Estimate.of(DoubleStream.empty()) : loss(place);
    }

    /**
     * MR-DRO's loss here less that in another trial. Simulated repeats are paired by seed. One run is paired by event if
     * both met the same events, and so are records, whose chance lies in their events and not in the seed.
     */
    Estimate lossAbove(Trial other) {
        int repeats = Math.min(runs.size(), other.runs.size());
        if (repeats == 0 || (repeats > 1 && !scenario.isRecorded())) {
            return Estimate.of(IntStream.range(0, repeats)
                    .mapToDouble(repeat -> runs.get(repeat).get(0).loss().mean()
                            - other.runs.get(repeat).get(0).loss().mean()));
        }
        if (!eventLosses.isEmpty()
                && eventLosses.size() == other.eventLosses.size()
                && scenario.learningEvents() == other.scenario.learningEvents()) {
            return Estimate.ofEvents(
                    IntStream.range(0, eventLosses.size())
                            .mapToDouble(event -> eventLosses.get(event) - other.eventLosses.get(event))
                            .toArray(),
                    scenario.isRecorded());
        }
        Estimate here = runs.get(0).get(0).loss();
        Estimate there = other.runs.get(0).get(0).loss();
        return new Estimate(
                here.mean() - there.mean(),
                Math.hypot(here.standardError(), there.standardError()),
                Math.min(here.count(), there.count()));
    }

    /** The standings whose intervals hold all of the chance. Repeats of records share their events, so hold little of it. */
    List<Standing> judged() {
        return scenario.isRecorded() && !runs.isEmpty() ? runs.get(0) : comparison();
    }

    /** What the intervals of these trials stand for, in words. */
    static String basis(List<Trial> trials) {
        int runs = trials.stream().mapToInt(trial -> trial.runs.size()).max().orElse(0);
        if (runs < 2) {
            return "One run, with 95% intervals over its events";
        }
        return "Mean of " + runs + " repeats, with 95% intervals"
                + (trials.get(0).scenario.isRecorded() ? " for the random samples alone" : "");
    }

    private Estimate loss(int place) {
        return runs.size() == 1
                ? runs.get(0).get(place).loss()
                : over(place, standing -> standing.loss().mean());
    }

    private Estimate over(int place, ToDoubleFunction<Standing> value) {
        return Estimate.of(runs.stream().map(run -> run.get(place)).mapToDouble(value));
    }

    private static List<Trial> grouped(List<Scenario> scenarios, List<Job> jobs, List<Run> runs) {
        Map<Integer, List<Run>> byTrial = IntStream.range(0, runs.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        job -> jobs.get(job).trial(), Collectors.mapping(runs::get, Collectors.toList())));
        return IntStream.range(0, scenarios.size())
                .mapToObj(trial -> {
                    List<Run> own = byTrial.getOrDefault(trial, List.of());
                    return new Trial(
                            scenarios.get(trial),
                            own.stream().map(Run::comparison).toList(),
                            own.isEmpty() ? List.of() : own.get(0).eventLosses());
                })
                .toList();
    }
}
