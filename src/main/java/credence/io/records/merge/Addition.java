package credence.io.records.merge;

import credence.forecast.Event;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.TableChoices;
import credence.io.records.collect.Axis;
import credence.io.records.collect.RecordsBuilder;
import credence.scenario.BadInputException;
import credence.scenario.Merge;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.time.Period;
import credence.time.Periods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table added to a plan, with its names matched and its events in their place. Internal.
 *
 * @param summary what changed, in sentences
 * @param notices what the user should check
 * @param otherPlacements those that would give another order, where the names do not settle it
 * @param overwritten the closed events whose forecasts it changes, which takes the user's yes
 */
public record Addition(
        Scenario scenario,
        List<String> summary,
        List<Merge.Revision> revisions,
        List<Notice> notices,
        List<Placement> otherPlacements,
        List<String> overwritten) {

    /** @throws BadInputException if the scenario is a simulation, or would pass a limit */
    public static Addition of(Scenario plan, Records written, TableChoices choices, Placement placement) {
        List<Notice> spellings = new ArrayList<>();
        Records table = NameMatch.spelledAs(plan, atOpenEvent(plan, written, spellings::add), choices, spellings::add);
        MergeOrder order = new MergeOrder(plan.records(), table.events(), choices);
        List<String> names = order.names(placement);
        Merge merge = new Merge(plan, table, names);

        List<String> summary = new ArrayList<>(merge.summary());
        if (!order.fresh().isEmpty() && !plan.records().isEmpty()) {
            whereTheyWent(order, names, placement, summary);
        }
        Scenario scenario = Strays.remove(merge.scenario(), choices.same(), summary::add);
        if (merge.changesNothing() && !scenario.equals(plan)) {
            summary.subList(0, merge.summary().size()).clear();
        }

        List<Notice> notices = new ArrayList<>();
        NewNames.warn(Axis.REGION, "region", plan.regionNames(), table.regions(), notices::add);
        NewNames.warn(
                Axis.REGION,
                "depot",
                plan.placeNames(),
                table.stockedPlaces().stream()
                        .filter(place -> plan.placeNames().contains(place)
                                || !table.regions().contains(place))
                        .toList(),
                notices::add);
        NewNames.warn(Axis.SOURCE, "source", plan.sourceNames(), table.sources(), notices::add);
        warnOfPassed(plan, scenario, notices);
        warnOfLastYear(plan, table, notices);
        notices.addAll(spellings);

        Set<List<String>> seen = new HashSet<>(Set.of(names));
        List<Placement> others = order.isSure()
                ? List.of()
                : Stream.of(Placement.FIRST, Placement.LAST, Placement.LIKELIEST)
                        .filter(other -> seen.add(order.names(other)))
                        .toList();
        return new Addition(
                scenario, List.copyOf(summary), merge.revisions(), List.copyOf(notices), others, merge.overwritten());
    }

    /** Why the user should be asked first, and what to do if the answer is no; empty if there is no need. */
    public Optional<String> objection() {
        boolean undated = overwritten.stream()
                .anyMatch(name -> Period.of(name).filter(Period::isDated).isEmpty());
        return overwritten.isEmpty()
                ? Optional.empty()
                : Optional.of("The table has other forecasts for "
                        + Words.list(overwritten.stream().map(Words::event).toList())
                        + (overwritten.size() == 1 ? ", which is closed." : ", which are closed.")
                        + (undated
                                ? " If it is about a later event of the same name, add the year to that name in the table."
                                : ""));
    }

    /** Whether the table shares a region with the plan, and so is likely to be meant for it. */
    public static boolean fits(Scenario plan, Records table) {
        return !Collections.disjoint(
                Set.copyOf(plan.regionNames().stream().map(NameMatch::key).toList()),
                table.regions().stream().map(NameMatch::key).toList());
    }

    /** Stock that names no event is counted for the one that is being planned. */
    private static Records atOpenEvent(Scenario plan, Records table, Notices notices) {
        if (!table.events().get(0).name().equals(RecordsBuilder.OPEN_EVENT)) {
            return table;
        }
        int open = plan.ledger().nextPlace();
        if (open == plan.records().size()) {
            throw new BadInputException(
                    "The table of stock names no event, and the plan has none that is open. Add a column \"event\", or add the next event's forecasts first.");
        }
        String name = plan.records().get(open).name();
        notices.add(Notice.decision("The table of stock names no event, so it counts for " + Words.event(name)
                + ". For another, add a column \"event\"."));
        return new Records(
                table.regions(),
                table.sources(),
                table.ledger().map(record -> record.withEvent(record.event().withName(name))));
    }

    /** Says nothing of the usual case: events that surely come after all of the plan's. */
    private static void whereTheyWent(MergeOrder order, List<String> names, Placement placement, List<String> summary) {
        Set<String> fresh = Set.copyOf(order.fresh());
        List<String> places = new ArrayList<>();
        for (int place = 1; place < names.size(); place++) {
            if (fresh.contains(names.get(place - 1)) && !fresh.contains(names.get(place))) {
                places.add("before " + Words.event(names.get(place)));
            }
        }
        if (places.isEmpty() && order.isSure() && placement == Placement.LIKELIEST) {
            return;
        }
        int lastKnown = names.size() - 1;
        while (fresh.contains(names.get(lastKnown))) {
            lastKnown--;
        }
        if (lastKnown < names.size() - 1) {
            places.add("after " + Words.event(names.get(lastKnown)));
        }
        // It follows the sentence that lists the new events.
        summary.add(
                1,
                (fresh.size() == 1 ? "It goes " : "They go ")
                        + Words.list(places)
                        + (order.isSure() || placement != Placement.LIKELIEST
                                ? "."
                                : ", though the names do not settle the order."));
    }

    /** A name with no year comes again. A table that repeats every event since is about the same year. */
    private static void warnOfLastYear(Scenario plan, Records table, List<Notice> notices) {
        Set<String> given = Set.copyOf(table.events().stream().map(Event::name).toList());
        List<String> closed = plan.records().stream()
                .limit(plan.ledger().nextPlace())
                .map(Event::name)
                .toList();
        int repeated = closed.size();
        while (repeated > 0 && given.contains(closed.get(repeated - 1))) {
            repeated--;
        }
        List<String> old = IntStream.range(0, repeated)
                .filter(place ->
                        given.contains(closed.get(place)) && closed.size() - place > halfYear(closed.get(place)))
                .mapToObj(closed::get)
                .toList();
        if (!old.isEmpty()) {
            notices.add(Notice.decision("The table's " + Words.list(old) + " was read as the plan's, which closed "
                    + Numbers.count(closed.size() - 1 - closed.indexOf(old.get(0)), "event")
                    + " ago. If it is about the next year, add the year to that name in the table."));
        }
    }

    /** How many events of this kind make half a year; no number of them for a name that does not come again. */
    private static int halfYear(String name) {
        return Periods.of(name).filter(week -> week.year() == 0).isPresent()
                ? 26
                : Period.of(name)
                        .filter(Period::lacksOnlyYear)
                        .map(period -> period.unit() == Period.Unit.MONTH ? 6 : 26)
                        .orElse(Integer.MAX_VALUE);
    }

    /** The plan turns to the first event after the last outcome, so an open one before that drops out of sight. */
    private static void warnOfPassed(Scenario before, Scenario after, List<Notice> notices) {
        Set<String> open = Set.copyOf(before.records().stream()
                .skip(before.ledger().nextPlace())
                .map(Event::name)
                .toList());
        List<String> passed = after.records().stream()
                .limit(after.ledger().nextPlace())
                .filter(event -> !event.hasOutcome() && open.contains(event.name()))
                .map(event -> Words.event(event.name()))
                .toList();
        if (!passed.isEmpty()) {
            notices.add(
                    Notice.decision(
                            "No outcome is known for " + Words.list(passed)
                                    + ", but a later event now has one, so planning moves on. To go back, use Other events under Plan."));
        }
    }
}
