package credence.io.records.checks;

import credence.forecast.Event;
import credence.io.records.cells.Cells;
import credence.io.records.header.Headers;
import credence.scenario.Records;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;

/** Spots a region that is the total of the others, whose demand would be met twice. Internal. */
public final class Totals {
    private static final Set<String> NAMES =
            Set.of("total", "totals", "grandtotal", "sum", "all", "allregions", "overall");
    /** These may also be one place among others, so they count only where they are as large as all the rest. */
    private static final Set<String> WHOLES = Set.of("us", "usa", "unitedstates", "eu", "national", "nation");

    /** A real total is seldom exact: it also holds the cases that were assigned to no region. */
    private static final double TOLERANCE = 0.1;

    private static final double USUALLY = 0.8;
    private static final int FEWEST_EVENTS = 3;

    private Totals() {}

    public static void warn(Records records, Consumer<String> warnings) {
        int regions = records.regions().size();
        int[] judged = new int[regions];
        int[] matched = new int[regions];
        int[] reached = new int[regions];
        for (Event event : records.events()) {
            double[] known =
                    Arrays.stream(event.actuals()).filter(actual -> actual > 0).toArray();
            double sum = Arrays.stream(known).sum();
            for (int region = 0; region < regions && known.length > 2; region++) {
                double actual = event.actual(region);
                judged[region] += actual > 0 ? 1 : 0;
                matched[region] += Math.abs(sum - 2 * actual) <= TOLERANCE * actual ? 1 : 0;
                reached[region] += sum - 2 * actual <= TOLERANCE * actual ? 1 : 0;
            }
        }
        for (int region = 0; region < regions && regions > 1; region++) {
            String name = records.regions().get(region);
            boolean whole = WHOLES.contains(Headers.key(name));
            if ((judged[region] >= (whole ? 1 : FEWEST_EVENTS)
                            && (whole ? reached : matched)[region] >= USUALLY * judged[region])
                    || NAMES.contains(Headers.key(name))) {
                warnings.accept(
                        "Region " + Cells.quote(name)
                                + " looks like the total of the others, so their demand would count twice. If it is, leave it out.");
            }
        }
    }
}
