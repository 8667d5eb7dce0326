package credence.study.season;

import credence.study.Band;
import credence.study.Estimate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one policy did, for a whole season, over the seasons played.
 *
 * @param unmet mean units short
 * @param difference its loss less that of holding back, paired by season
 * @param left the stock at the start, and after each event
 */
public record PolicyStanding(Policy policy, Estimate loss, double unmet, Estimate difference, List<Band> left) {
    public PolicyStanding {
        left = List.copyOf(left);
    }

    /** @param seasons each with one run a policy */
    static PolicyStanding over(Policy policy, List<List<PolicyRun>> seasons, int events) {
        List<PolicyRun> own =
                seasons.stream().map(season -> season.get(policy.ordinal())).toList();
        return new PolicyStanding(
                policy,
                Estimate.of(own.stream().mapToDouble(PolicyRun::loss)),
                Estimate.of(own.stream().mapToDouble(PolicyRun::unmet)).mean(),
                Estimate.of(seasons.stream()
                        .mapToDouble(season -> season.get(policy.ordinal()).loss()
                                - season.get(Policy.HOLD_BACK.ordinal()).loss())),
                IntStream.rangeClosed(0, events)
                        .mapToObj(after -> Band.of(own.stream().mapToDouble(policyRun -> policyRun.left(after))))
                        .toList());
    }

    /** The mean stock at the season's end. */
    public double unused() {
        return left.get(left.size() - 1).mean();
    }
}
