package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.forecast.Sampling;
import credence.scenario.Limits;
import credence.scenario.Method;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.trust.Learner;
import credence.trust.Round;
import credence.trust.Settled;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The event loop: plan, observe, learn; then freeze trust and test it. A plan sees only the outcomes of earlier events.
 * A run uses the calling thread alone, and runs share nothing.
 */
public final class Study {
    private static final long SNAPSHOT_NANOS = 150_000_000;

    /** A snapshot costs more as a run grows; waiting this many times its cost keeps it a small share of the work. */
    private static final int SNAPSHOT_PATIENCE = 8;

    private final Scenario scenario;
    private final Progress progress;
    private final @Nullable Consumer<Result> watcher;
    private final Timeline timeline;
    private final Contest contest;
    private final TrackRecord.Keeper trackRecord;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> tests = new ArrayList<>();
    private Trust trust;
    private Trust marginOnly;
    private long nextSnapshot = System.nanoTime() + SNAPSHOT_NANOS;

    private Study(Scenario scenario, Progress progress, @Nullable Consumer<Result> watcher) {
        checkSize(scenario);
        this.scenario = scenario;
        this.progress = progress;
        this.watcher = watcher;
        this.timeline = new Timeline(
                scenario,
                scenario.planner()
                        .withSolver(new Cancellable(scenario.method().solver().solver(), progress)));
        this.contest = new Contest(scenario);
        this.trackRecord = new TrackRecord.Keeper(
                scenario.regions().size(), scenario.sources().size());
        this.trust = scenario.initialTrust();
        this.marginOnly = Trust.equal(trust.regions(), trust.sources());
    }

    public static Result run(Scenario scenario) {
        return run(scenario, Progress.NONE);
    }

    /**
     * @throws CancellationException when {@code progress} cancels
     * @throws BadInputException if the run is past a limit
     */
    public static Result run(Scenario scenario, Progress progress) {
        return new Study(scenario, progress, null).run();
    }

    /** Also hands {@code watcher} the result so far, a few times a second, on the calling thread. */
    public static Result run(Scenario scenario, Progress progress, Consumer<Result> watcher) {
        return new Study(scenario, progress, watcher).run();
    }

    private Result run() {
        learn();
        Trust frozen = learned(settle());
        for (int test = 0; test < scenario.testEvents(); test++) {
            tests.add(contest.play(timeline.round(steps.size() + test), frozen, marginOnly));
            advance();
        }
        return snapshot();
    }

    private void learn() {
        Method method = scenario.method();
        Learner learner = method.rule().learner(method.step(), method.perturbation());
        trust = learner.start(trust);
        for (int index = 0; index < scenario.learningEvents(); index++) {
            Round round = timeline.round(index);
            steps.add(contest.play(round, trust, marginOnly));
            trackRecord.add(round.event());
            int known = index - method.delay();
            if (known >= 0) {
                Round observed = known == index ? round : timeline.round(known);
                trust = learner.learn(observed, steps.get(known).trust(), trust);
                if (method.rule().learnsMargin()) {
                    marginOnly = Learner.marginOnly().learn(observed, marginOnly, marginOnly);
                }
            }
            advance();
        }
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
        List<Optional<Settled>> settled = settle();
        return new Result(
                scenario,
                steps,
                tests,
                trust,
                learned(settled),
                settled,
                Standing.over(contest.approaches(), tests.isEmpty() ? steps : tests, scenario.isRecorded()),
                trackRecord.total(),
                Warnings.about(scenario, steps, tests));
    }

    private List<Optional<Settled>> settle() {
        return Settling.byRegion(scenario.method(), steps, trust);
    }

    /** Only a record can follow the last one. Where margins are measured, they are those at the last event. */
    private Trust learned(List<Optional<Settled>> settled) {
        Trust learned = Settled.learned(scenario.method().rule(), trust, settled);
        Trust usable = scenario.isRecorded() ? learned : learned.frozen();
        return steps.isEmpty() ? usable : timeline.round(steps.size() - 1).measured(usable);
    }

    private static void checkSize(Scenario scenario) {
        long regions = scenario.regions().size();
        long sources = scenario.sources().size();
        long events = (long) scenario.learningEvents() + scenario.testEvents();
        Limits.check(scenario.learningEvents() * regions * sources, Limits.FORECASTS, "forecast");
        Limits.check(scenario.testEvents() * regions * sources, Limits.FORECASTS, "test forecast");
        double trustPath =
                scenario.learningEvents() * scenario.method().rule().bytesAnEvent((int) regions, (int) sources);
        double plansAndOutcomes = events * (32.0 * regions + 44 * (2 * sources + 4) + 4 * sources + 450);
        Method method = scenario.method();
        boolean listsSamples = method.order() == 2
                || scenario.regions().stream()
                        .anyMatch(region ->
                                Double.isFinite(region.maxDemand()) || region.surplusCost() > region.unmetCost());
        double samples = 8.0
                * regions
                * method.samples()
                * ((method.sampling() == Sampling.RANDOM ? 2 : 0) + (listsSamples ? 1 : 0));
        Limits.checkMemory(trustPath + plansAndOutcomes + samples + 200.0 * regions * sources, "This run");
    }

    /** Checks before each solve, because one event can take many slow ones. */
    private record Cancellable(Solver solver, Progress progress) implements Solver {
        @Override
        public Solution solve(Problem problem) {
            progress.checkCancelled();
            return solver.solve(problem);
        }

        @Override
        public Allocation allocate(Problem problem) {
            progress.checkCancelled();
            return solver.allocate(problem);
        }
    }
}
