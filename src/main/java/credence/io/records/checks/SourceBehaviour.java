package credence.io.records.checks;

import credence.forecast.Event;
import credence.scenario.Records;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Tells the columns that do not behave like a source. A poor forecaster is still one, and is left for trust to judge, so
 * only what no forecaster does counts against a column. Internal.
 */
public final class SourceBehaviour {
    private static final int FEWEST = 3;
    private static final double FAR = 4;
    private static final double FOLLOWS = 0.8;
    private static final double POOR = 0.4;

    private SourceBehaviour() {}

    /** Of the {@code doubted} sources, those that are none; never all of the records' sources. */
    public static List<String> notSources(Records records, Set<String> doubted) {
        if (doubted.isEmpty()) {
            return List.of();
        }
        List<Pairs> all = IntStream.range(0, records.sources().size())
                .mapToObj(source -> new Pairs(records, source))
                .toList();
        double best = all.stream()
                .filter(pairs -> pairs.size() >= FEWEST)
                .mapToDouble(Pairs::miss)
                .min()
                .orElse(0);
        List<String> found = IntStream.range(0, all.size())
                .filter(source -> doubted.contains(records.sources().get(source))
                        && all.get(source).size() >= FEWEST)
                .filter(source -> {
                    Pairs pairs = all.get(source);
                    return isOftenNegative(pairs)
                            || isFarAndUnrelated(pairs)
                            || (pairs.miss() > Math.max(POOR, 2 * best) && isFixed(records, source));
                })
                .mapToObj(records.sources()::get)
                .toList();
        return found.size() == all.size() ? List.of() : found;
    }

    /** As errors and longitudes are. A model may dip a little below 0 where demand is near it. */
    private static boolean isOftenNegative(Pairs pairs) {
        long negative = IntStream.range(0, pairs.size())
                .filter(pair -> pairs.forecasts[pair] < 0 && pairs.references[pair] > 0)
                .count();
        return negative > 1 && 4 * negative > pairs.size();
    }

    /** A source in another unit is far off too, but it follows the outcomes. */
    private static boolean isFarAndUnrelated(Pairs pairs) {
        double ratio = pairs.ratio();
        return (ratio > FAR || ratio < 1 / FAR)
                && !(new PearsonsCorrelation().correlation(pairs.forecasts, pairs.references) >= FOLLOWS
                        && pairs.isProportional());
    }

    /** The same in every event, as a code or a population is, or in every region, as a year or a week is. */
    private static boolean isFixed(Records records, int source) {
        double[] ofRegion = new double[records.regions().size()];
        Arrays.fill(ofRegion, Double.NaN);
        boolean byRegion = true;
        boolean byEvent = ofRegion.length > 1;
        for (Event event : records.events()) {
            double ofEvent = Double.NaN;
            for (int region = 0; region < ofRegion.length; region++) {
                double value = Medians.of(event, region, source);
                if (!Double.isNaN(value)) {
                    byRegion &= Double.isNaN(ofRegion[region]) || ofRegion[region] == value;
                    byEvent &= Double.isNaN(ofEvent) || ofEvent == value;
                    ofRegion[region] = value;
                    ofEvent = value;
                }
            }
        }
        return records.events().size() >= FEWEST && (byRegion || byEvent);
    }
}
