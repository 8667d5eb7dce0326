package credence.io.records.checks;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Tally;
import credence.io.records.collect.Forecasts;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Warns of values that were read as written and are unlikely to be meant. Internal. */
public final class OddValues {
    private static final Set<Double> SENTINELS = Set.of(
            999.0,
            9_999.0,
            99_999.0,
            999_999.0,
            9_999_999.0,
            99_999_999.0,
            999_999_999.0,
            8_888.0,
            88_888.0,
            9_998.0,
            9_997.0,
            7_777.0,
            77_777.0,
            99_998.0,
            32_767.0,
            65_535.0,
            999.9,
            9_999.9,
            9_999.99,
            -99.0,
            -999.0,
            -9_999.0,
            -99_999.0);
    private static final double SENTINEL_FACTOR = 2;
    private static final double FAR = 5;
    private static final int FEWEST = 3;

    private final Records records;
    private final double[] largest;
    private final double[] smallest;
    private final Map<Double, Tally> sentinels = new TreeMap<>();
    private final Tally far = new Tally();
    private final Tally negatives = new Tally();
    private long points;

    private OddValues(Records records) {
        this.records = records;
        largest = new double[records.regions().size()];
        smallest = new double[largest.length];
        Arrays.fill(smallest, Double.POSITIVE_INFINITY);
        for (Event event : records.events()) {
            for (int region = 0; region < largest.length; region++) {
                double actual = event.actual(region);
                if (actual >= 0 && !isSentinel(actual)) {
                    largest[region] = Math.max(largest[region], actual);
                    smallest[region] = Math.min(smallest[region], actual);
                }
            }
        }
    }

    public static void warn(Records records, Notices notices) {
        OddValues check = new OddValues(records);
        BitSet otherUnit = check.warnOfSourcesInOtherUnits(notices);
        double[] medians = new double[records.sources().size()];
        for (Event event : records.events()) {
            for (int region = 0; region < records.regions().size(); region++) {
                check.judge(event, region, medians, otherUnit);
            }
        }
        Forecasts.warnOfPoints(check.points, notices);
        check.sentinels.forEach((value, tally) -> {
            String written = Numbers.exact(value);
            notices.add(Notice.of(written + " is far from the other values, and may stand for one that is not known: "
                            + tally.describe("value") + ".")
                    .withOption("If so, use --value=" + written + "=NA.")
                    .withAction("Read as not known", choices -> choices.withValue(written, "NA")));
        });
        check.far.warn("Far from the size of the other forecasts and of every outcome there", "forecast", notices);
        check.negatives.warn("Below zero, though demand never is", "forecast", notices);
        check.warnOfZerosToCome(notices);
    }

    static boolean isSentinel(double value) {
        return (value >= 999 || value < 0) && SENTINELS.contains(value);
    }

    private BitSet warnOfSourcesInOtherUnits(Notices notices) {
        BitSet found = new BitSet();
        List<String> said = new ArrayList<>();
        for (int source = 0; source < records.sources().size(); source++) {
            Pairs pairs = new Pairs(records, source);
            double ratio = pairs.ratio();
            if (pairs.size() >= FEWEST && (ratio > FAR || ratio < 1 / FAR)) {
                found.set(source);
                said.add(Cells.quote(records.sources().get(source)) + " (about "
                        + (ratio > 1 ? Numbers.fixed(ratio, 0) + " times" : "1/" + Numbers.fixed(1 / ratio, 0)) + ")");
            }
        }
        if (!said.isEmpty()) {
            notices.accept("Usually far from the size of the "
                    + (records.events().stream().anyMatch(Event::hasOutcome) ? "outcomes" : "other forecasts")
                    + ": the forecasts of " + Words.list(said) + ". Check that they are in the same unit.");
        }
        return found;
    }

    private void judge(Event event, int region, double[] medians, BitSet otherUnit) {
        double actual = event.actual(region);
        for (int source = 0; source < medians.length; source++) {
            Forecast forecast = event.forecast(region, source);
            medians[source] = forecast == null ? Double.NaN : forecast.median();
            points += forecast == null || forecast.statesSpread() ? 0 : 1;
        }
        if (isSentinel(actual) && actual > SENTINEL_FACTOR * highestOther(region, medians, -1)) {
            sentinel(actual, () -> "the outcome" + place(event, region));
        }
        for (int source = 0; source < medians.length; source++) {
            double median = medians[source];
            // Nearly every forecast is within its region's outcomes, or close to them.
            if ((median > SENTINEL_FACTOR * largest[region] || median < smallest[region] / (4 * FAR) || median < 0)
                    && !otherUnit.get(source)) {
                judge(event, region, source, medians);
            }
        }
    }

    private void judge(Event event, int region, int source, double[] medians) {
        double median = medians[source];
        double highest = highestOther(region, medians, source);
        Supplier<String> place = () -> Numbers.amount(median) + " from "
                + Cells.quote(records.sources().get(source)) + place(event, region);
        if (isSentinel(median) && (median < 0 || median > SENTINEL_FACTOR * highest)) {
            sentinel(median, place);
        } else if (median < 0) {
            negatives.add(place);
        } else if ((highest >= 1 && median > FAR * highest && hasOthers(medians, source))
                || (median > 0
                        && Double.isFinite(smallest[region])
                        && 4 * FAR * Math.max(1, median) < lowestOther(region, medians, source))) {
            far.add(place);
        }
    }

    /** Infinite if there is nothing to compare with. */
    private double highestOther(int region, double[] medians, int source) {
        double highest = Double.isFinite(smallest[region]) ? largest[region] : Double.NEGATIVE_INFINITY;
        for (int other = 0; other < medians.length; other++) {
            highest = other != source && medians[other] > highest && !isSentinel(medians[other])
                    ? medians[other]
                    : highest;
        }
        return Math.abs(highest);
    }

    private double lowestOther(int region, double[] medians, int source) {
        double lowest = smallest[region];
        for (int other = 0; other < medians.length; other++) {
            lowest = other != source && medians[other] < lowest ? medians[other] : lowest;
        }
        return lowest;
    }

    private static boolean hasOthers(double[] medians, int source) {
        return IntStream.range(0, medians.length).anyMatch(other -> other != source && !Double.isNaN(medians[other]));
    }

    private void sentinel(double value, Supplier<String> place) {
        sentinels.computeIfAbsent(value, first -> new Tally()).add(place);
    }

    /** A sum over empty cells is 0, so that the last events seem to have had no demand. */
    private void warnOfZerosToCome(Notices notices) {
        List<Event> known = records.events().stream().filter(Event::hasOutcome).toList();
        int first = known.size();
        while (first > 0 && total(known.get(first - 1)) == 0) {
            first--;
        }
        List<Event> before = known.subList(0, first);
        double usual = before.stream().mapToDouble(OddValues::total).average().orElse(0);
        List<String> names = known.subList(first, known.size()).stream()
                .filter(event -> expected(event) > Math.max(FEWEST, usual / 10))
                .map(Event::name)
                .toList();
        if (!names.isEmpty()
                && 10 * before.stream().filter(event -> total(event) == 0).count() <= before.size() / 2) {
            notices.accept(
                    "Every outcome is 0 in " + Words.list(names)
                            + ", though demand was forecast. If that is still to come, leave the outcomes empty: a 0 is learned from.");
        }
    }

    private static double total(Event event) {
        return Arrays.stream(event.actuals()).filter(actual -> actual > 0).sum();
    }

    private static double expected(Event event) {
        return IntStream.range(0, event.regions())
                .filter(event::isScored)
                .mapToDouble(region -> Medians.of(
                        IntStream.range(0, event.sources()).mapToDouble(source -> Medians.of(event, region, source))))
                .sum();
    }

    private String place(Event event, int region) {
        return " for " + Cells.quote(records.regions().get(region)) + " in event " + Cells.quote(event.name());
    }
}
