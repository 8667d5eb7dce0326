package credence.trust.errors;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far earlier outcomes stood above their beliefs' medians, in scales: one link an event, the newest first. Regions err
 * together, so an event counts once however many it has.
 */
final class Misses {
    static final Misses NONE = new Misses(new double[0], null);

    private static final double MEMORY = 0.98;

    /** Older events would carry a quarter of one percent of the weight. */
    private static final int MOST_EVENTS = 300;

    /** The belief's own chance counts as this many events. */
    private static final double BELIEF_WEIGHT = 2;

    private final double[] rising;
    private final @Nullable Misses earlier;

    private Misses(double[] rising, @Nullable Misses earlier) {
        this.rising = rising;
        this.earlier = earlier;
    }

    Misses after(List<Observation> outcomes) {
        return new Misses(
                outcomes.stream()
                        .filter(seen -> seen.scale() > 0)
                        .mapToDouble(Observation::miss)
                        .sorted()
                        .toArray(),
                this);
    }

    /** @param own the belief's own chance of a larger miss */
    double shareAbove(double miss, double own) {
        double above = BELIEF_WEIGHT * own;
        double total = BELIEF_WEIGHT;
        double weight = 1;
        Misses event = this;
        for (int age = 0; event != null && age < MOST_EVENTS; age++) {
            if (event.rising.length > 0) {
                above += weight * event.countAbove(miss) / event.rising.length;
                total += weight;
            }
            weight *= MEMORY;
            event = event.earlier;
        }
        return Math.min(1, above / total);
    }

    private int countAbove(double miss) {
        int low = 0;
        int high = rising.length;
        // Most plans stand above all of an event's misses.
        if (rising[high - 1] <= miss) {
            return 0;
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] <= miss) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return rising.length - low;
    }
}
