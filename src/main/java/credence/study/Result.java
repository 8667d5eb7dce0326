package credence.study;

import credence.forecast.Event;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.study.plan.PlanBasis;
import credence.study.plan.Plans;
import credence.trust.Explanation;
import credence.trust.Round;
import credence.trust.Settled;
import credence.trust.Trust;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A run, whole or so far, with the scenario that made it. Immutable, so any thread may read it.
 *
 * @param steps the learning events, or all records
 * @param tests the fresh events met with frozen trust
 * @param latest the trust that the event after the last step would be planned with
 * @param learned t*, with its margins
 * @param settled by region
 * @param comparison over {@link #compared()}, in the order of {@link #approaches()}
 * @param plans the one maker of its events' plans. Internal
 */
public record Result(
        Scenario scenario,
        List<Step> steps,
        List<Step> tests,
        Trust latest,
        Trust learned,
        List<Optional<Settled>> settled,
        List<Standing> comparison,
        TrackRecord trackRecord,
        List<String> warnings,
        Plans plans) {

    public Result {
        steps = List.copyOf(steps);
        tests = List.copyOf(tests);
        settled = List.copyOf(settled);
        comparison = List.copyOf(comparison);
        warnings = List.copyOf(warnings);
    }

    public Result(
            Scenario scenario,
            List<Step> steps,
            List<Step> tests,
            Trust latest,
            Trust learned,
            List<Optional<Settled>> settled,
            List<Standing> comparison,
            TrackRecord trackRecord,
            List<String> warnings) {
        this(
                scenario,
                steps,
                tests,
                latest,
                learned,
                settled,
                comparison,
                trackRecord,
                warnings,
                new Plans(new PlanBasis(scenario, steps, tests, learned, warnings)));
    }

    public boolean isComplete() {
        return steps.size() == scenario.learningEvents() && tests.size() == scenario.testEvents();
    }

    public List<Approach> approaches() {
        return comparison.stream().map(Standing::approach).toList();
    }

    /** The events on which the approaches are compared: the test events, or where there are none the learning events. */
    public List<Step> compared() {
        return tests.isEmpty() ? steps : tests;
    }

    /** The standing of the approach of this kind that lost least. A source needs 80% of the forecasts to count. */
    public Optional<Standing> best(Approach.Kind kind) {
        return Standing.best(comparison, kind);
    }

    /** MR-DRO's standing. */
    public Standing own() {
        return comparison.get(0);
    }

    /** The positions of the events that have a plan and no outcome yet. */
    public List<Integer> upcoming() {
        return IntStream.range(0, steps.size())
                .filter(step -> !steps.get(step).isScored()
                        && Arrays.stream(steps.get(step).plan().amounts()).anyMatch(Double::isFinite))
                .boxed()
                .toList();
    }

    /** Those of {@link #upcoming} that follow the last outcome, and so can still be acted on. */
    public List<Integer> open() {
        return open(steps);
    }

    static List<Integer> open(List<Step> steps) {
        int first = steps.size();
        while (first > 0 && !steps.get(first - 1).isScored()) {
            first--;
        }
        return IntStream.range(first, steps.size())
                .filter(step -> Arrays.stream(steps.get(step).plan().amounts()).anyMatch(Double::isFinite))
                .boxed()
                .toList();
    }

    /** The comparison over the first so many learning events. Internal. */
    public List<Standing> comparisonAfter(int events) {
        return Standing.over(approaches(), steps.subList(0, events), scenario.isRecorded());
    }

    /** Stated against observed risk, over {@link #compared()}. Internal. */
    public Reliability reliability() {
        return plans.reliability();
    }

    /** How a planned region's forecasts became its belief. Internal. */
    public Explanation explain(Briefing briefing, int region) {
        return Explanation.of(briefing.round(scenario), briefing.trust(), region);
    }

    /** The details of a learning event's plan. They are worked out again, which costs one solve. */
    public Briefing briefing(int step) {
        return briefing(new Timeline(scenario), step);
    }

    /** The same for every learning event, in order. Internal. */
    public Stream<Briefing> briefings() {
        Timeline timeline = new Timeline(scenario);
        return IntStream.range(0, steps.size()).mapToObj(step -> briefing(timeline, step));
    }

    private Briefing briefing(Timeline timeline, int step) {
        Step made = steps.get(step);
        return Briefing.of(made.diagnostics().supplied(timeline.round(step)), made.trust(), made.plan());
    }

    /** The plan for one more event, with the learned trust. */
    public Briefing briefingForNext(Event event) {
        Round round = new Timeline(scenario).round(event, steps.size());
        return Briefing.of(round, learned, round.plan(learned));
    }

    /** The trust that the last of so many learning events was planned with; after all of them, the learned trust. */
    public Trust trustAfter(int events) {
        return events >= scenario.learningEvents()
                ? learned
                : steps.get(events - 1).trust();
    }
}
