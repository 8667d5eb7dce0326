package credence.study;

import static org.assertj.core.api.Assertions.assertThat;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.KnownOutcomes;
import credence.scenario.Merge;
import credence.scenario.Moving;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Reports;
import credence.trust.TrustRule;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Made-up weeks whose first reports run low, and are revised for some weeks after. */
class LateReportsTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 5);
    private static final int WEEKS = 10;
    private static final List<String> REGIONS = List.of("Coast", "Hills", "Lakes");
    private static final List<String> SOURCES = List.of("Drone", "Ranger");

    @ParameterizedTest
    @EnumSource(TrustRule.class)
    void aReportDatedLaterChangesNoEarlierPlan(TrustRule rule) {
        int changedLater = 0;
        for (int seed = 0; seed < 18; seed++) {
            Random random = new Random(seed);
            Scenario plan = season(random).with(Input.RULE, rule.ordinal()).with(Input.DELAY, seed % 3);
            plan = seed % 2 == 0 ? plan.with(Input.BUDGET, 400) : usedUp(plan);
            int week = random.nextInt(WEEKS - 4);
            int lastEarlier = week + 1 + random.nextInt(WEEKS - 2 - week);
            // No other report falls on an event's own day, and one that does is too late for that event.
            Reports report = new Reports(List.of(version(lastEarlier * 7, region -> 20 + random.nextInt(300))));
            Event outcome = new Event(
                    FIRST.plusWeeks(week).toString(),
                    IntStream.range(0, 3).mapToDouble(report::latest).toArray(),
                    0,
                    (region, source) -> null);
            Records table = new Records(
                    REGIONS,
                    List.of(),
                    Ledger.EMPTY_PLAN.withRecords(List.of(new EventRecord("", outcome, report, Map.of()))));

            List<List<Double>> before = plans(plan);
            List<List<Double>> after = plans(new Merge(
                            plan,
                            table,
                            plan.records().stream().map(Event::name).toList())
                    .scenario());

            assertThat(after.subList(0, lastEarlier + 1))
                    .as("seed " + seed)
                    .isEqualTo(before.subList(0, lastEarlier + 1));
            changedLater += after.equals(before) ? 0 : 1;
        }
        assertThat(changedLater).isPositive();
    }

    @Test
    void aFirstReportIsScaledByHowMuchEarlierOnesGrew() {
        // Each week is first reported at 80, and a week later at 100.
        List<EventRecord> records = IntStream.range(0, 3)
                .mapToObj(week -> record(
                        week,
                        new Reports(
                                List.of(version(7 * week + 3, region -> 80), version(7 * week + 10, region -> 100))),
                        new Random(0)))
                .toList();
        KnownOutcomes known = new KnownOutcomes(scenario(records));
        assertThat(known.next()).containsExactly(new KnownOutcomes.Known(0, Amounts.of(3, region -> 80)));
        assertThat(known.next()).containsExactly(new KnownOutcomes.Known(1, Amounts.of(3, region -> 100)));
    }

    @Test
    void outcomesThatCameLongAfterTheirEventsAreWarnedOf() {
        List<EventRecord> records = IntStream.range(0, WEEKS)
                .mapToObj(week -> record(week, new Reports(List.of(version(400, region -> 80))), new Random(0)))
                .toList();
        assertThat(KnownOutcomes.warnings(scenario(records)))
                .singleElement()
                .asString()
                .startsWith("The outcomes of 6 events were first reported");
        assertThat(KnownOutcomes.warnings(season(new Random(1)))).isEmpty();
    }

    private static Scenario season(Random random) {
        return scenario(IntStream.range(0, WEEKS)
                .mapToObj(week -> {
                    int first = 7 * week + (random.nextInt(4) == 0 ? 10 : 3);
                    return record(
                            week,
                            new Reports(List.of(
                                    version(first, region -> 70 + random.nextInt(40)),
                                    version(
                                            first + 7 * (1 + random.nextInt(4)),
                                            region -> random.nextBoolean() ? Double.NaN : 90 + random.nextInt(60)))),
                            random);
                })
                .toList());
    }

    private static Scenario usedUp(Scenario plan) {
        Scenario stocked = Depots.startStock(plan, 4000);
        return stocked.withSettings(stocked.settings().withAfterEvent(AfterEvent.USED_UP))
                .withLogistics(stocked.logistics().withMoving(new Moving(1, 0, Double.POSITIVE_INFINITY)));
    }

    private static Scenario scenario(List<EventRecord> records) {
        return new Records(REGIONS, SOURCES, Ledger.EMPTY_PLAN.withRecords(records))
                .toScenario("Plan")
                .with(Input.SAMPLES, 20);
    }

    private static EventRecord record(int week, Reports reports, Random random) {
        Event event = new Event(
                FIRST.plusWeeks(week).toString(),
                IntStream.range(0, 3).mapToDouble(reports::latest).toArray(),
                2,
                (region, source) -> new Normal(80 + random.nextInt(60), 12));
        return new EventRecord(event.name(), event, reports, Map.of());
    }

    private static Reports.Version version(int day, IntToDoubleFunction demand) {
        return new Reports.Version(FIRST.plusDays(day).atStartOfDay(), Amounts.of(3, demand));
    }

    private static List<List<Double>> plans(Scenario scenario) {
        return Study.run(scenario).steps().stream()
                .map(step -> Stream.concat(
                                IntStream.range(0, 3).mapToObj(step.plan()::amount),
                                Stream.of(step.plan().moved()))
                        .toList())
                .toList();
    }
}
