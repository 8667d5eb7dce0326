package credence.study;

import credence.forecast.Forecast;
import credence.scenario.KnownOutcomes;
import credence.scenario.Method;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.scenario.ledger.Amounts;
import credence.trust.Beliefs;
import credence.trust.ErrorLearner;
import credence.trust.Learner;
import credence.trust.Round;
import credence.trust.Trust;
import credence.trust.errors.ErrorRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Goes through the learning events in order, and learns trust from each outcome as it becomes known. For one thread. */
final class TrustPath {
    /**
     * An event with what to plan it on.
     *
     * @param marginOnly equal trust, with a learned margin
     * @param lastOutcome the beliefs of {@link LastOutcome}, by region
     * @param demand its outcome as it was known at the next event
     * @param next the trust for the event after it
     * @param errors what is known of the errors by then
     */
    record Point(
            int index,
            Round round,
            Trust trust,
            Trust marginOnly,
            IntFunction<@Nullable Forecast> lastOutcome,
            IntToDoubleFunction demand,
            Trust next,
            ErrorRecord errors) {

        /** A test event, from which nothing is learned. */
        static Point frozen(int index, Round round, Trust trust, Trust marginOnly) {
            return new Point(index, round, trust, marginOnly, region -> null, round.event()::actual, trust, NO_ERRORS);
        }
    }

    private static final ErrorRecord NO_ERRORS = ErrorRecord.empty(0);

    private final Scenario scenario;
    private final Timeline timeline;
    private final Executor executor;
    private final Learner learner;
    private final KnownOutcomes outcomes;
    private final @Nullable LastOutcome lastOutcome;
    private final ErrorLearner errors;
    private final @Nullable LearningCache cache;
    private final boolean keepsErrors;
    private final boolean keepsBeliefs;
    private final List<Trust> path = new ArrayList<>();
    private final List<Beliefs> beliefs = new ArrayList<>();
    private Trust marginOnly;
    private int index;

    /** @param keepsBeliefs whether the cache has room for every event's beliefs, and not only for the trust */
    TrustPath(
            Scenario scenario,
            Timeline timeline,
            Executor executor,
            @Nullable LearningCache cache,
            boolean keepsBeliefs) {
        Method method = scenario.method();
        this.scenario = scenario;
        this.timeline = timeline;
        this.executor = executor;
        this.outcomes = new KnownOutcomes(scenario);
        this.lastOutcome = scenario.isRecorded() ? new LastOutcome(scenario, timeline) : null;
        this.errors = new ErrorLearner(scenario.regions().size());
        this.keepsErrors = keepsErrors(scenario);
        this.learner = method.rule().learner(method.step(), method.perturbation());
        this.cache = LearningCache.canKeep(scenario) ? cache : null;
        this.keepsBeliefs = keepsBeliefs && this.cache != null;
        this.marginOnly =
                Trust.equal(scenario.regions().size(), scenario.sources().size());
        if (cache != null) {
            cache.find(scenario).ifPresent(learned -> {
                path.addAll(learned.path());
                beliefs.addAll(learned.beliefs());
            });
        }
        if (path.isEmpty()) {
            path.add(learner.start(scenario.initialTrust()));
        }
    }

    /** An event to plan needs the record for its total need, even where the method reads nothing from it. */
    static boolean keepsErrors(Scenario scenario) {
        return scenario.method().recordsErrors()
                || scenario.isRecorded()
                || scenario.ledger().trial() != null;
    }

    /** The trust for the event that is next. */
    Trust trust() {
        // The record of errors depends on the costs, so it is kept apart from the trust that a cache may hold.
        return scenario.method().recordsErrors() ? path.get(index).withErrors(errors.record()) : path.get(index);
    }

    Trust marginOnly() {
        return marginOnly;
    }

    Point next() {
        Round round = timeline.round(index);
        Trust trust = trust();
        Trust marginBefore = marginOnly;
        @Nullable
        Forecast[] naive = lastOutcome == null ? new Forecast[round.event().regions()] : lastOutcome.beliefs(index);
        boolean learns = index + 1 == path.size();
        if (index < beliefs.size()) {
            round.recall(beliefs.get(index));
        }
        if (learns) {
            round.readInParts(trust, this::runAll);
            if (keepsBeliefs) {
                beliefs.add(round.beliefs(trust));
            }
        }
        if (keepsErrors) {
            errors.plan(index, round, trust);
        }
        Trust next = path.get(index);
        for (KnownOutcomes.Known known : outcomes.next()) {
            Round recorded = known.index() == index ? round : timeline.round(known.index());
            Amounts reported = known.demand();
            Round observed = reported == null ? recorded : recorded.withOutcomes(reported::in);
            if (learns) {
                next = learner.learn(observed, path.get(known.index()), next);
            }
            if (scenario.method().rule().learnsMargin()) {
                marginOnly = Learner.marginOnly().learn(observed, marginOnly, marginOnly);
            }
            if (keepsErrors) {
                errors.learn(known.index(), observed);
            }
            if (lastOutcome != null) {
                lastOutcome.learn(known.index(), observed.event());
            }
        }
        if (learns) {
            path.add(next);
            if (cache != null && index + 1 == scenario.learningEvents()) {
                cache.keep(scenario, new LearningCache.Learned(List.copyOf(path), List.copyOf(beliefs)));
            }
        }
        IntToDoubleFunction demand = scenario.isRecorded() ? outcomes.soFar(index)::in : round.event()::actual;
        index++;
        return new Point(
                index - 1, round, trust, marginBefore, region -> naive[region], demand, trust(), errors.record());
    }

    private void runAll(List<Runnable> parts) {
        Parallel.map(parts.size(), executor, Progress.NONE, (part, progress) -> {
            parts.get(part).run();
            return part;
        });
    }
}
