package credence.trust.errors;

import credence.forecast.Forecast;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the regions of earlier events erred together: their correlation, and each event's largest miss. */
final class JointErrors {
    /** The correlation that is assumed until there are outcomes. */
    private static final double PRIOR = 0.3;

    /** The prior counts as this many events. */
    private static final double PRIOR_WEIGHT = 3;

    private static final double MEMORY = 0.97;
    private static final double MOST_CORRELATED = 0.95;

    /** Scores are kept within this, so that one wild outcome does not set the correlation. */
    private static final double MOST_SCORE = 3;

    private static final int HALVINGS = 12;

    static final JointErrors NONE = new JointErrors(0, 0, null);

    private final double products;
    private final double events;
    private final @Nullable LargestMiss newest;

    /** In scales; one link an event. */
    private record LargestMiss(double miss, @Nullable LargestMiss earlier) {}

    private JointErrors(double products, double events, @Nullable LargestMiss newest) {
        this.products = products;
        this.events = events;
        this.newest = newest;
    }

    JointErrors after(List<Observation> outcomes) {
        OptionalDouble largest = outcomes.stream()
                .filter(seen -> seen.scale() > 0)
                .mapToDouble(Observation::miss)
                .max();
        LargestMiss link = largest.isPresent() ? new LargestMiss(largest.getAsDouble(), newest) : newest;
        double product = meanProduct(outcomes);
        return Double.isNaN(product)
                ? new JointErrors(products, events, link)
                : new JointErrors(MEMORY * products + product, MEMORY * events + 1, link);
    }

    double correlation() {
        double mean = (products + PRIOR_WEIGHT * PRIOR) / (events + PRIOR_WEIGHT);
        return Math.max(0, Math.min(MOST_CORRELATED, mean));
    }

    /** By rank, which is exact if the next event is like the earlier ones. Empty while they are too few. */
    OptionalDouble largestMiss(double chance) {
        double[] rising = Stream.iterate(newest, Objects::nonNull, LargestMiss::earlier)
                .mapToDouble(LargestMiss::miss)
                .sorted()
                .toArray();
        int rank = (int) Math.ceil((rising.length + 1) * chance - 1e-9);
        return rank <= rising.length ? OptionalDouble.of(rising[rank - 1]) : OptionalDouble.empty();
    }

    /** Of two regions' scores, over all pairs, weighted by their spreads as in a total. NaN without a pair. */
    private static double meanProduct(List<Observation> outcomes) {
        double scores = 0;
        double spreads = 0;
        double pairedScores = 0;
        double pairedSpreads = 0;
        for (Observation seen : outcomes) {
            double spread = seen.belief().spread();
            double score = spread * score(seen.belief(), seen.demand());
            pairedScores += score * scores;
            pairedSpreads += spread * spreads;
            scores += score;
            spreads += spread;
        }
        return pairedSpreads > 0 ? pairedScores / pairedSpreads : Double.NaN;
    }

    /** The Normal score at which a belief reaches the demand; where it is flat there, the one nearest 0. */
    private static double score(Forecast belief, double demand) {
        double side = Math.signum(demand - belief.median());
        double near = 0;
        double far = MOST_SCORE;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (near + far) / 2;
            if (side * (belief.at(side * middle) - demand) >= 0) {
                far = middle;
            } else {
                near = middle;
            }
        }
        return side * far;
    }
}
