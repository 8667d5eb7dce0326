package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.scenario.Input;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Reports;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One region needs 100, 110, 104 and 120, and its one source always says 90. A unit over costs 1. */
class LastOutcomeTest {
    private static final double[] OUTCOMES = {100, 110, 104, 120};

    @Test
    void itPlansOnTheLastOutcomeWithTheMarginThatItLearned() {
        // With no outcome yet it follows the source. The surplus of 6 moves the margin by 0.3 × −0.5 spreads, and the
        // spread is then the root of (0.85 × 10² + 6²) / 1.85.
        double fourth = 104 - 0.15 * Math.sqrt(121 / 1.85);
        assertThat(losses(plan(1))).containsExactly(new double[] {10, 10, 6, 120 - fourth}, within(0.1));
    }

    @Test
    void aDearShortageAddsThatQuantileOfTheRecentChanges() {
        // The one change so far is 10, and five sixths of a Normal lie below 0.967 spreads.
        assertThat(losses(plan(5))[2]).isCloseTo(110 + 9.67 - 104, within(0.1));
    }

    @Test
    void aDelayLeavesItAnOlderOutcome() {
        assertThat(losses(plan(1).with(Input.DELAY, 1))).containsExactly(new double[] {10, 20, 4, 10}, within(1e-6));
    }

    @Test
    void itKnowsOnlyTheFirstReportAndIsScoredOnTheLast() {
        Scenario plan = plan(1);
        Reports reports = new Reports(List.of(
                new Reports.Version(LocalDate.of(2026, 1, 3).atStartOfDay(), Amounts.of(1, region -> 80)),
                new Reports.Version(LocalDate.of(2026, 6, 1).atStartOfDay(), Amounts.of(1, region -> 100))));
        Scenario reported = plan.withLedger(plan.ledger()
                .map(record -> record.name().equals("2026-01-01")
                        ? new EventRecord(record.id(), record.event(), reports, record.items())
                        : record));
        assertThat(losses(reported)).startsWith(new double[] {10, 110 - 80}, within(1e-6));
    }

    private static Scenario plan(double unmetCost) {
        List<Event> events = IntStream.range(0, OUTCOMES.length)
                .mapToObj(week -> new Event(
                        LocalDate.of(2026, 1, 1).plusWeeks(week).toString(),
                        new double[] {OUTCOMES[week]},
                        1,
                        (region, source) -> new Normal(90, 0)))
                .toList();
        return new Records(List.of("North"), List.of("Drone"), events)
                .toScenario("Plan")
                .with(Input.RADIUS, 0)
                .with(Input.UNMET_COST, unmetCost)
                .with(Input.SURPLUS_COST, 1);
    }

    private static double[] losses(Scenario scenario) {
        Result result = Study.run(scenario);
        int row = result.approaches().stream().map(Approach::name).toList().indexOf("Last outcome");
        return result.steps().stream()
                .mapToDouble(step -> step.outcomes().get(row).loss())
                .toArray();
    }
}
