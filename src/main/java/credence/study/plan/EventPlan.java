package credence.study.plan;

import credence.allocation.Allocation;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Words;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.Dispatch;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.PlanChecks;
import credence.study.Reasons;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One event's plan. The window, the plan sheet, the report, the tables and the commands all show this value. Internal.
 *
 * @param briefing the beliefs behind the method's plan with today's settings
 * @param amounts that plan: the draft of an open event, or the replay of a closed one
 * @param own the same as it is stated, which is what issuing a draft records
 * @param checks what to check in this event
 * @param editions the one to show first, and then the issued revisions that it is not, newest first
 */
public record EventPlan(
        Scenario scenario,
        EventRecord record,
        Briefing briefing,
        Allocation amounts,
        StatedPlan own,
        PlanChecks checks,
        List<Edition> editions) {

    public EventPlan {
        editions = List.copyOf(editions);
    }

    public Event event() {
        return record.event();
    }

    public StatedPlan.Kind kind() {
        return own.kind();
    }

    /** The last issued revision, unless the event is open and its draft now differs. */
    public Edition edition() {
        return editions.get(0);
    }

    /** @throws BadInputException if there is no such revision */
    public Edition revision(int revision) {
        return editions.stream()
                .filter(edition -> revision > 0 && edition.revision() == revision)
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("There is no revision " + revision + " for " + Words.event(record.name())
                                + lastIssued()
                                        .map(last -> ". The last is " + last.revision() + ".")
                                        .orElse(": no plan was issued for it.")));
    }

    public Optional<IssuedPlan> lastIssued() {
        return editions.stream().map(Edition::issued).filter(Objects::nonNull).findFirst();
    }

    /** Whether it is advice for an event still to be supplied, and not a look at a past one. */
    public boolean isAhead() {
        return kind() == StatedPlan.Kind.TO_SEND || kind() == StatedPlan.Kind.TRIAL;
    }

    /** Empty where the region has no forecast. */
    public Optional<Briefing.Line> line(String region) {
        int place = scenario.regionNames().indexOf(region);
        return briefing.lines().stream().filter(line -> line.region() == place).findFirst();
    }

    /** Why one of its regions gets its amount. */
    public Reasons reasons(Briefing.Line line) {
        return Reasons.of(
                scenario,
                briefing,
                line,
                kind() == StatedPlan.Kind.REPLAY
                        ? Reasons.Basis.REPLAYED
                        : own.rows().get(line.region()).isFixed() ? Reasons.Basis.FIXED : Reasons.Basis.PLANNED);
    }

    /** Such as "For week 9, send 40 crews: 25 to East and 15 to West." */
    public String inBrief() {
        return (kind() == StatedPlan.Kind.TRIAL ? "This is a trial on simulated trust. " : "")
                + Wording.inBrief(scenario, record.name(), own.supply(), amounts)
                + lastIssued()
                        .map(last -> edition().issued() == null
                                ? " That differs from the plan that was issued."
                                : " That plan is issued.")
                        .orElse("");
    }

    /**
     * The scenario with this draft on record as the event's next revision.
     *
     * @param doubts about the plan's file, for its sheet
     * @throws BadInputException if it is no draft of a real event, or its stock hangs on one that is not issued
     */
    public Scenario issue(OffsetDateTime time, String version, List<String> doubts) {
        String name = record.name();
        if (kind() != StatedPlan.Kind.TO_SEND) {
            throw new BadInputException(
                    scenario.isRecorded()
                            ? "The outcome of " + Words.event(name)
                                    + " is known, so no plan can be issued for it. To record what it got, enter that under Sent, or add a table with a column \"sent\"."
                            : "A simulation has no real event to issue a plan for. Start a plan first.");
        }
        if (own.served().isEmpty()) {
            throw new BadInputException(
                    "There is no forecast for " + Words.event(name) + ", and so no plan to issue. Add one first.");
        }
        int place = Journal.placeOf(scenario, name);
        if (StockBook.rollsOn(scenario)) {
            scenario.ledger().records().stream()
                    .limit(place)
                    .skip(scenario.ledger().nextPlace())
                    .filter(earlier ->
                            earlier.status() == Status.OPEN && earlier.event().hasForecast())
                    .findFirst()
                    .ifPresent(earlier -> {
                        throw new BadInputException("The stock of " + Words.event(name) + " rolls on from "
                                + Words.event(earlier.name()) + ", which is not issued yet. Issue that first.");
                    });
        }
        int regions = record.event().regions();
        Supply supply = own.supply().isStock()
                ? Objects.requireNonNull(
                        Journal.withSupply(scenario, place, record.withItem(item -> item.withDispatch(null)))
                                .item()
                                .supply())
                : scenario.supplyOf(record);
        Dispatch dispatch = new Dispatch(
                supply,
                Amounts.of(regions, amounts::amount),
                Amounts.of(regions, region -> own.rows().get(region).value(PlanColumn.FORECAST)),
                own.moves());
        Ledger ledger = Journal.put(scenario, name, record.withItem(item -> item.withDispatch(dispatch)))
                .ledger();
        IssuedPlan issued =
                new IssuedPlan(record.id(), ledger.issued(record).size() + 1, time, version, own.withWarnings(doubts));
        return scenario.withLedger(ledger.withHistory(
                Stream.concat(ledger.history().stream(), Stream.of(issued)).toList()));
    }
}
