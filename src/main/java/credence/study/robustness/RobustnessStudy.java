package credence.study.robustness;

import credence.allocation.Allocation;
import credence.allocation.Ambiguity;
import credence.allocation.AmbiguityKind;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.allocation.Wasserstein;
import credence.scenario.BadInputException;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.study.Estimate;
import credence.study.Findings;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.RadiusFindings;
import credence.study.Result;
import credence.study.Step;
import credence.study.Study;
import credence.study.robustness.Robustness.Performance;
import credence.trust.Round;
import credence.trust.errors.ErrorRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Plans each compared event again at every radius of the scaled ball, and under every other set. All plans of an event
 * share its belief, its samples and its supply, so only the ambiguity set parts them.
 */
public final class RobustnessStudy {
    /** @param set gives the ambiguity set, from the ball that was learned by the event */
    private record Candidate(String name, double radius, Function<Wasserstein, Ambiguity> set) {}

    private record Score(double worstCase, double loss) {}

    private final Scenario scenario;
    private final Result learned;
    private final Timeline timeline;
    private final List<Candidate> candidates = new ArrayList<>();

    private RobustnessStudy(Scenario scenario, Result learned) {
        this.scenario = scenario;
        this.learned = learned;
        this.timeline = new Timeline(learned.scenario());
        for (double radius : ErrorRecord.radii()) {
            candidates.add(new Candidate("Sample average", radius, ball -> ball.withRadius(radius)));
        }
        candidates.add(new Candidate("Wasserstein, learned ε", learned.learned().radius(), ball -> ball));
        Method method = scenario.method();
        for (AmbiguityKind kind : AmbiguityKind.values()) {
            boolean chosen =
                    kind == method.ambiguity() && !method.learnsRadius() && RadiusFindings.movesPlans(scenario);
            Ambiguity set = chosen ? method.fixedAmbiguity() : kind.of(kind.usualRadius(), 1);
            boolean limited = scenario.hasStock() || Double.isFinite(scenario.budget());
            if ((chosen || kind != AmbiguityKind.WASSERSTEIN)
                    && scenario.regions().stream()
                            .allMatch(region ->
                                    set.objection(region.terms(), limited).isEmpty())) {
                String size = kind.hasRadius() ? ", radius " + Numbers.exact(set.radius()) : "";
                candidates.add(
                        new Candidate(kind.title() + size + (chosen ? " (as set)" : ""), set.radius(), ball -> set));
            }
        }
    }

    /**
     * @param watcher is given the figures over the events done so far
     * @throws BadInputException if no event has an outcome
     */
    public static Robustness run(
            Scenario scenario, Executor executor, Progress progress, Consumer<Robustness> watcher) {
        Result learned =
                Study.alone(executor, scenario.withMethod(scenario.method().learningRadius()), progress.silent());
        int[] scored = IntStream.range(0, learned.compared().size())
                .filter(event -> learned.compared().get(event).isScored())
                .toArray();
        if (scored.length == 0) {
            throw new BadInputException(
                    "No event has an outcome yet, so no radius can be judged. Enter what was needed under Plan.");
        }
        RobustnessStudy study = new RobustnessStudy(scenario, learned);
        return study.summary(Parallel.watch(
                scored.length,
                executor,
                progress,
                (index, part) -> study.scores(scored[index], part),
                soFar -> watcher.accept(study.summary(soFar))));
    }

    private List<Score> scores(int event, Progress progress) {
        Step step = learned.compared().get(event);
        int first = learned.tests().isEmpty() ? 0 : learned.steps().size();
        Round round = step.diagnostics().supplied(timeline.round(first + event));
        Problem problem = round.problem(step.trust()).listed();
        Wasserstein ball = round.learnedBall(step.trust());
        List<Score> scores = new ArrayList<>();
        for (Candidate candidate : candidates) {
            progress.checkCancelled();
            Solution best =
                    Solver.exact().solve(problem.withAmbiguity(candidate.set().apply(ball)));
            Allocation plan = round.forAllRegions(best.allocation());
            scores.add(new Score(best.objective(), round.outcome(plan).loss()));
        }
        return scores;
    }

    private Robustness summary(List<List<Score>> events) {
        List<Performance> all = IntStream.range(0, candidates.size())
                .mapToObj(place -> performance(place, events))
                .toList();
        int radii = ErrorRecord.radii().size();
        return new Robustness(
                scenario,
                events.size() < learned.own().loss().count()
                        ? "the first " + Numbers.count(events.size(), "event")
                        : Findings.basis(learned),
                scenario.supplies().hasItems() ? Findings.budget(learned) : "",
                all.subList(0, radii),
                all.get(radii),
                all.subList(radii + 1, all.size()),
                learned.steps().stream().map(step -> step.trust().radius()).toList());
    }

    private Performance performance(int place, List<List<Score>> events) {
        double[] savings = new double[events.size()];
        Arrays.setAll(
                savings,
                event -> events.get(event).get(0).loss()
                        - events.get(event).get(place).loss());
        List<Score> scores = events.stream().map(event -> event.get(place)).toList();
        return new Performance(
                candidates.get(place).name(),
                candidates.get(place).radius(),
                scores.stream().mapToDouble(Score::worstCase).average().orElseThrow(),
                scores.stream().mapToDouble(Score::loss).average().orElseThrow(),
                Estimate.ofEvents(savings, scenario.isRecorded()),
                scores.stream()
                                .filter(score -> score.loss() <= score.worstCase() * (1 + 1e-9))
                                .count()
                        / (double) scores.size());
    }
}
