package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.scenario.Journal;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Words;
import credence.scenario.items.Load;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.BudgetFindings;
import credence.study.MoveFindings;
import credence.study.Step;
import credence.supply.Fairness;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sentences of an {@link EventPlan}. */
final class Wording {
    static final String TRIAL =
            "This is a trial: the trust comes from simulated events, and says nothing of your real sources.";

    private static final double ROUNDING = 1e-9;
    private static final int MOST_NAMED_REGIONS = 4;
    private static final double SMALL_GAP = 0.005;

    private Wording() {}

    /** @param oneMore what the plan for one more unit of budget is expected to save */
    static String send(Labels labels, Supply supply, Problem problem, Allocation amounts, double oneMore) {
        if (supply instanceof Supply.SeasonStock season) {
            return "Send " + labels.quantity(amounts.total()) + " of the " + Numbers.amount(season.left())
                    + " left for the season.";
        }
        return supply.isStock()
                ? orders(labels, problem, amounts)
                : BudgetFindings.ofOpenPlan(amounts, supply.budget(), oneMore, labels);
    }

    /** One of several items. Its moves may share their cost with the others'. */
    static String sendItem(Labels labels, Supply supply, Allocation amounts) {
        return supply.isStock()
                ? amounts.moves().isEmpty()
                        ? "Move no " + labels.unit() + "."
                        : "Move " + labels.quantity(amounts.moved()) + "."
                : "Send " + labels.quantity(amounts.total())
                        + (Double.isFinite(supply.budget())
                                ? " of the " + Numbers.amount(supply.budget()) + " at hand."
                                : ".");
    }

    static String sendItems(Scenario scenario, List<StatedPlan> items, Draft.Choice choice) {
        boolean stock = items.get(0).supply().isStock();
        double[] totals = choice.amounts().stream()
                .mapToDouble(amounts -> stock ? amounts.moved() : amounts.total())
                .toArray();
        List<String> sent = IntStream.range(0, totals.length)
                .filter(item -> totals[item] > 0)
                .mapToObj(item -> items.get(item).settings().labels().quantity(totals[item]))
                .toList();
        if (sent.isEmpty() && choice.wasStopped()) {
            return "No plan had been found when the search was stopped.";
        }
        if (sent.isEmpty()) {
            return stock
                    ? "Leave everything where it is: nothing can be moved that would save more than it costs."
                    : "Send nothing.";
        }
        Supplies supplies = scenario.supplies();
        double cost = !stock
                ? IntStream.range(0, totals.length)
                        .mapToDouble(item ->
                                totals[item] * supplies.items().get(item).item().price())
                        .sum()
                : choice.loads().isEmpty()
                        ? choice.amounts().stream()
                                .mapToDouble(Allocation::movingCost)
                                .sum()
                        : choice.loads().stream().mapToDouble(Load::cost).sum();
        long trips = choice.loads().stream().mapToLong(Load::vehicles).sum();
        return "Send " + Words.list(sent) + (trips > 0 ? " in " + Numbers.count(trips, "trip") : "")
                + (cost > 0 ? ", at a cost of " + scenario.labels().money(cost) : "")
                + (!stock && Double.isFinite(supplies.funds())
                        ? " from funds of " + scenario.labels().money(supplies.funds())
                        : "")
                + ".";
    }

    /** @param cost against the cheapest plan; NaN if that is not known */
    static String fairness(Labels labels, Map<Fairness, Double> asked, Map<Fairness, Double> reached, double cost) {
        List<String> rules = asked.entrySet().stream()
                .map(rule -> {
                    double level = Math.min(rule.getValue(), reached.getOrDefault(rule.getKey(), 0.0));
                    return (rule.getKey() == Fairness.FAIR_SHARE
                                    ? Numbers.percent(level) + " of its expected need"
                                    : "a " + Numbers.percent(level) + " chance of having enough")
                            + (level < rule.getValue()
                                    ? " (there is too little for " + Numbers.percent(rule.getValue()) + ")"
                                    : "");
                })
                .toList();
        return "Every region gets at least " + Words.list(rules) + "."
                + (Double.isNaN(cost)
                        ? ""
                        : cost > 0
                                ? " That is expected to cost " + labels.money(cost) + " more than the cheapest plan."
                                : " That costs nothing more.");
    }

    /** Says how far a plan that came from a search can be from the best, where that is worth a word. */
    static Optional<String> gap(Labels labels, Draft.Choice choice) {
        double gap = choice.cost() - choice.bound();
        return gap > SMALL_GAP * choice.cost() || choice.wasStopped()
                ? Optional.of((choice.wasStopped() ? "The search was stopped early. " : "")
                        + "The best possible plan would cost at most " + labels.money(gap) + " ("
                        + Numbers.percent(gap > 0 ? gap / choice.cost() : 0) + ") less.")
                : Optional.empty();
    }

    /** When the orders for an event leave, or that it is too late for them. */
    static String leadTime(Scenario scenario, int step) {
        int leaves = step - scenario.supplies().leadTime();
        String lead = "With a lead time of " + Numbers.count(scenario.supplies().leadTime(), "event");
        if (leaves < StockBook.operationStart(scenario.ledger())) {
            return lead + ", nothing that is sent now can arrive by then.";
        }
        String start = " leave at the start of "
                + Words.event(scenario.records().get(leaves).name());
        return leaves < scenario.ledger().nextPlace()
                ? lead + ", orders for this event had to" + start
                        + ", with what the depots had then. What is sent now arrives in a later event."
                : lead + ", these orders must" + start + ".";
    }

    static String noneToReach(Scenario scenario) {
        int leadTime = scenario.supplies().leadTime();
        return "With a lead time of " + Numbers.count(leadTime, "event") + ", what is sent now arrives "
                + Numbers.count(leadTime, "event")
                + " after " + Words.event(Journal.nextName(scenario))
                + ", and there is no forecast for then. Add forecasts for each event up to that"
                + " one, or shorten the lead time (leadTime).";
    }

    static String simulated(Scenario scenario, Briefing briefing, Step step) {
        return scenario.hasStock()
                ? orders(scenario.labels(), briefing.problem(), briefing.plan())
                : BudgetFindings.ofPastPlan(
                        step.plan(), scenario.budget(), step.diagnostics().savingOfOneMore(), scenario.labels());
    }

    static String inBrief(Scenario scenario, String event, Supply supply, Allocation plan) {
        if (supply.isStock()) {
            return "For " + Words.event(event) + ", " + MoveFindings.instruction(plan, scenario.labels());
        }
        List<Integer> served = IntStream.range(0, scenario.regions().size())
                .filter(region -> plan.amount(region) > 0)
                .boxed()
                .toList();
        String start =
                "For " + Words.event(event) + ", send " + scenario.labels().quantity(plan.total());
        if (served.size() > MOST_NAMED_REGIONS) {
            int most = Collections.max(served, Comparator.comparingDouble(plan::amount));
            return start + " to " + Numbers.count(served.size(), "region") + ", the most ("
                    + Numbers.amount(plan.amount(most)) + ") to "
                    + scenario.regions().get(most).name() + ".";
        }
        List<String> parts = served.stream()
                .map(region -> (served.size() > 1 ? Numbers.amount(plan.amount(region)) + " " : "") + "to "
                        + scenario.regions().get(region).name())
                .toList();
        return start + (parts.isEmpty() ? "" : (parts.size() > 1 ? ": " : " ") + Words.list(parts)) + ".";
    }

    /** @param revisions how many have been issued */
    static String draft(int revisions) {
        return revisions == 0
                ? "A draft, not issued yet."
                : "A draft, which differs from revision " + revisions + ". That stays in force until you issue again.";
    }

    /** How much moves, what that costs, and how much less it is expected to lose than leaving everything where it is. */
    private static String orders(Labels labels, Problem problem, Allocation plan) {
        Inventory start = Objects.requireNonNull(problem.inventory());

        if (plan.moves().isEmpty()) {
            return start.total() > 0
                    ? "Leave everything where it is: no move would save more than it costs."
                    : "There is nothing to send: no place has any stock.";
        }
        double staying = problem.worstCaseCost(problem.needs().stream()
                .mapToDouble(need -> start.onHand(need.terms().name()))
                .toArray());
        List<String> places = start.network().names();
        double planned = problem.worstCaseCost(problem.needs().stream()
                .mapToDouble(need -> plan.amount(places.indexOf(need.terms().name())))
                .toArray());
        double saving = staying - planned - plan.movingCost();
        String what = "Move " + whatMoves(labels, plan) + ".";
        if (saving < 0
                && !start.boundedBy(problem.needs().stream().map(Need::terms).toList(), problem.wholeUnits())
                        .canStay()) {
            return what + " Leaving everything where it is would cost " + labels.money(-saving)
                    + " less, but break a limit.";
        }
        return what + (plan.movingCost() > 0 ? " After that cost, it" : " It") + " is expected to save "
                + labels.money(Math.max(0, saving)) + " against leaving everything where it is.";
    }

    private static String whatMoves(Labels labels, Allocation plan) {
        List<Move> moves = plan.moves();
        return (moves.size() == 1
                        ? labels.move(moves.get(0))
                        : labels.quantity(plan.moved()) + " in " + Numbers.count(moves.size(), "order"))
                + (plan.movingCost() > 0 ? ", at a cost of " + labels.money(plan.movingCost()) : ", at no cost");
    }

    static String season(Scenario scenario, SeasonStock stock, Allocation amounts, double unitWorth) {
        Labels labels = scenario.labels();
        if (stock.eventsAfter() == 0) {
            return "No event of the season follows, so the Hold back rule keeps nothing for later.";
        }
        return "The Hold back rule keeps " + labels.quantity(Math.max(0, stock.left() - amounts.total())) + " for the "
                + Numbers.count(stock.eventsAfter(), "event") + " to come"
                + (unitWorth > 0 ? ", where a unit is expected to save " + labels.money(unitWorth) : "") + "."
                + (scenario.isRecorded() ? " It assumes that they will be like the events so far." : "");
    }

    static String fixes(Draft draft, double cost) {
        Scenario scenario = draft.scenario();
        List<String> fixes = draft.items().stream()
                .flatMap(item -> IntStream.range(0, scenario.regions().size())
                        .filter(region -> !Double.isNaN(item.fixed().in(region)))
                        .mapToObj(region -> scenario.regions().get(region).name() + " at "
                                + (item.name().isEmpty()
                                        ? Numbers.amount(item.fixed().in(region))
                                        : item.view()
                                                .labels()
                                                .quantity(item.fixed().in(region)))))
                .toList();
        String size = scenario.labels().money(Math.abs(cost));
        // Less is possible where a fix sets aside a region's own minimum or maximum.
        String effect = size.equals(scenario.labels().money(0))
                ? "the same as"
                : size + (cost > 0 ? " more than" : " less than");
        boolean apart = draft.items().stream()
                .anyMatch(item -> item.fixedWithoutForecast(draft.round().event()) > 0);
        return "Fixing " + Words.list(fixes) + " is expected to cost " + effect + " the method's own plan"
                + (apart ? ", in the regions that have a forecast." : ".");
    }

    static List<String> entered(Scenario scenario, EventRecord record) {
        return record.item().entered().isEmpty() || record.status() == Status.CLOSED
                ? List.of()
                : List.of("Already recorded as sent: " + scenario.labels().quantity(record.totalSent())
                        + ". A change of plan does not alter that, and the risk is that of what was sent.");
    }

    static String lookBack(Scenario scenario, EventRecord record) {
        if (!record.item().hasSent()) {
            return "What was sent is not recorded.";
        }
        String total = scenario.labels().quantity(record.totalSent());
        return scenario.supplyOf(record).isStock()
                ? "The regions ended with " + total
                        + ". No plan was issued, so the orders are the cheapest that lead there."
                : "Sent " + total
                        + (record.item().supplyUsed() instanceof Supply.Budget own
                                ? ", on a budget of " + Numbers.amount(own.units())
                                : "")
                        + ".";
    }

    static String replay(Scenario scenario, EventRecord record, Supply supply, Allocation plan) {
        Supply own = record.item().supplyUsed();
        if (scenario.supplyOf(record) instanceof Supply.Stock stock) {
            return "Replay: with today's settings and "
                    + (stock.carried().rollsOn()
                            ? "the stock that its own plans would have left"
                            : own == null ? "today's stock" : "the event's own stock")
                    + ", the method would have "
                    + (plan.moves().isEmpty()
                            ? "left everything where it was"
                            : "moved " + whatMoves(scenario.labels(), plan))
                    + ".";
        }
        double budget = supply.budget();
        String limit = Double.isInfinite(budget)
                ? "no budget limit"
                : (supply.equals(own) ? "the event's own" : budget == scenario.budget() ? "today's" : "a")
                        + " budget of " + Numbers.amount(budget)
                        + (budget > scenario.budget() && own == null ? ", which is what was sent" : "");
        return "Replay: with today's settings and " + limit + ", the method would have sent "
                + scenario.labels().quantity(plan.total()) + ".";
    }

    /** Names the regions that go short with every road from a depot closed, since no detour is planned. */
    static Optional<String> cutOff(Scenario scenario, List<StatedPlan.Row> rows) {
        List<String> depots = scenario.logistics().depots();
        Set<Route> routes = Set.copyOf(scenario.logistics().routes());
        List<String> regions = rows.stream()
                .filter(row -> scenario.hasStock() && !depots.isEmpty() && OutlookWords.isShort(List.of(row)))
                .map(StatedPlan.Row::name)
                .filter(region ->
                        depots.stream().allMatch(depot -> routes.contains(new Route(depot, region, Route.CLOSED))))
                .toList();
        return regions.isEmpty()
                ? Optional.empty()
                : Optional.of("No road from a depot to " + Words.list(regions)
                        + " is open, and units do not travel on through another place."
                        + " If there is a way round, reopen the road and give it the detour's cost.");
    }

    /** Which orders of the last revision must not be carried out any more; empty if there are none. */
    static List<String> withdrawn(IssuedPlan last, StatedPlan next) {
        Set<List<String>> roads = next.orders().stream()
                .map(load -> List.of(load.from(), load.to()))
                .collect(Collectors.toSet());
        List<String> gone = last.plan().orders().stream()
                .filter(load -> !roads.contains(List.of(load.from(), load.to())))
                .map(load -> last.plan().cargo(load) + " from " + load.from() + " to " + load.to())
                .toList();
        return gone.isEmpty()
                ? List.of()
                : List.of("Cancelled from revision " + last.revision() + ": " + String.join("; ", gone) + ".");
    }

    static List<String> warnings(Scenario scenario, Allocation amounts) {

        List<String> outside = names(scenario, place -> {
            Region region = scenario.regions().get(place);
            double amount = amounts.amount(place);
            return amount < region.atLeast() * (1 - ROUNDING) || amount > region.atMost() * (1 + ROUNDING);
        });
        return outside.isEmpty()
                ? List.of()
                : List.of("The amount is below the minimum or above the maximum of " + Words.list(outside) + ".");
    }

    private static List<String> names(Scenario scenario, IntPredicate chosen) {
        return IntStream.range(0, scenario.regions().size())
                .filter(chosen)
                .mapToObj(region -> scenario.regions().get(region).name())
                .toList();
    }
}
