package credence.io.records.checks;

import credence.forecast.Event;
import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import credence.io.records.cells.Cells;
import credence.io.records.collect.Axis;
import credence.io.records.header.Headers;
import credence.scenario.Records;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Spots a region that is the total of the others, or of some of them, whose demand would be met twice. Internal. */
public final class Totals {
    private static final Pattern NAMED =
            Pattern.compile("(?iu)(?:grand |sub[- ]?)?(?:totals?|totale|totaal|totalt|totaux|gesamt|insgesamt|summe"
                    + "|zwischensumme|итого|всего|合计|总计|小计|合計|小計)[:*]?|(?:sub[- ]?)?total[ :,(-].*|.*[ (-](?:sub[- ]?)?totals?\\)?:?"
                    + "|all (?:regions|areas|districts|counties|states|provinces|sites|locations|weeks)");
    private static final List<String> STEMS = List.of("tota", "gesamt", "summe", "all ");
    private static final Set<String> SUMS = Set.of("sum", "all", "overall");
    /** These may also be one place among others, so they count only where they are as large as all the rest. */
    private static final Set<String> WHOLES = Set.of(
            "us", "usa", "unitedstates", "eu", "national", "nation", "nationwide", "statewide", "citywide", "world");

    /** A real total is seldom exact: it also holds the cases that were assigned to no region. */
    private static final double TOLERANCE = 0.1;

    private static final double EXACT = 0.002;
    private static final double USUALLY = 0.8;
    private static final int FEWEST_EVENTS = 3;
    private static final int FEWEST_NEAR = 6;

    private final int[] judged;
    private final int[] exact;
    private final int[] near;
    private final int[] reached;
    /** How often the others add up to more, which they never do beside a real total. */
    private final int[] exceeded;

    /** Compares each of these regions with the sum of the rest: by the outcomes, or by the forecasts if there are none. */
    private Totals(Records records, int[] regions) {
        judged = new int[regions.length];
        exact = new int[regions.length];
        near = new int[regions.length];
        reached = new int[regions.length];
        exceeded = new int[regions.length];
        boolean anyOutcome = records.events().stream().anyMatch(Event::hasOutcome);
        for (Event event : records.events()) {
            for (int each = 0; each < (anyOutcome ? 1 : event.sources()); each++) {
                double[] values = new double[regions.length];
                for (int place = 0; place < values.length; place++) {
                    values[place] = anyOutcome ? event.actual(regions[place]) : Medians.of(event, regions[place], each);
                }
                add(values);
            }
        }
    }

    /** Whether the name says that it is a total: "Total", "North subtotal" or "All regions". */
    public static boolean isNamed(String name) {
        // A table may have thousands of names, and few have a word that the pattern could match.
        String lower = name.toLowerCase(Locale.ROOT);
        return (!StringUtils.isAsciiPrintable(name) || STEMS.stream().anyMatch(lower::contains))
                && NAMED.matcher(name).matches();
    }

    /** Warns of every region that looks like a total. */
    public static void warn(Records records, Consumer<String> warnings) {
        warn(
                records,
                new Totals(records, IntStream.range(0, records.regions().size()).toArray()),
                warnings);
    }

    private static void warn(Records records, Totals all, Consumer<String> warnings) {
        for (int region = 0; region < all.judged.length && all.judged.length > 1; region++) {
            String name = records.regions().get(region);
            if (all.isNamedAndLarge(region, name) || all.usually(all.near, region, FEWEST_EVENTS) || isNamed(name)) {
                warnings.accept(
                        "Region " + Cells.quote(name)
                                + " looks like the total of the others, so their demand would count twice. If it is, leave it out.");
            }
        }
    }

    /** The records without the regions that are surely totals, with a warning of those that only may be. */
    public static Records leaveOut(Records records, TableChoices choices, Notices notices) {
        if (!choices.allows(Tidying.TOTALS)) {
            return records;
        }
        List<String> totals = new ArrayList<>(subtotals(records));
        totals.addAll(ExactSums.find(Axis.REGION.without(records, totals)));
        Records rest = Axis.REGION.without(records, totals);
        List<String> names = rest.regions();
        Totals all = new Totals(rest, IntStream.range(0, names.size()).toArray());
        IntStream.range(0, names.size())
                .filter(region -> names.size() > 1
                        && (all.isNamedAndLarge(region, names.get(region))
                                || (all.usually(all.exact, region, FEWEST_EVENTS) && sharesVary(rest, region))))
                .findFirst()
                .ifPresent(region -> totals.add(names.get(region)));
        if (!totals.isEmpty()) {
            notices.add(Tidying.TOTALS.notice(Cells.quoteAll(totals)
                    + (totals.size() == 1 ? " looks like the total" : " look like totals")
                    + " of other regions. Left out, so that no demand counts twice."));
        }
        Records kept = Axis.REGION.without(rest, totals);
        if (totals.isEmpty()) {
            warn(kept, all, notices);
        } else {
            warn(kept, notices);
        }
        return kept;
    }

    /** The regions such as "North" that add up those named "North Central" and "North Ridge". */
    private static List<String> subtotals(Records records) {
        List<String> names = records.regions();
        Map<String, List<Integer>> parts = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .forEach(region -> parts.put(names.get(region), new ArrayList<>(List.of(region))));
        for (int region = 0; region < names.size(); region++) {
            String name = names.get(region);
            for (int space = name.indexOf(' '); space > 0; space = name.indexOf(' ', space + 1)) {
                parts.getOrDefault(name.substring(0, space), new ArrayList<>()).add(region);
            }
        }
        return names.stream()
                .filter(name -> {
                    int[] family = parts.getOrDefault(name, List.of()).stream()
                            .mapToInt(region -> region)
                            .toArray();
                    Totals totals = family.length < 3 ? null : new Totals(records, family);
                    return totals != null
                            && (totals.usually(totals.exact, 0, 1)
                                    || (totals.usually(totals.near, 0, FEWEST_NEAR) && totals.exceeded[0] == 0));
                })
                .toList();
    }

    /** Regions of 100, 200 and 300 in every event add up too, and are only warned of. */
    private static boolean sharesVary(Records records, int total) {
        boolean anyOutcome = records.events().stream().anyMatch(Event::hasOutcome);
        IntFunction<double[]> series = region -> records.events().stream()
                .flatMapToDouble(event -> anyOutcome
                        ? DoubleStream.of(event.actual(region))
                        : IntStream.range(0, event.sources()).mapToDouble(source -> Medians.of(event, region, source)))
                .toArray();
        double[] whole = series.apply(total);
        return IntStream.range(0, records.regions().size())
                .anyMatch(region -> ExactSums.sharesVary(series.apply(region), whole));
    }

    private boolean isNamedAndLarge(int region, String name) {
        boolean large = usually(reached, region, 1);
        return ((large || judged[region] == 0) && SUMS.contains(Headers.key(name)))
                || (large && WHOLES.contains(Headers.key(name)));
    }

    private boolean usually(int[] counts, int region, int fewest) {
        return judged[region] >= fewest && counts[region] >= USUALLY * judged[region];
    }

    private void add(double[] values) {
        double sum = 0;
        int known = 0;
        for (double value : values) {
            sum += value > 0 ? value : 0;
            known += value > 0 ? 1 : 0;
        }
        for (int region = 0; region < values.length; region++) {
            double value = values[region];
            double excess = sum - 2 * value;
            // With fewer than three above 0, adding up proves nothing, but falling short of the others still disproves.
            if ((known > 2 && value > 0) || excess > TOLERANCE * value) {
                judged[region]++;
                exceeded[region] += excess > EXACT * value ? 1 : 0;
                exact[region] += Math.abs(excess) <= EXACT * value ? 1 : 0;
                near[region] += Math.abs(excess) <= TOLERANCE * value ? 1 : 0;
                reached[region] += excess <= TOLERANCE * value ? 1 : 0;
            }
        }
    }
}
