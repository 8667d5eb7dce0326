package credence.study.plan;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.study.Estimate;
import credence.study.Result;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Compares what was really sent with the method's replay, on the events that record it. Internal. */
public final class AsSent {
    private static final double SAME = 5e-4;

    private AsSent() {}

    /** Empty where no event with an outcome says what was sent. */
    public static Optional<String> finding(Result result) {
        Scenario scenario = result.scenario();
        int[] events = IntStream.range(
                        0, Math.min(result.steps().size(), scenario.records().size()))
                .filter(step -> result.steps().get(step).isScored()
                        && scenario.ledger().records().get(step).isAllSent())
                .toArray();
        if (events.length == 0) {
            return Optional.empty();
        }
        Timeline timeline = new Timeline(scenario);
        IntToDoubleFunction sent = step -> timeline.round(step)
                .outcome(result.steps().get(step).diagnostics().sent().orElseThrow())
                .loss();
        IntToDoubleFunction replayed = step -> result.steps().get(step).loss();
        double theirs = Arrays.stream(events).mapToDouble(sent).average().orElseThrow();
        double ours = Arrays.stream(events).mapToDouble(replayed).average().orElseThrow();
        Estimate gap = Estimate.ofEvents(
                Arrays.stream(events)
                        .mapToDouble(step -> sent.applyAsDouble(step) - replayed.applyAsDouble(step))
                        .toArray(),
                true);
        Labels labels = scenario.labels();
        String verdict = Math.abs(theirs - ours) <= SAME * Math.max(theirs, ours)
                ? "the same as the method's replay."
                : "and the method's replay " + labels.money(ours) + (gap.isClear() ? "." : ", a gap within chance.");
        return Optional.of("Over the " + Numbers.count(events.length, "event")
                + " with a record of it, what was sent lost " + labels.money(theirs) + " an event, " + verdict);
    }
}
