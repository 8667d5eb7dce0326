package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Terms;
import credence.forecast.Event;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Briefing;
import credence.study.PlanChecks;
import credence.study.Reasons;
import credence.study.Reliability;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One event's plan. The window, the plan sheet, the report, the tables and the commands all show this value. Internal.
 *
 * @param briefing the beliefs behind it, and the amounts of the regions that have a forecast
 * @param amounts every region's amount, a fixed one without a forecast included
 * @param headline what to send, or what was sent
 * @param notes what else shaped the plan, in sentences
 * @param checks what to check in this event
 * @param reliability how often the run's plans really ran short
 * @param runWarnings the doubts about the run and its file
 */
public record EventPlan(
        Scenario scenario,
        Event event,
        Kind kind,
        Briefing briefing,
        Allocation amounts,
        String headline,
        List<String> notes,
        PlanChecks checks,
        Reliability reliability,
        List<String> runWarnings) {
    /** What the amounts stand for. */
    public enum Kind {
        /** What to send to a real event. */
        TO_SEND,
        /** Typed forecasts, planned on a simulation's trust. */
        TRIAL,
        /** What the method would have sent to a past event, with today's settings. */
        REPLAY,
        /** An invented event. */
        SIMULATED
    }

    /** One region. A number that is not known is NaN, and {@code line} is null where there is no forecast. */
    public record Row(
            int region,
            Terms terms,
            Briefing.@Nullable Line line,
            double onHand,
            double amount,
            boolean isFixed,
            double sent,
            double actual,
            Reliability.Risk pastRisk) {
        public String name() {
            return terms.name();
        }

        /** The name, with a mark where the amount was fixed by hand. */
        public String label() {
            return name() + (isFixed ? " (fixed)" : "");
        }
    }

    public EventPlan {
        notes = List.copyOf(notes);

        runWarnings = List.copyOf(runWarnings);
    }

    /** The checks, in sentences. */
    public List<String> eventWarnings() {
        return checks.warnings();
    }

    /** Why one of its regions gets its amount. */
    public Reasons reasons(Briefing.Line line) {
        return Reasons.of(
                scenario,
                briefing,
                line,
                kind == Kind.REPLAY
                        ? Reasons.Basis.REPLAYED
                        : isAhead() && !Double.isNaN(event.fixed(line.region()))
                                ? Reasons.Basis.FIXED
                                : Reasons.Basis.PLANNED);
    }

    /** All that a reader of this plan alone should be warned of. */
    public List<String> warnings() {
        return Stream.concat(eventWarnings().stream(), runWarnings.stream())
                .distinct()
                .toList();
    }

    /** Whether it is advice for an event still to be supplied, and not a look at a past one. */
    public boolean isAhead() {
        return kind == Kind.TO_SEND || kind == Kind.TRIAL;
    }

    /** Such as "Plan for event 12". */
    public String title() {
        return switch (kind) {
            case TO_SEND -> "Plan for " + Words.event(event.name());
            case TRIAL -> "Trial plan for " + Words.event(event.name());
            case REPLAY -> "Looking back at " + Words.event(event.name());
            case SIMULATED -> "Event " + event.name() + ", simulated";
        };
    }

    /** What to move from where; empty where the units come from a budget. It is worked out on each call. */
    public Optional<Orders> orders() {
        return Orders.of(scenario.labels(), briefing);
    }

    /** The regions that get an amount, or got one. */
    public List<Row> rows() {
        Briefing.@Nullable Line[] lines = new Briefing.Line[event.regions()];
        Inventory start = briefing.problem().inventory();
        briefing.lines().forEach(line -> lines[line.region()] = line);
        return IntStream.range(0, event.regions())
                .mapToObj(region -> new Row(
                        region,
                        scenario.regions().get(region).terms(),
                        lines[region],
                        start == null
                                ? Double.NaN
                                : start.onHand(scenario.regions().get(region).name()),
                        amounts.amount(region),
                        isAhead() && !Double.isNaN(event.fixed(region)),
                        event.sent(region),
                        event.actual(region),
                        reliability.byRegion().get(region)))
                .filter(row -> !Double.isNaN(row.amount()) || !Double.isNaN(row.sent()))
                .toList();
    }

    /** The columns that say something about this event. */
    public List<PlanColumn> columns() {
        return Arrays.stream(PlanColumn.values())
                .filter(column -> column.appliesTo(this))
                .toList();
    }

    /** The table's header in words, with the region first. */
    public List<String> header() {
        return Stream.concat(Stream.of("Region"), columns().stream().map(PlanColumn::title))
                .toList();
    }

    /** The table's rows in words. */
    public List<List<String>> cells() {
        List<PlanColumn> columns = columns();
        return rows().stream()
                .map(row -> Stream.concat(
                                Stream.of(row.label()),
                                columns.stream().map(column -> column.show(column.value(row), scenario.labels())))
                        .toList())
                .toList();
    }

    /** This plan with further warnings, such as doubts about its file. */
    public EventPlan withWarnings(List<String> more) {
        List<String> all = Stream.concat(runWarnings.stream(), more.stream()).toList();
        return new EventPlan(scenario, event, kind, briefing, amounts, headline, notes, checks, reliability, all);
    }

    /** The event with its budget or stock, and with this plan as what was sent wherever nothing else has been entered. */
    public Event asSent() {
        return Journal.withSupply(scenario, event)
                .withSent(region -> Double.isNaN(event.sent(region)) ? amounts.amount(region) : event.sent(region));
    }
}
