package credence.teaching.game;

import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.study.Progress;
import credence.study.Step;
import credence.trust.Round;
import credence.trust.Trust;
import credence.trust.errors.ErrorRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For a game in which the player sets the radius: what learned trust sends in each event at each radius. The ball is the
 * scaled one of order 2. Internal.
 *
 * @param learned the radius that the rule chose, by event
 * @param blends by event, and then by region
 */
public record RadiusPlans(List<Map<Double, Plan>> plans, List<Double> learned, List<Map<Integer, Blend>> blends) {
    /** Those that Credence's own rule chooses from, and a few more, so that even an overconfident blend can be given too much. */
    public static final List<Double> RADII = Stream.concat(
                    ErrorRecord.radii().stream(), Stream.of(19.2, 25.6, 38.4, 51.2))
            .toList();

    /** @param worstCase what the model promises that it costs at most, on average */
    public record Plan(List<Double> amounts, double worstCase, double loss) {}

    /** What learned trust believes of a region's demand. The ball is drawn round it. */
    public record Blend(double median, double spread) {}

    /** @param steps of a run that learns its radius */
    static RadiusPlans of(List<Turn> turns, List<Step> steps, Progress progress) {
        return new RadiusPlans(
                IntStream.range(0, turns.size())
                        .mapToObj(event ->
                                atEveryRadius(turns.get(event), steps.get(event).trust(), progress))
                        .toList(),
                steps.stream().map(step -> step.trust().radius()).toList(),
                IntStream.range(0, turns.size())
                        .mapToObj(event ->
                                blends(turns.get(event), steps.get(event).trust()))
                        .toList());
    }

    /** @param radius one of {@link #RADII} */
    public Plan at(int event, double radius) {
        return Objects.requireNonNull(plans.get(event).get(radius));
    }

    /** @param region one that has a forecast in this event */
    public Blend blend(int event, int region) {
        return Objects.requireNonNull(blends.get(event).get(region));
    }

    /** The loss in each event, given its radius. */
    List<Double> losses(IntToDoubleFunction radius) {
        return IntStream.range(0, plans.size())
                .mapToObj(event -> at(event, radius.applyAsDouble(event)).loss())
                .toList();
    }

    double total(double radius) {
        return losses(event -> radius).stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The one radius for all events that loses least; of equally good ones, the smallest. */
    double bestFixed() {
        double least = RADII.stream().mapToDouble(this::total).min().orElseThrow();
        return RADII.stream()
                .filter(radius -> Review.compare(total(radius), least) == 0)
                .findFirst()
                .orElseThrow();
    }

    private static Map<Integer, Blend> blends(Turn turn, Trust trust) {
        Round round = turn.round();
        return turn.regions().stream()
                .collect(Collectors.toUnmodifiableMap(
                        region -> region,
                        region -> new Blend(
                                round.median(region, trust),
                                round.belief(region, trust).spread())));
    }

    private static Map<Double, Plan> atEveryRadius(Turn turn, Trust trust, Progress progress) {
        Round round = turn.round();
        Problem problem = round.problem(trust).withAmbiguity(round.learnedBall(trust));
        Map<Double, Plan> plans = new HashMap<>();
        for (double radius : RADII) {
            progress.checkCancelled();
            Solution best = Solver.exact().solve(problem.withRadius(radius));
            List<Double> amounts = turn.amounts(round.forAllRegions(best.allocation())::amount);
            plans.put(radius, new Plan(amounts, best.objective(), turn.loss(amounts)));
        }
        return Map.copyOf(plans);
    }
}
