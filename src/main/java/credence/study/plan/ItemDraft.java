package credence.study.plan;

import credence.allocation.Need;
import credence.allocation.Obstacle;
import credence.allocation.Problem;
import credence.allocation.Terms;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Obstacles;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.Supply;
import credence.supply.ItemProblem;
import credence.trust.Planner;
import credence.trust.Round;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One item in an open event: what there is of it, and how the need becomes its problem.
 *
 * @param view the plan as if this were its only item
 * @param supply with stock, all that is on hand
 * @param leftOvers with a lead time and stock that is used up: for each sample of the need, what the regions will have left
 */
record ItemDraft(
        String name,
        Scenario view,
        Timeline timeline,
        double perNeed,
        Supply supply,
        Amounts fixed,
        List<Amounts> leftOvers) {
    /** A sum may pass its limit by this share through rounding alone. */
    private static final double ROUNDING = 1e-12;

    ItemDraft withSupply(Supply other) {
        return new ItemDraft(name, view, timeline, perNeed, other, fixed, List.of());
    }

    /**
     * With a supply of another size. Less stock is less at each place, and more is added where there is most.
     *
     * @param today how much there is at the places that are varied
     */
    ItemDraft withSize(double units, double today, Predicate<String> varied) {
        if (!(supply instanceof Supply.Stock stock)) {
            return withSupply(new Supply.Budget(units));
        }
        List<String> depots = view.logistics().depots();
        Map<String, Double> onHand = new HashMap<>(stock.onHand());
        onHand.replaceAll((place, old) -> units < today && varied.test(place) ? old * units / today : old);
        String fullest = Collections.max(
                depots.isEmpty() ? view.placeNames() : depots,
                Comparator.comparingDouble(place -> onHand.getOrDefault(place, 0.0)));
        onHand.merge(fullest, Math.max(0, units - today), Double::sum);
        return new ItemDraft(name, view, timeline, perNeed, new Supply.Stock(onHand), fixed, leftOvers);
    }

    ItemDraft withPerNeed(double other) {
        return new ItemDraft(name, view, timeline, other, supply, fixed, leftOvers);
    }

    ItemDraft withoutFixes() {
        return new ItemDraft(name, view, timeline, perNeed, supply, Amounts.NONE, leftOvers);
    }

    /** The most that can be sent from a pool. */
    double limit() {
        return supply instanceof Supply.SeasonStock season ? Math.min(season.left(), season.budget()) : supply.budget();
    }

    /**
     * @param need the event's problem in units of need
     * @throws BadInputException if the fixed amounts cannot be sent
     */
    Problem problem(Round round, Problem need) {
        Event event = round.event();
        Planner planner = supply instanceof Supply.Stock stock ? fromStock(stock, event) : fromPool(event);
        int[] regions = round.plannedRegions();
        return new Problem(
                IntStream.range(0, regions.length)
                        .mapToObj(place -> demand(
                                need.needs().get(place),
                                regions[place],
                                planner.regions().get(regions[place])))
                        .toList(),
                planner.budget(),
                perNeed == 1 ? need.ambiguity() : ItemProblem.scaled(need.ambiguity(), perNeed),
                planner.wholeUnits(),
                planner.inventory());
    }

    /** The need at which an amount runs out. */
    double needCovered(Need need, int region, double amount) {
        int rank = 0;
        while (!leftOvers.isEmpty()
                && rank < need.size() - 1
                && perNeed * need.sample(rank + 1) + shift(rank + 1, region) <= amount) {
            rank++;
        }
        return (amount - shift(rank, region)) / perNeed;
    }

    /** The fixed amounts of the regions that are no part of the problem, which come off the budget instead. */
    double fixedWithoutForecast(Event event) {
        return Amounts.of(event.regions(), region -> event.hasForecast(region) ? Double.NaN : fixed.in(region))
                .total();
    }

    /** The region counts as having what it is expected to have left, so having less than that is more demand. */
    private double shift(int rank, int region) {
        return leftOvers.isEmpty() || !(supply instanceof Supply.Stock stock)
                ? 0
                : stock.onHand().getOrDefault(view.regions().get(region).name(), 0.0)
                        - leftOvers.get(rank).in(region);
    }

    private Need demand(Need need, int region, Terms terms) {
        if (perNeed == 1 && leftOvers.isEmpty()) {
            return need.withTerms(terms);
        }
        Terms scaled = new Terms(
                terms.name(),
                terms.unmetCost(),
                terms.surplusCost(),
                leftOvers.isEmpty() ? perNeed * need.terms().minDemand() : 0,
                leftOvers.isEmpty() ? perNeed * need.terms().maxDemand() : Double.POSITIVE_INFINITY,
                terms.atLeast(),
                terms.atMost());
        return Need.of(
                scaled,
                IntStream.range(0, need.size())
                        .mapToDouble(rank -> scaled.clip(perNeed * need.sample(rank) + shift(rank, region)))
                        .toArray());
    }

    /** A region without a forecast is still a place, so a fix there is a bound like any other. */
    private Planner fromStock(Supply.Stock stock, Event event) {
        Planner free = timeline.plannerOf(view.placeNames().stream()
                .mapToDouble(place -> stock.onHand().getOrDefault(place, 0.0))
                .toArray());
        if (fixed.isEmpty()) {
            return free;
        }
        List<Terms> bounded = IntStream.range(0, event.regions())
                .mapToObj(region -> fixed(free, region))
                .toList();
        Optional<Obstacle> obstacle = Objects.requireNonNull(free.inventory()).obstacle(bounded, free.wholeUnits());
        if (obstacle.isPresent()) {
            throw new BadInputException(fixes(event) + " cannot be kept. " + Obstacles.cause(obstacle.get())
                    + " Change a fixed amount, the stock or the routes.");
        }
        return free.withRegions(bounded);
    }

    private Planner fromPool(Event event) {
        Planner today = timeline.planner();
        if (fixed.isEmpty()) {
            return today.withBudget(limit());
        }
        List<Terms> bounded = IntStream.range(0, event.regions())
                .mapToObj(region -> {
                    Terms terms = fixed(today, region);
                    return event.hasForecast(region) ? terms : terms.withBounds(0, terms.atMost());
                })
                .toList();
        double apart = fixedWithoutForecast(event);
        double needed = apart
                + bounded.stream()
                        .mapToDouble(terms -> terms.least(today.wholeUnits()))
                        .sum();
        if (needed > limit() * (1 + ROUNDING)) {
            throw new BadInputException(fixes(event)
                    + (needed > fixed.total() * (1 + ROUNDING) ? " and the other regions' minimums" : "")
                    + " come to " + view.labels().quantity(needed)
                    + (limit() < supply.budget()
                            ? ", and the season has " + Numbers.amount(limit())
                                    + " left. Lower one, or raise the stock."
                            : ", and the budget is " + Numbers.amount(limit()) + ". Lower one, or raise the budget."));
        }
        return today.withRegions(bounded).withBudget(Math.max(0, limit() - apart));
    }

    private String fixes(Event event) {
        return "The fixed amounts of " + (name.isEmpty() ? "" : name + " in ") + event.name();
    }

    private Terms fixed(Planner planner, int region) {
        Terms terms = planner.regions().get(region);
        double amount = fixed.in(region);
        if (planner.wholeUnits() && amount % 1 > 0) {
            throw new BadInputException(terms.name() + " is fixed at " + Numbers.exact(amount)
                    + ", and only whole units are sent. Round it, or untick Whole units.");
        }
        return Double.isNaN(amount) ? terms : terms.withBounds(amount, amount);
    }
}
