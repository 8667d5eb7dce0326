package credence.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How one approach did over the compared events.
 *
 * @param unmet mean units short an event
 * @param difference its loss less MR-DRO's, paired by event; positive when MR-DRO did better
 */
public record Standing(Approach approach, Estimate loss, double unmet, double surplus, Estimate difference) {
    /** Every approach's standing over the scored ones among these steps. */
    public static List<Standing> over(List<Approach> approaches, List<Step> steps) {
        List<Step> scored = steps.stream().filter(Step::isScored).toList();
        return IntStream.range(0, approaches.size())
                .mapToObj(place -> new Standing(
                        approaches.get(place),
                        Estimate.of(scored.stream()
                                .mapToDouble(step -> step.outcomes().get(place).loss())),
                        scored.stream()
                                .mapToDouble(step -> step.outcomes().get(place).unmet())
                                .average()
                                .orElse(Double.NaN),
                        scored.stream()
                                .mapToDouble(step -> step.outcomes().get(place).surplus())
                                .average()
                                .orElse(Double.NaN),
                        Estimate.of(scored.stream()
                                .mapToDouble(step -> step.outcomes().get(place).loss() - step.loss()))))
                .toList();
    }

    static Optional<Standing> best(List<Standing> standings, Approach.Kind kind) {
        return standings.stream()
                .filter(standing -> standing.approach().kind() == kind)
                .min(Comparator.comparingDouble(standing -> standing.loss().mean()));
    }
}
