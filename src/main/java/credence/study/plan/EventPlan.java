package credence.study.plan;

import credence.allocation.Allocation;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Words;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.Dispatch;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.study.Briefing;
import credence.study.PlanChecks;
import credence.study.Reasons;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * One event's plan. The window, the plan sheet, the report, the tables and the commands all show this value. Internal.
 *
 * @param briefing the beliefs behind the method's plan with today's settings
 * @param amounts that plan: the draft of an open event, or the replay of a closed one
 * @param bound for a draft, a cost that no plan can beat
 * @param own the same as it is stated, which is what issuing a draft records
 * @param checks what to check in this event
 * @param uneven a warning for each item whose shares of need are uneven
 * @param totalNeed is worked out on request for a past event, since the window never shows it there
 * @param editions the one to show first, and then the others
 */
public record EventPlan(
        Scenario scenario,
        EventRecord record,
        Briefing briefing,
        Allocation amounts,
        double bound,
        StatedPlan own,
        PlanChecks checks,
        List<String> uneven,
        Supplier<TotalNeed> totalNeed,
        List<Edition> editions) {

    public EventPlan {
        uneven = List.copyOf(uneven);
        editions = List.copyOf(editions);
    }

    public Event event() {
        return record.event();
    }

    public TotalNeed total() {
        return totalNeed.get();
    }

    public StatedPlan.Kind kind() {
        return own.kind();
    }

    /** The last issued revision, unless the planner has since edited the open event and its draft differs. */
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

    /** The draft, unless it is just the plan that is in force; then, and for a closed event, {@link #edition}. */
    public Edition draftFirst() {
        return editions.stream()
                .filter(edition -> edition.issued() == null)
                .findFirst()
                .orElse(edition());
    }

    /** Whether today's inputs give this edition, so that its reasons and what-ifs are about it. */
    public boolean explains(Edition edition) {
        return edition.equals(draftFirst())
                && (edition.issued() == null
                        || (isAhead()
                                ? Statements.sameOrders(own, edition.printed())
                                : edition.printed().items().isEmpty()));
    }

    /** The draft as issuing would record it, which says what it cancels. */
    public StatedPlan toIssue() {
        return lastIssued()
                .map(last -> own.withEventWarningsFirst(Wording.withdrawn(last, own)))
                .orElse(own);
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
                        : !scenario.supplies().equals(Supplies.NONE)
                                ? Reasons.Basis.COVERED
                                : own.rows().get(line.region()).isFixed()
                                        ? Reasons.Basis.FIXED
                                        : Reasons.Basis.PLANNED);
    }

    /** Such as "For week 9, send 40 crews: 25 to East and 15 to West." */
    public String inBrief() {
        return (kind() == StatedPlan.Kind.TRIAL ? "This is a trial on simulated trust. " : "")
                + (own.items().isEmpty()
                        ? Wording.inBrief(scenario, record.name(), own.supply(), amounts)
                        : "For " + Words.event(record.name()) + ", "
                                + StringUtils.uncapitalize(own.sentences().headline())
                                + OutlookWords.missing(own.items())
                                        .map(what -> " About " + what + " will be missing.")
                                        .orElse(""))
                + lastIssued()
                        .map(last -> draftFirst().issued() == null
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
        int leaves = place - scenario.supplies().leadTime();
        refuseOutOfTurn(place, leaves);
        int regions = record.event().regions();
        EventRecord supplied =
                Journal.withSupply(scenario, place, record.withEachItem(item -> item.withDispatch(null)));
        EventRecord sent = record;
        for (String item : scenario.supplies().names()) {
            StatedPlan part = own.forItem(item);
            Dispatch dispatch = new Dispatch(
                    part.supply().isStock() || !item.isEmpty()
                            ? Objects.requireNonNull(supplied.item(item).supply())
                            : scenario.supplyOf(record),
                    Amounts.of(regions, region -> part.rows().get(region).value(part.key())),
                    Amounts.of(regions, region -> part.rows().get(region).value(PlanColumn.FORECAST)),
                    part.moves(),
                    leaves < place ? scenario.ledger().records().get(leaves).id() : "");
            sent = sent.withItem(item, old -> old.withDispatch(dispatch));
        }
        Ledger ledger = Journal.put(scenario, name, sent).ledger();
        IssuedPlan issued = new IssuedPlan(
                record.id(),
                ledger.issued(record).size() + 1,
                time,
                version,
                toIssue().withWarnings(doubts));
        return scenario.withLedger(ledger.withHistory(
                Stream.concat(ledger.history().stream(), Stream.of(issued)).toList()));
    }

    private void refuseOutOfTurn(int place, int leaves) {
        Ledger ledger = scenario.ledger();
        if (leaves < place && leaves < StockBook.operationStart(ledger)) {
            throw new BadInputException(
                    Wording.leadTime(scenario, place) + " Issue the plan for a later event, or shorten the lead time.");
        }
        if (scenario.supplies().names().stream().map(scenario::forItem).anyMatch(StockBook::rollsOn)) {
            ledger.records().stream()
                    .limit(place)
                    .skip(ledger.nextPlace() + (long) scenario.supplies().leadTime())
                    .filter(earlier ->
                            earlier.status() == Status.OPEN && earlier.event().hasForecast())
                    .findFirst()
                    .ifPresent(earlier -> {
                        throw new BadInputException("The stock of " + Words.event(record.name()) + " rolls on from "
                                + Words.event(earlier.name()) + ", which is not issued yet. Issue that first.");
                    });
        }
    }
}
