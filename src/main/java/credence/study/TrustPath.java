package credence.study;

import credence.scenario.Method;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.trust.Beliefs;
import credence.trust.Learner;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Goes through the learning events in order, and learns trust from each outcome as it becomes known. For one thread. */
final class TrustPath {
    /**
     * An event with the trust to plan it on.
     *
     * @param marginOnly equal trust, with a learned margin
     * @param next the trust for the event after it
     */
    record Point(Round round, Trust trust, Trust marginOnly, Trust next) {}

    private final Scenario scenario;
    private final Timeline timeline;
    private final Executor executor;
    private final Learner learner;
    private final @Nullable LearningCache cache;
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

    /** The trust for the event that is next. */
    Trust trust() {
        return path.get(index);
    }

    Trust marginOnly() {
        return marginOnly;
    }

    Point next() {
        Round round = timeline.round(index);
        Trust trust = trust();
        Trust marginBefore = marginOnly;
        int known = index - scenario.method().delay();
        Round observed = known < 0 ? null : known == index ? round : timeline.round(known);
        if (index < beliefs.size()) {
            round.recall(beliefs.get(index));
        }
        if (index + 1 == path.size()) {
            round.readInParts(trust, this::runAll);
            if (keepsBeliefs) {
                beliefs.add(round.beliefs(trust));
            }
            path.add(observed == null ? trust : learner.learn(observed, path.get(known), trust));
            if (cache != null && index + 1 == scenario.learningEvents()) {
                cache.keep(scenario, new LearningCache.Learned(List.copyOf(path), List.copyOf(beliefs)));
            }
        }
        if (observed != null && scenario.method().rule().learnsMargin()) {
            marginOnly = Learner.marginOnly().learn(observed, marginOnly, marginOnly);
        }
        index++;
        return new Point(round, trust, marginBefore, trust());
    }

    private void runAll(List<Runnable> parts) {
        Parallel.map(parts.size(), executor, Progress.NONE, (part, progress) -> {
            parts.get(part).run();
            return part;
        });
    }
}
