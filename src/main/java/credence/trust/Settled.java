package credence.trust;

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
        int start = rule.averagesSettledTrust() ? firstRepeat(path, region) : firstSteadyAverage(path, region);
        if (start < 0) {
            return Optional.empty();
        }
        List<DoubleSummaryStatistics> bySource = IntStream.range(0, path.get(0).sources())
                .mapToObj(source -> path.subList(start, path.size()).stream()
                        .mapToDouble(trust -> trust.in(region, source))
                        .summaryStatistics())
                .toList();
        return Optional.of(new Settled(
                start + 1,
                bySource.stream().map(DoubleSummaryStatistics::getMin).toList(),
                bySource.stream().map(DoubleSummaryStatistics::getMax).toList(),
                bySource.stream().map(DoubleSummaryStatistics::getAverage).toList()));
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
        return Trust.of(rows);
    }

    /** The first event whose trust is close to the trust ten events later. */
    private static int firstRepeat(List<Trust> path, int region) {
        return IntStream.range(0, path.size() - WINDOW)
                .filter(event -> IntStream.range(0, path.get(0).sources())
                        .allMatch(source -> Math.abs(path.get(event).in(region, source)
                                        - path.get(event + WINDOW).in(region, source))
                                <= TOLERANCE))
                .findFirst()
                .orElse(-1);
    }

    /** The first event from which every ten-event average stays close to the last one, and trust within a range of 0.1. */
    private static int firstSteadyAverage(List<Trust> path, int region) {
        if (path.size() < SHORTEST_STRETCH) {
            return -1;
        }
        int start = 0;
        for (int source = 0; source < path.get(0).sources(); source++) {
            start = Math.max(start, firstWithinRange(path, region, source));
            double gap = 0;
            for (int event = path.size() - WINDOW - 1; event >= start; event--) {
                gap += (path.get(event).in(region, source)
                                - path.get(event + WINDOW).in(region, source))
                        / WINDOW;
                if (Math.abs(gap) > TOLERANCE) {
                    start = event + 1;
                }
            }
        }
        return path.size() - start >= SHORTEST_STRETCH ? start : -1;
    }

    private static int firstWithinRange(List<Trust> path, int region, int source) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int event = path.size() - 1; event >= 0; event--) {
            range.accept(path.get(event).in(region, source));
            if (range.getMax() - range.getMin() > LARGEST_MOVE) {
                return event + 1;
            }
        }
        return 0;
    }
}
