package credence.study.plan;

import credence.forecast.Event;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Words;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Supply;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a plan should say of how its stock came to be, where that rolls on. */
record StockWords(List<String> notes, List<String> warnings) {

    /**
     * @param scenario one item's view of the plan
     * @param accounts gives those of an earlier event
     */
    static StockWords of(Scenario scenario, int step, IntFunction<List<StockBook.Account>> accounts) {
        List<EventRecord> records = scenario.ledger().records();
        int first = StockBook.operationStart(scenario.ledger());
        if (!scenario.isRecorded()
                || step <= first
                || !(scenario.supplyOf(records.get(step)) instanceof Supply.Stock stock)
                || !stock.carried().rollsOn()) {
            return new StockWords(List.of(), List.of());
        }
        EventRecord last = records.get(step - 1);
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        int leadTime = scenario.supplies().leadTime();
        if (!last.item().hasSent() && step - 1 >= scenario.ledger().nextPlace() + leadTime) {
            notes.add(
                    "The stock rolls on from the draft for " + Words.event(last.name()) + ", which is not issued yet.");
        } else if (!last.item().hasSent() && step - 1 >= first + leadTime) {
            warnings.add("No plan was issued for " + Words.event(last.name())
                    + ", so nothing is taken to have moved then. If something did, enter a stocktake.");
        } else if (!last.item().entered().isEmpty()) {
            notes.add("Amounts were entered by hand for " + Words.event(last.name())
                    + ", and are taken to have come by the cheapest moves.");
        }
        List<String> guessed =
                stock.carried() == AfterEvent.USED_UP ? guessed(scenario, records.subList(first, step + 1)) : List.of();
        if (leadTime > 0 && !guessed.isEmpty()) {
            notes.add(
                    "On hand is what is expected to be left by then, with the orders that are on the way. The plan allows for more or less being used.");
        } else if (!guessed.isEmpty()) {
            notes.add("The stock is an estimate: the real demand of " + Words.list(guessed)
                    + " is not all known, and its median stands in.");
        }
        List<String> overdrawn = accounts.apply(step - 1).stream()
                .filter(account ->
                        account.start() > last.item().counted().getOrDefault(account.place(), account.carried()))
                .map(StockBook.Account::place)
                .filter(place -> !records.get(step).item().counted().containsKey(place))
                .toList();
        if (!overdrawn.isEmpty()) {
            warnings.add(
                    "In " + Words.event(last.name()) + " more was ordered from " + Words.list(overdrawn)
                            + " than the records now show there. The orders are taken to have been filled; enter a stocktake to be sure.");
        }
        return new StockWords(notes, warnings);
    }

    /** The events before the last whose missing outcomes no later stocktake has made up for. */
    private static List<String> guessed(Scenario scenario, List<EventRecord> records) {
        List<String> regions = scenario.regionNames();
        Set<String> counted = new HashSet<>();
        List<String> guessed = new ArrayList<>();
        for (int place = records.size() - 2; place >= 0; place--) {
            counted.addAll(records.get(place + 1).item().counted().keySet());
            Event event = records.get(place).event();
            if (IntStream.range(0, regions.size())
                    .anyMatch(region -> event.hasForecast(region)
                            && !event.isScored(region)
                            && !counted.contains(regions.get(region)))) {
                guessed.add(0, Words.event(event.name()));
            }
        }
        return guessed;
    }
}
