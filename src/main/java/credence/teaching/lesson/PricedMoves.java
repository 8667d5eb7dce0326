package credence.teaching.lesson;

import credence.allocation.Need;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What an adversary does against a plan when it has no radius, and pays a price λ for each unit of probability times
 * distance. The support must have a cap.
 */
record PricedMoves(Need need, double plan, double price) {
    /** The loss less the price is convex on either side of a sample, so it stays or goes to an end. In a tie it stays. */
    double destination(int rank) {
        double best = need.sample(rank);
        for (double end : List.of(need.terms().minDemand(), need.terms().maxDemand())) {
            best = earning(rank, end) > earning(rank, best) ? end : best;
        }
        return best;
    }

    /** sᵢ. */
    double earning(int rank) {
        return earning(rank, destination(rank));
    }

    double earning(int rank, double demand) {
        return need.terms().loss(plan, demand) - price * Math.abs(demand - need.sample(rank));
    }

    double transport() {
        return mean(rank -> Math.abs(destination(rank) - need.sample(rank)));
    }

    /** No distribution within this radius costs more. */
    double bound(double radius) {
        return price * radius + mean(this::earning);
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, need.size()).mapToDouble(value).average().orElseThrow();
    }
}
