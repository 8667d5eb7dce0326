package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.allocation.Problem;
import credence.forecast.Event;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.BudgetFindings;
import credence.study.MoveFindings;
import credence.study.Step;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The sentences of an {@link EventPlan}. */
final class Wording {
    static final String TRIAL =
            "This is a trial: the trust comes from simulated events, and says nothing of your real sources.";

    private static final double ROUNDING = 1e-9;
    private static final int MOST_NAMED_REGIONS = 4;

    private Wording() {}

    static String send(Scenario scenario, Supply supply, Briefing briefing, Allocation amounts) {
        Labels labels = scenario.labels();
        if (supply instanceof Supply.SeasonStock season) {
            return "Send " + labels.quantity(amounts.total()) + " of the " + Numbers.amount(season.left())
                    + " left for the season.";
        }
        return supply.isStock()
                ? orders(labels, briefing)
                : BudgetFindings.ofOpenPlan(amounts, supply.budget(), labels);
    }

    static String simulated(Scenario scenario, Briefing briefing, Step step) {
        return scenario.hasStock()
                ? orders(scenario.labels(), briefing)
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
    private static String orders(Labels labels, Briefing briefing) {
        Problem problem = briefing.problem();
        Inventory start = Objects.requireNonNull(problem.inventory());
        Allocation plan = briefing.plan();
        if (plan.moves().isEmpty()) {
            return start.total() > 0
                    ? "Leave everything where it is: no move would save more than it costs."
                    : "There is nothing to send: no place has any stock.";
        }
        double staying = problem.worstCaseCost(problem.needs().stream()
                .mapToDouble(need -> start.onHand(need.terms().name()))
                .toArray());
        double saving = staying - briefing.worstCaseCost() - plan.movingCost();
        String what = "Move " + whatMoves(labels, plan) + ".";
        if (saving < 0 && !start.canStay()) {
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

    static String fixes(Scenario scenario, EventRecord record, double cost) {
        Event event = record.event();
        Amounts fixed = record.item().fixed();
        List<String> fixes = IntStream.range(0, event.regions())
                .filter(region -> !Double.isNaN(fixed.in(region)))
                .mapToObj(region -> scenario.regions().get(region).name() + " at " + Numbers.amount(fixed.in(region)))
                .toList();
        String size = scenario.labels().money(Math.abs(cost));
        // Less is possible where a fix sets aside a region's own minimum or maximum.
        String effect = size.equals(scenario.labels().money(0))
                ? "the same as"
                : size + (cost > 0 ? " more than" : " less than");
        return "Fixing " + Words.list(fixes) + " is expected to cost " + effect + " the method's own plan"
                + (names(scenario, region -> !event.hasForecast(region) && !Double.isNaN(fixed.in(region)))
                                .isEmpty()
                        ? "."
                        : ", in the regions that have a forecast.");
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
