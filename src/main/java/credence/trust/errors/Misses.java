package credence.trust.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far earlier outcomes stood above their beliefs' medians, in scales: one link an event, the newest first. Regions err
 * together, so an event counts once however many it has. Older events are pooled into one link, which keeps a question's
 * cost from growing with the run.
 */
final class Misses {
    static final Misses NONE = new Misses(new double[0], 0, null);

    private static final double MEMORY = 0.98;
    private static final int MOST_LINKS = 20;

    /** A pool keeps this many quantiles, so it moves a chance by about 0.1 points at most. */
    private static final int QUANTILES = 500;

    /** The belief's own chance counts as this many events. */
    private static final double BELIEF_WEIGHT = 2;

    private record Weighted(double miss, double weight) {}

    private final double[] rising;

    /** How many events this link is worth while it is the newest. */
    private final double events;

    private final @Nullable Misses earlier;
    private final int links;

    private Misses(double[] rising, double events, @Nullable Misses earlier) {
        this.rising = rising;
        this.events = rising.length == 0 ? 0 : events;
        this.earlier = earlier;
        this.links = earlier == null ? 1 : earlier.links + 1;
    }

    Misses after(List<Observation> outcomes) {
        return new Misses(
                outcomes.stream()
                        .filter(seen -> seen.scale() > 0)
                        .mapToDouble(seen -> (seen.demand() - seen.belief().median()) / seen.scale())
                        .sorted()
                        .toArray(),
                1,
                links < MOST_LINKS ? this : pooled());
    }

    /** @param own the belief's own chance of a larger miss */
    double shareAbove(double miss, double own) {
        double above = BELIEF_WEIGHT * own;
        double total = BELIEF_WEIGHT;
        double kept = 1;
        for (Misses link = this; link != null; link = link.earlier) {
            if (link.events > 0) {
                above += kept * link.events * link.countAbove(miss) / link.rising.length;
                total += kept * link.events;
            }
            kept *= MEMORY;
        }
        return Math.min(1, above / total);
    }

    private Misses pooled() {
        List<Weighted> all = new ArrayList<>();
        double total = 0;
        double kept = 1;
        for (Misses link = this; link != null; link = link.earlier) {
            for (double miss : link.rising) {
                all.add(new Weighted(miss, kept * link.events / link.rising.length));
            }
            total += kept * link.events;
            kept *= MEMORY;
        }
        all.sort(Comparator.comparingDouble(Weighted::miss));
        double[] quantiles = new double[total > 0 ? QUANTILES : 0];
        double passed = 0;
        int rank = 0;
        for (Weighted each : all) {
            passed += each.weight();
            while (rank < quantiles.length && (rank + 0.5) / QUANTILES * total <= passed) {
                quantiles[rank++] = each.miss();
            }
        }
        return new Misses(quantiles, total, null);
    }

    private int countAbove(double miss) {
        int low = 0;
        int high = rising.length;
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
