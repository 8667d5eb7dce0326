package credence.allocation;

import java.util.List;

/**
 * The distribution within the ball that costs a plan most, as the moves that lead to it from the samples. The loss is a
 * sum over regions, so only each region's own distribution matters, and its moves' masses sum to 1.
 *
 * <p>With order 1 and no cap on demand there may be no such distribution, only a limit: ever less mass sent ever
 * further up. The moves are then the part that stays finite.
 *
 * @param moves by region, then by sample; a sample that is split has two, and one that stays has one of no length
 * @param lossAtInfinity what the vanishing mass adds to the expected loss; 0 where the distribution exists
 */
public record WorstCase(List<Move> moves, double lossAtInfinity) {
    /** Probability {@code mass} taken from the sample at {@code from} to the demand {@code to}. */
    public record Move(int region, double from, double to, double mass) {}

    public WorstCase {
        moves = List.copyOf(moves);
    }

    /** The worst case for any plan, optimal or not, given as one amount a region. */
    public static WorstCase against(Problem problem, double... amounts) {
        return new Adversary(problem, amounts).answer();
    }

    public boolean isOnlyALimit() {
        return lossAtInfinity > 0;
    }
}
