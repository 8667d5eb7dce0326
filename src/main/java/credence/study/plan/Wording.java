package credence.study.plan;

import credence.allocation.Allocation;
import credence.forecast.Event;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Briefing;
import credence.study.Findings;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The sentences of an {@link EventPlan}. */
final class Wording {
    static final String TRIAL =
            "This is a trial: the trust comes from simulated events, and says nothing of your real sources.";

    private static final double ROUNDING = 1e-9;

    private Wording() {}

    static String send(Scenario scenario, Event event, Briefing briefing, Allocation amounts) {
        return Orders.of(scenario.labels(), briefing)
                .map(Orders::summary)
                .orElseGet(() -> Findings.plan(amounts, scenario.budgetOf(event), scenario.labels()));
    }

    static String sendFromStock(Scenario scenario, SeasonStock stock, Allocation amounts) {
        return "Send " + scenario.labels().quantity(amounts.total()) + " of the " + Numbers.amount(stock.left())
                + " left for the season.";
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

    static String fixes(Scenario scenario, Event event, double cost) {
        List<String> fixes = IntStream.range(0, event.regions())
                .filter(region -> !Double.isNaN(event.fixed(region)))
                .mapToObj(
                        region -> scenario.regions().get(region).name() + " at " + Numbers.amount(event.fixed(region)))
                .toList();
        String size = scenario.labels().money(Math.abs(cost));
        // Less is possible where a fix sets aside a region's own minimum or maximum.
        String effect = size.equals(scenario.labels().money(0))
                ? "the same as"
                : size + (cost > 0 ? " more than" : " less than");
        return "Fixing " + Words.list(fixes) + " is expected to cost " + effect + " the method's own plan"
                + (names(scenario, region -> !event.hasForecast(region) && !Double.isNaN(event.fixed(region)))
                                .isEmpty()
                        ? "."
                        : ", in the regions that have a forecast.");
    }

    static String alreadySent(Scenario scenario, Event event) {
        return "Already recorded as sent: " + scenario.labels().quantity(event.totalSent())
                + ". A change of plan does not alter that.";
    }

    static String lookBack(Scenario scenario, Briefing briefing) {
        Event event = briefing.event();
        return event.hasSent()
                ? (scenario.usesStock(event) ? "The regions ended with " : "Sent ")
                        + scenario.labels().quantity(event.totalSent())
                        + (Double.isFinite(event.budget()) ? ", on a budget of " + Numbers.amount(event.budget()) : "")
                        + "."
                : "What was sent is not recorded.";
    }

    static String replay(Scenario scenario, Briefing briefing) {
        Optional<Orders> orders = Orders.of(scenario.labels(), briefing);
        if (orders.isPresent()) {
            return "Replay: with today's settings and "
                    + (briefing.event().hasOnHand() ? "the event's own" : "today's") + " stock, the method would have "
                    + orders.get().inThePast() + ".";
        }
        double budget = scenario.budgetOf(briefing.event());
        String limit = Double.isInfinite(budget)
                ? "no budget limit"
                : (budget == briefing.event().budget()
                                ? "the event's own"
                                : budget == scenario.budget() ? "today's" : "a")
                        + " budget of " + Numbers.amount(budget)
                        + (budget > scenario.budget()
                                        && Double.isNaN(briefing.event().budget())
                                ? ", which is what was sent"
                                : "");
        return "Replay: with today's settings and " + limit + ", the method would have sent "
                + scenario.labels().quantity(briefing.plan().total()) + ".";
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
