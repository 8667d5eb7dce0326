package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Terms;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Timeline;
import credence.study.Briefing;
import credence.study.season.HoldBack;
import credence.trust.Planner;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves one open event within its budget and the season's stock, with or without the amounts fixed by hand. */
record Supply(
        Scenario scenario,
        Event event,
        int step,
        Trust trust,
        @Nullable SeasonStock stock,
        Function<Season, HoldBack> holdBack) {
    /** A sum may pass its limit by this share through rounding alone. */
    private static final double ROUNDING = 1e-12;

    /**
     * A solved event.
     *
     * @param cost its expected loss, plus its moves, or what the season's stock that it uses would have saved later
     * @param unitWorth what a unit that is kept is expected to save later
     */
    record Choice(Briefing briefing, Allocation amounts, double cost, double unitWorth) {}

    /** @throws BadInputException if the fixed amounts cannot be sent */
    Choice choose(boolean withFixes) {
        if (scenario.usesStock(event)) {
            Briefing briefing = new StockSupply(scenario, event, step, trust).solve(withFixes);
            double cost = briefing.worstCaseCost() + briefing.plan().movingCost();
            return new Choice(briefing, amounts(briefing, withFixes), cost, 0);
        }
        Planner planner = withFixes ? withFixes() : scenario.planner();
        double apart = withFixes ? fixedWithoutForecast() : 0;
        double budget = Math.max(0, limit() - apart);
        if (stock == null || stock.eventsAfter() == 0 || !event.hasForecast()) {
            Briefing briefing = solve(planner, budget);
            return new Choice(briefing, amounts(briefing, withFixes), briefing.worstCaseCost(), 0);
        }
        HoldBack rule = holdBack.apply(stock.season());
        int after = stock.eventsAfter();
        Briefing briefing =
                solve(planner, rule.allowance(round(planner, budget).problem(trust), stock.left() - apart, after));
        Allocation amounts = amounts(briefing, withFixes);
        double kept = Math.max(0, stock.left() - amounts.total());
        return new Choice(
                briefing,
                amounts,
                briefing.worstCaseCost() + rule.worthBetween(kept, stock.left(), after),
                rule.unitWorth(kept, after));
    }

    private double limit() {
        return Math.min(scenario.budgetOf(event), stock == null ? Double.POSITIVE_INFINITY : stock.left());
    }

    private Planner withFixes() {
        Planner planner = scenario.planner();
        Planner fixed = planner.withRegions(IntStream.range(0, event.regions())
                .mapToObj(region -> bounded(planner.regions().get(region), region))
                .toList());
        double needed = fixedWithoutForecast()
                + fixed.regions().stream()
                        .mapToDouble(terms -> terms.least(planner.wholeUnits()))
                        .sum();
        if (needed > limit() * (1 + ROUNDING)) {
            throw new BadInputException("The fixed amounts of " + event.name()
                    + (needed > event.totalFixed() * (1 + ROUNDING) ? " and the other regions' minimums" : "")
                    + " come to " + scenario.labels().quantity(needed)
                    + (limit() < scenario.budgetOf(event)
                            ? ", and the season has " + Numbers.amount(limit())
                                    + " left. Lower one, or raise the stock."
                            : ", and the budget is " + Numbers.amount(limit()) + ". Lower one, or raise the budget."));
        }
        return fixed;
    }

    /** A region without a forecast is no part of the problem, so its amount comes off the budget instead. */
    private Terms bounded(Terms terms, int region) {
        Terms fixed = fixed(terms, event.fixed(region), scenario.method().wholeUnits());
        return event.hasForecast(region) ? fixed : terms.withBounds(0, terms.atMost());
    }

    /** @param amount NaN where none is fixed */
    static Terms fixed(Terms terms, double amount, boolean wholeUnits) {
        if (wholeUnits && amount % 1 > 0) {
            throw new BadInputException(terms.name() + " is fixed at " + Numbers.exact(amount)
                    + ", and only whole units are sent. Round it, or untick Whole units.");
        }
        return Double.isNaN(amount) ? terms : terms.withBounds(amount, amount);
    }

    private double fixedWithoutForecast() {
        return IntStream.range(0, event.regions())
                .filter(region -> !event.hasForecast(region))
                .mapToDouble(event::fixed)
                .filter(Double::isFinite)
                .sum();
    }

    private Round round(Planner planner, double budget) {
        return new Timeline(scenario, planner.withBudget(budget)).round(event.withBudget(Double.NaN), step);
    }

    private Briefing solve(Planner planner, double budget) {
        Round round = round(planner, budget);
        return Briefing.of(round, trust, round.plan(trust));
    }

    private Allocation amounts(Briefing briefing, boolean withFixes) {
        Allocation solved = briefing.plan();
        return !withFixes
                ? solved
                : new Allocation(
                        IntStream.range(0, event.regions())
                                .mapToDouble(region ->
                                        Double.isNaN(event.fixed(region)) ? solved.amount(region) : event.fixed(region))
                                .toArray(),
                        solved.shadowPrice(),
                        solved.moves());
    }
}
