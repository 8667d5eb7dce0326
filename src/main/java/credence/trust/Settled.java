package credence.trust;

import credence.trust.errors.ErrorRecord;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The stretch over which a region's trust has stopped trending: the paper's fluctuating interval.
 *
 * @param from the first event of the stretch, counted from 1
 * @param low each source's least trust over the stretch
 */
public record Settled(int from, List<Double> low, List<Double> high, List<Double> mean) {
    private static final double TOLERANCE = 0.05;
    private static final double LARGEST_MOVE = 0.1;
    private static final int WINDOW = 10;
    private static final int SHORTEST_STRETCH = 20;

    public Settled {
        low = List.copyOf(low);
        high = List.copyOf(high);
        mean = List.copyOf(mean);
    }

    /** @param path the trust that was used at each event with an outcome */
    public static Optional<Settled> find(TrustRule rule, List<Trust> path, int region) {
        if (path.isEmpty()) {
            return Optional.empty();
        }
        // Copied once, because each event's trust lies far from the next in memory.
        double[][] bySource = new double[path.get(0).sources()][path.size()];
        for (int event = 0; event < path.size(); event++) {
            Trust trust = path.get(event);
            for (int source = 0; source < bySource.length; source++) {
                bySource[source][event] = trust.in(region, source);
            }
        }
        int start = rule.averagesSettledTrust() ? firstRepeat(bySource) : firstSteadyAverage(bySource);
        if (start < 0) {
            return Optional.empty();
        }
        List<DoubleSummaryStatistics> stretches = Arrays.stream(bySource)
                .map(trust -> Arrays.stream(trust, start, trust.length).summaryStatistics())
                .toList();
        return Optional.of(new Settled(
                start + 1,
                stretches.stream().map(DoubleSummaryStatistics::getMin).toList(),
                stretches.stream().map(DoubleSummaryStatistics::getMax).toList(),
                stretches.stream().map(DoubleSummaryStatistics::getAverage).toList()));
    }

    /** t*: under the paper's rule the mean over each settled stretch, and otherwise the last trust. */
    public static Trust learned(TrustRule rule, Trust last, List<Optional<Settled>> regions) {
        if (!rule.averagesSettledTrust()) {
            return last;
        }
        double[][] rows = last.rows();
        for (int region = 0; region < rows.length; region++) {
            double[] row = rows[region];
            regions.get(region).ifPresent(settled -> Arrays.setAll(row, settled.mean()::get));
        }
        ErrorRecord errors = last.errors();
        return errors == null ? Trust.of(rows) : Trust.of(rows).withErrors(errors);
    }

    /** The first event whose trust is close to the trust ten events later. */
    private static int firstRepeat(double[][] bySource) {
        return IntStream.range(0, bySource[0].length - WINDOW)
                .filter(event -> Arrays.stream(bySource)
                        .allMatch(trust -> Math.abs(trust[event] - trust[event + WINDOW]) <= TOLERANCE))
                .findFirst()
                .orElse(-1);
    }

    /** The first event from which every ten-event average stays close to the last one, and trust within a range of 0.1. */
    private static int firstSteadyAverage(double[][] bySource) {
        int events = bySource[0].length;
        int start = 0;
        for (double[] trust : bySource) {
            start = Math.max(start, firstWithinRange(trust));
            double gap = 0;
            for (int event = events - WINDOW - 1; event >= start; event--) {
                gap += (trust[event] - trust[event + WINDOW]) / WINDOW;
                if (Math.abs(gap) > TOLERANCE) {
                    start = event + 1;
                }
            }
        }
        return events - start >= SHORTEST_STRETCH ? start : -1;
    }

    private static int firstWithinRange(double[] trust) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int event = trust.length - 1; event >= 0; event--) {
            least = trust[event] < least ? trust[event] : least;
            most = trust[event] > most ? trust[event] : most;
            if (most - least > LARGEST_MOVE) {
                return event + 1;
            }
        }
        return 0;
    }
}
