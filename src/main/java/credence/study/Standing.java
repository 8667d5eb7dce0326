package credence.study;

import credence.trust.Outcome;
import java.util.Arrays;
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
        // One pass, because a long run's steps do not fit the processor's cache and this is done for every frame.
        double[][] losses = new double[approaches.size()][steps.size()];
        double[] unmet = new double[approaches.size()];
        double[] surplus = new double[approaches.size()];
        int count = 0;
        for (Step step : steps) {
            if (step.isScored()) {
                for (int place = 0; place < losses.length; place++) {
                    Outcome outcome = step.outcomes().get(place);
                    losses[place][count] = outcome.loss();
                    unmet[place] += outcome.unmet();
                    surplus[place] += outcome.surplus();
                }
                count++;
            }
        }
        int scored = count;
        return IntStream.range(0, approaches.size())
                .mapToObj(place -> new Standing(
                        approaches.get(place),
                        Estimate.of(Arrays.stream(losses[place], 0, scored)),
                        unmet[place] / scored,
                        surplus[place] / scored,
                        Estimate.of(IntStream.range(0, scored)
                                .mapToDouble(event -> losses[place][event] - losses[0][event]))))
                .toList();
    }

    static Optional<Standing> best(List<Standing> standings, Approach.Kind kind) {
        return standings.stream()
                .filter(standing -> standing.approach().kind() == kind)
                .min(Comparator.comparingDouble(standing -> standing.loss().mean()));
    }
}
