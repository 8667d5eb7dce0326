package credence.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The distribution within the ambiguity set that costs a plan most, as the moves that lead to it from the samples. The loss is a
 * sum over regions, so only each region's own distribution matters, and its moves' masses sum to 1.
 *
 * <p>With order 1 and no cap on demand there may be no such distribution, only a limit: ever less mass sent ever
 * further up. The moves are then the part that stays finite.
 *
 * @param moves by region, then by sample; a sample that is split has several, and one that stays has one of no length
 * @param lossAtInfinity what the vanishing mass adds to the expected loss; 0 where the distribution exists
 */
public record WorstCase(List<Move> moves, double lossAtInfinity) {
    private static final double ROUNDING = 1e-11;

    /** Probability {@code mass} taken from the sample at {@code from} to the demand {@code to}. */
    public record Move(int region, double from, double to, double mass) {}

    public WorstCase {
        moves = List.copyOf(moves);
    }

    /** The worst case for any plan, optimal or not, given as one amount a region. */
    public static WorstCase against(Problem problem, double... amounts) {
        if (amounts.length != problem.needs().size()) {
            throw new IllegalArgumentException(amounts.length + " amounts were given for "
                    + problem.needs().size() + " regions");
        }
        if (!(problem.ambiguity() instanceof RegionalSet set)) {
            return new Adversary(problem, amounts).answer();
        }
        List<Move> moves = new ArrayList<>();
        for (int region = 0; region < amounts.length; region++) {
            Need need = problem.needs().get(region);
            addMoves(region, need, set.worst(need, amounts[region]), moves);
        }
        return new WorstCase(moves, 0);
    }

    /** Where one region's probability ends up. */
    public Distribution in(int region) {
        SortedMap<Double, Double> masses = new TreeMap<>();
        moves.stream()
                .filter(move -> move.region() == region)
                .forEach(move -> masses.merge(move.to(), move.mass(), Double::sum));
        return new Distribution(
                masses.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                masses.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public boolean isOnlyALimit() {
        return lossAtInfinity > 0;
    }

    /** Pairs the samples with a distribution's values from the lowest up, which is the shortest way to it. */
    private static void addMoves(int region, Need need, Distribution worst, List<Move> moves) {
        double each = 1.0 / need.size();
        int rank = 0;
        double unsent = each;
        for (int place = 0; place < worst.size(); place++) {
            double wanted = worst.mass(place);
            while (wanted > ROUNDING * worst.mass(place)) {
                if (unsent <= ROUNDING * each && rank < need.size() - 1) {
                    rank++;
                    unsent = each;
                }
                double mass = rank == need.size() - 1 ? wanted : Math.min(wanted, unsent);
                moves.add(new Move(region, need.sample(rank), worst.demand(place), mass));
                wanted -= mass;
                unsent -= mass;
            }
        }
    }
}
