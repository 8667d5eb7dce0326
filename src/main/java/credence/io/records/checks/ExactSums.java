package credence.io.records.checks;

import credence.forecast.Event;
import credence.scenario.Records;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the regions whose outcomes are, in every event, exactly those of some others added up, whatever they are called.
 * Regions that merely keep the same proportions add up by chance, and do not count.
 */
final class ExactSums {
    private static final int FEWEST_EVENTS = 6;
    private static final int MOST_REGIONS = 100;
    /** The search is exponential, so it gives up on a region after this many steps. */
    private static final int MOST_STEPS = 5_000;

    private static final double ROUNDING = 1e-6;

    /** By region, the largest first, and then by event. */
    private final double[][] outcomes;
    /** The sums of those from each region on. */
    private final double[][] remaining;

    private int steps;

    private ExactSums(double[][] outcomes) {
        this.outcomes = outcomes;
        remaining = new double[outcomes.length + 1][outcomes[0].length];
        for (int region = outcomes.length - 1; region >= 0; region--) {
            for (int event = 0; event < outcomes[region].length; event++) {
                remaining[region][event] = remaining[region + 1][event] + outcomes[region][event];
            }
        }
    }

    static List<String> find(Records records) {
        if (records.regions().size() > MOST_REGIONS) {
            return List.of();
        }
        List<Event> known = records.events().stream()
                .filter(event -> Arrays.stream(event.actuals()).noneMatch(Double::isNaN))
                .toList();
        Map<String, double[]> series = new LinkedHashMap<>();
        for (int place = 0; place < records.regions().size(); place++) {
            int region = place;
            double[] values =
                    known.stream().mapToDouble(event -> event.actual(region)).toArray();
            // Small counts that are mostly alike add up by chance too.
            if (Arrays.stream(values).distinct().count() >= FEWEST_EVENTS) {
                series.put(records.regions().get(region), values);
            }
        }
        if (series.size() < 3) {
            return List.of();
        }
        List<Map.Entry<String, double[]>> sorted = series.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        each -> -Arrays.stream(each.getValue()).sum()))
                .toList();
        ExactSums search =
                new ExactSums(sorted.stream().map(Map.Entry::getValue).toArray(double[][]::new));
        return IntStream.range(0, sorted.size())
                .filter(search::isSum)
                .mapToObj(region -> sorted.get(region).getKey())
                .toList();
    }

    /** Whether a part's share of a whole changes from event to event. */
    static boolean sharesVary(double[] part, double[] whole) {
        double[] shares = IntStream.range(0, whole.length)
                .filter(event -> whole[event] > 0 && part[event] >= 0)
                .mapToDouble(event -> part[event] / whole[event])
                .sorted()
                .toArray();
        return shares.length > 1 && shares[shares.length - 1] - shares[0] > 0.02 * shares[shares.length - 1];
    }

    private boolean isSum(int region) {
        steps = 0;
        return addsUp(outcomes[region], outcomes[region], region + 1, 0);
    }

    private boolean addsUp(double[] whole, double[] left, int from, int parts) {
        for (int part = from; part < outcomes.length && steps++ < MOST_STEPS; part++) {
            double[] rest = left.clone();
            boolean fits = true;
            boolean done = true;
            for (int event = 0; event < rest.length && fits; event++) {
                rest[event] -= outcomes[part][event];
                fits = rest[event] > -ROUNDING && rest[event] < remaining[part + 1][event] + ROUNDING;
                done &= rest[event] < ROUNDING;
            }
            if (fits
                    && (done
                            ? parts > 0 && sharesVary(outcomes[part], whole)
                            : addsUp(whole, rest, part + 1, parts + 1))) {
                return true;
            }
        }
        return false;
    }
}
