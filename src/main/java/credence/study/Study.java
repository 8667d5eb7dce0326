package credence.study;

import credence.forecast.Event;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.study.plan.Plans;
import credence.trust.Settled;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The event loop: plan, observe, learn; then freeze trust and test it. A plan sees only the outcomes of earlier events.
 * Trust is learned in order on the calling thread. Each event's plans then depend on nothing else, so they can be made on
 * other threads, which changes no number.
 */
public final class Study {
    private static final long SNAPSHOT_NANOS = 150_000_000;

    /** A snapshot costs more as a run grows; waiting this many times its cost keeps it a small share of the work. */
    private static final int SNAPSHOT_PATIENCE = 8;

    private final Scenario scenario;
    private final Progress progress;
    private final @Nullable Consumer<Result> watcher;
    private final Executor executor;
    private final int batch;
    private final Timeline timeline;
    private final TrustPath path;
    private final MethodComparison comparison;
    private final TrackRecord.Keeper trackRecord;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> tests = new ArrayList<>();

    /** The trust after the last of the steps. */
    private Trust trust;

    /** Of the steps as they are; null until it is asked for. */
    private @Nullable List<Optional<Settled>> settled;

    private long nextSnapshot = System.nanoTime() + SNAPSHOT_NANOS;

    private record Planned(Step step, Event event, Trust next) {}

    private Study(
            Scenario scenario,
            Progress progress,
            @Nullable Consumer<Result> watcher,
            Executor executor,
            @Nullable LearningCache cache,
            List<Approach> approaches) {
        RunSize size = new RunSize(scenario);
        this.scenario = scenario;
        this.progress = progress;
        this.watcher = watcher;
        this.executor = size.fitsEveryCore() ? executor : Runnable::run;
        this.batch = size.batch();
        this.timeline = CancellableSolver.timeline(scenario, progress);
        this.path = new TrustPath(scenario, timeline, this.executor, cache, size.fitsBeliefs());
        this.comparison = new MethodComparison(scenario, timeline, approaches);
        this.trackRecord = new TrackRecord.Keeper(
                scenario.regions().size(), scenario.sources().size());
        this.trust = path.trust();
    }

    public static Result run(Scenario scenario) {
        return run(scenario, Progress.NONE);
    }

    /**
     * Uses the calling thread alone.
     *
     * @throws CancellationException when {@code progress} cancels
     * @throws BadInputException if the run is past a limit
     */
    public static Result run(Scenario scenario, Progress progress) {
        return new Study(scenario, progress, null, Runnable::run, null, Approach.all(scenario)).run();
    }

    /** Also hands {@code watcher} the result so far, a few times a second, on the calling thread. */
    public static Result run(Scenario scenario, Progress progress, Consumer<Result> watcher) {
        return new Study(scenario, progress, watcher, Runnable::run, null, Approach.all(scenario)).run();
    }

    /** Also plans on the threads of {@code executor}. Internal. */
    public static Result runOn(Executor executor, Scenario scenario, Progress progress) {
        return new Study(scenario, progress, null, executor, null, Approach.all(scenario)).run();
    }

    /** For the plans alone: it learns and replays the method, and compares it with nothing. Internal. */
    public static Plans plans(Executor executor, Scenario scenario, Progress progress) {
        return alone(executor, scenario, progress).plans();
    }

    /** A run of learned trust with no rival. Internal. */
    public static Result alone(Executor executor, Scenario scenario, Progress progress) {
        return new Study(
                        scenario,
                        progress,
                        null,
                        executor,
                        null,
                        Approach.all(scenario).subList(0, 1))
                .run();
    }

    /** For one run after another: with a watcher, and learning only what {@code cache} does not hold. Internal. */
    public static Result runOn(
            Executor executor, LearningCache cache, Scenario scenario, Progress progress, Consumer<Result> watcher) {
        return new Study(scenario, progress, watcher, executor, cache, Approach.all(scenario)).run();
    }

    private Result run() {
        inBatches(scenario.learningEvents(), event -> learnFromNext(), this::add);
        Trust frozen = learned();
        Trust marginOnly = path.marginOnly();
        int first = steps.size();
        comparison.restock();
        inBatches(
                scenario.testEvents(),
                test -> comparison.next(
                        TrustPath.Point.frozen(first + test, timeline.round(first + test), frozen, marginOnly)),
                tests::add);
        return snapshot();
    }

    /** Learns at once, and gives the planning that is left to do. */
    private Supplier<Planned> learnFromNext() {
        TrustPath.Point point = path.next();
        Supplier<Step> planning = comparison.next(point);
        return () -> new Planned(planning.get(), point.round().event(), point.next());
    }

    private void add(Planned planned) {
        steps.add(planned.step());
        trackRecord.add(planned.event());
        trust = planned.next();
        settled = null;
    }

    /** Starts each event in order on this thread, finishes it on any, and receives it in order on this one. */
    private <T> void inBatches(int events, IntFunction<Supplier<T>> start, Consumer<T> receiver) {
        Parallel.<List<T>>pipeline(
                (events + batch - 1) / batch,
                executor,
                progress.silent(),
                index -> {
                    List<Supplier<T>> started = new ArrayList<>(batch);
                    for (int event = index * batch; event < Math.min(events, (index + 1) * batch); event++) {
                        started.add(start.apply(event));
                    }
                    return part -> started.stream().map(Supplier::get).toList();
                },
                finished -> finished.forEach(event -> {
                    receiver.accept(event);
                    advance();
                }));
    }

    private void advance() {
        progress.checkCancelled();
        progress.report(steps.size() + tests.size(), scenario.learningEvents() + scenario.testEvents());
        long now = System.nanoTime();
        if (watcher != null && now - nextSnapshot >= 0) {
            watcher.accept(snapshot());
            long done = System.nanoTime();
            nextSnapshot = done + Math.max(SNAPSHOT_NANOS, SNAPSHOT_PATIENCE * (done - now));
        }
    }

    private Result snapshot() {
        return new Result(
                scenario,
                steps,
                tests,
                trust,
                learned(),
                settle(),
                Standing.over(comparison.approaches(), tests.isEmpty() ? steps : tests, scenario.isRecorded()),
                trackRecord.total(),
                Warnings.about(scenario, steps, tests));
    }

    private List<Optional<Settled>> settle() {
        if (settled == null) {
            settled = Settling.byRegion(scenario.method(), steps, trust, executor);
        }
        return settled;
    }

    /** Only a record can follow the last one. Where margins are measured, they are those at the last event. */
    private Trust learned() {
        Trust learned = Settled.learned(scenario.method().rule(), trust, settle());
        Trust usable = scenario.isRecorded() ? learned : learned.frozen();
        return steps.isEmpty() ? usable : timeline.round(steps.size() - 1).measured(usable);
    }
}
