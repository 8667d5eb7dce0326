package credence.scenario;

import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Reports;
import credence.scenario.ledger.Status;
import credence.time.Period;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes as they were known when each event was planned: from the reports dated before it, and not before the
 * method's delay has passed. It goes through the events once, in order, on one thread. Internal.
 */
public final class KnownOutcomes {
    /** The weight that a first report keeps at each later event, in judging how much first reports grow. */
    private static final double MEMORY = 0.9;

    /** Past this many events, a report has no weight to speak of. */
    private static final int REMEMBERED = 200;

    /** How many events' worth a region borrows from the growth of all regions together. */
    private static final double BORROWED = 3;

    /** An outcome that is awaited for more events than this is worth a warning. */
    private static final int LATE = 3;

    /**
     * An event to learn from.
     *
     * @param demand what its outcome was taken to be; null where that is the recorded outcome
     */
    public record Known(int index, @Nullable Amounts demand) {}

    private record FirstReport(int index, Amounts demand) {}

    private final List<EventRecord> records;
    private final int delay;
    private final int leadTime;
    private final boolean isDated;
    private final List<Integer> awaited = new ArrayList<>();
    private final Deque<FirstReport> firstReports = new ArrayDeque<>();
    private LocalDateTime now = LocalDateTime.MIN.plusDays(1);
    private int index;
    private int missed;
    private int late;

    public KnownOutcomes(Scenario scenario) {
        this.records = scenario.ledger().records();
        this.delay = scenario.settings().delay();
        this.leadTime = scenario.supplies().leadTime();
        this.isDated = records.stream().anyMatch(record -> !record.reports().isEmpty());
    }

    /** Moves on to the next event, and gives the outcomes that have become known since the last one was planned. */
    public List<Known> next() {
        int due = index++ - delay;
        if (!isDated) {
            return due < 0 ? List.of() : List.of(new Known(due, null));
        }
        now = Collections.max(List.of(now, planningTime()));
        if (due >= 0) {
            awaited.add(due);
        }
        List<Known> known = new ArrayList<>();
        for (int past : List.copyOf(awaited)) {
            EventRecord record = records.get(past);
            Amounts demand = soFar(past);
            if (!demand.isEmpty() || record.status() != Status.CLOSED) {
                awaited.remove(Integer.valueOf(past));
                late += due - past > LATE ? 1 : 0;
                known.add(new Known(past, record.reports().isEmpty() ? null : grown(past, demand)));
            }
        }
        return known;
    }

    /** An event's outcome as it stands now, unscaled. */
    public Amounts soFar(int past) {
        EventRecord record = records.get(past);
        return Amounts.of(record.event().regions(), region -> record.outcomeKnownBy(now, region));
    }

    /** What a reader of the run should know about the reports; empty where there are none. */
    public static List<String> warnings(Scenario scenario) {
        KnownOutcomes outcomes = new KnownOutcomes(scenario);
        if (!outcomes.isDated) {
            return List.of();
        }
        outcomes.records.forEach(record -> outcomes.next());
        List<String> warnings = new ArrayList<>();
        if (outcomes.records.stream()
                .anyMatch(record -> record.period().filter(Period::isDated).isEmpty())) {
            warnings.add(
                    "Outcomes have dated reports, and not every event's name is a date. Such an event is taken to be"
                            + " planned just after the first report of the one before.");
        }
        if (outcomes.late > 0) {
            warnings.add(
                    "The outcomes of " + Numbers.count(outcomes.late, "event") + " were first reported more than "
                            + LATE
                            + " events late, and taught the plans in between nothing. If the dates only say when the data were copied, leave them out.");
        }
        if (outcomes.missed > 0) {
            warnings.add(
                    "Trust did not learn from " + Numbers.count(outcomes.missed, "outcome")
                            + ", first reported after the rest of the event. If some regions always report late, raise the delay.");
        }
        return warnings;
    }

    /** When the event at the present position is planned. After the last, every report is known. */
    private LocalDateTime planningTime() {
        int leaves = index - leadTime;
        if (leaves < 1 || leaves >= records.size()) {
            return leaves < 1 ? now : LocalDateTime.MAX;
        }
        return records.get(leaves)
                .period()
                .filter(Period::isDated)
                .map(Period::start)
                .or(() -> records.get(leaves - 1).reports().versions().stream()
                        .filter(version -> !version.asOf().equals(Reports.ALL_ALONG))
                        .findFirst()
                        .map(Reports.Version::knownFrom))
                .orElse(now);
    }

    /** First reports, times how much each region's earlier ones have grown by now. A value with no date is final. */
    private Amounts grown(int past, Amounts demand) {
        EventRecord record = records.get(past);
        int regions = record.event().regions();
        double[] first = new double[regions];
        double[] later = new double[regions];
        double[] count = new double[regions];
        for (FirstReport earlier : firstReports) {
            double weight = Math.pow(MEMORY, Math.max(0, past - 1 - earlier.index));
            for (int region = 0; region < regions; region++) {
                if (!Double.isNaN(earlier.demand.in(region))) {
                    first[region] += weight * earlier.demand.in(region);
                    later[region] += weight * records.get(earlier.index).outcomeKnownBy(now, region);
                    count[region] += weight;
                }
            }
        }
        double overall = ratio(Arrays.stream(later).sum(), Arrays.stream(first).sum(), 1);
        IntPredicate isDatedReport =
                region -> record.isReported(region) && record.reports().isDatedBy(now, region);
        firstReports.addLast(new FirstReport(
                past, Amounts.of(regions, region -> isDatedReport.test(region) ? demand.in(region) : Double.NaN)));
        if (firstReports.size() > REMEMBERED) {
            firstReports.removeFirst();
        }
        missed += (int) IntStream.range(0, regions)
                .filter(region -> record.event().isScored(region) && Double.isNaN(demand.in(region)))
                .count();
        return Amounts.of(
                regions,
                region -> demand.in(region)
                        * (isDatedReport.test(region)
                                ? (count[region] * ratio(later[region], first[region], overall) + BORROWED * overall)
                                        / (count[region] + BORROWED)
                                : 1));
    }

    private static double ratio(double part, double whole, double otherwise) {
        return whole > 0 ? part / whole : otherwise;
    }
}
