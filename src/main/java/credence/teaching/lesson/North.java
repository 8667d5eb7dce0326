package credence.teaching.lesson;

import credence.forecast.Forecast;
import credence.forecast.Sampling;
import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.Source;
import credence.scenario.Timeline;
import credence.study.IdealTrust;
import credence.study.Result;
import credence.study.Study;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The North of the paper's baseline, run by itself under the paper's rule, with no radius. */
record North(Result result) {
    static final int DRONE = 0;
    static final int SATELLITE = 1;

    static North withSpread(double spread) {
        Scenario scenario = alone().with(Input.SPREAD, spread)
                .with(Input.RADIUS, 0)
                .with(Input.SAMPLING, Sampling.STRATIFIED.ordinal())
                .with(Input.TEST_EVENTS, 0);
        return new North(Study.run(scenario));
    }

    /** The trust in the drone that leaves no bias, were these the sources' ratios of forecast to demand. */
    static double idealTrust(double drone, double satellite) {
        return IdealTrust.of(
                alone().withSources(List.of(erring("Drone", drone), erring("Satellite", satellite))), 1, 0, DRONE);
    }

    private static Source erring(String name, double ratio) {
        return new Source(name, List.of(ratio), List.of(0.5), 0, 0, List.of());
    }

    private static Scenario alone() {
        return Roster.removeRegion(Roster.removeRegion(Samples.baseline(), 2), 1);
    }

    Scenario scenario() {
        return result.scenario();
    }

    /** The trust that an event, counted from 0, is planned with; the one after the last is allowed. */
    Trust trust(int event) {
        return event < result.steps().size() ? result.steps().get(event).trust() : result.latest();
    }

    double ideal() {
        return IdealTrust.of(scenario(), 1, 0, DRONE);
    }

    /** An event's loss had one source's trust been nudged by δ, up for a sign of 1 and down for −1. */
    double nudgedLoss(int event, int source, int sign) {
        Round round = new Timeline(scenario()).round(event);
        double[] weights = trust(event).row(0);
        weights[source] =
                Math.max(0, weights[source] + sign * scenario().method().perturbation());
        Forecast fused = round.planner().fusion().fuse(round.event().forecasts(0), weights);
        return round.outcome(round.plan(round.problem(region -> fused))).loss();
    }

    /** A source's trust after an event's step, and before the two are rescaled to sum to 1. */
    double stepped(int event, int source) {
        double thousands = (nudgedLoss(event, source, 1) - nudgedLoss(event, source, -1)) / 2 / 1000;
        return trust(event).in(0, source) - scenario().method().step() * thousands;
    }

    /** The mean loss over the run's events at a fixed trust in the drone. */
    DoubleUnaryOperator lossByTrust() {
        List<Round> rounds = IntStream.range(0, result.steps().size())
                .mapToObj(new Timeline(scenario())::round)
                .toList();
        return drone -> {
            Trust trust = Trust.of(new double[][] {{drone, 1 - drone}});
            return rounds.stream()
                    .mapToDouble(round -> round.outcome(round.plan(trust)).loss())
                    .average()
                    .orElseThrow();
        };
    }

    /** The trust in the drone that loses least. */
    double cheapest() {
        return new BrentOptimizer(1e-9, 1e-9)
                .optimize(
                        new UnivariateObjectiveFunction(lossByTrust()::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, 1),
                        MaxEval.unlimited())
                .getPoint();
    }
}
