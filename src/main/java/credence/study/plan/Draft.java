package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Obstacle;
import credence.allocation.Terms;
import credence.forecast.Event;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Obstacles;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Timeline;
import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Supply;
import credence.study.Briefing;
import credence.study.CancellableSolver;
import credence.study.Progress;
import credence.study.season.HoldBack;
import credence.trust.Planner;
import credence.trust.Round;
import credence.trust.Trust;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves one open event on its supply, with or without the amounts fixed by hand. */
final class Draft {
    /** A sum may pass its limit by this share through rounding alone. */
    private static final double ROUNDING = 1e-12;

    /**
     * A solved event.
     *
     * @param amounts every region's, a fixed one without a forecast included
     * @param cost its expected loss, plus its moves, or what the season's stock that it uses would have saved later
     * @param unitWorth what a unit that is kept is expected to save later
     */
    record Choice(Briefing briefing, Allocation amounts, double cost, double unitWorth) {}

    private final Scenario scenario;
    private final Event event;
    private final Amounts fixed;
    private final Trust trust;
    private final Supply supply;
    private final Planner today;
    private final Round round;
    private final @Nullable SeasonStock season;
    private final Supplier<HoldBack> holdBack;

    /** The run's own plan, where it was made on the same supply. */
    private final @Nullable Allocation replayed;

    /** @param book the real stock before the event */
    Draft(
            PlanBasis basis,
            int step,
            StockBook book,
            @Nullable SeasonStock season,
            Supplier<HoldBack> holdBack,
            Progress progress) {
        EventRecord record = basis.record(step);
        this.scenario = basis.scenario();
        this.event = record.event();
        this.fixed = record.item().fixed();
        this.trust = basis.trust(step);
        this.season = season;
        this.holdBack = holdBack;
        Timeline timeline = CancellableSolver.timeline(scenario, progress);
        Round plain = timeline.round(event, step);
        this.today = plain.planner();
        Supply own = scenario.supplyOf(record);
        if (own instanceof Supply.Stock stock) {
            round = plain.withPlanner(timeline.plannerOf(book.onHand(stock, record.item())));
            supply = Statements.stockOf(Objects.requireNonNull(round.planner().inventory()));
        } else {
            supply = season == null ? own : new Supply.SeasonStock(season.left(), own.budget());
            round = plain.withPlanner(today.withBudget(limit()));
        }
        boolean sameSupply = scenario.isRecorded() && season == null && !(own.isStock() && StockBook.rollsOn(scenario));
        this.replayed = sameSupply ? basis.steps().get(step).plan() : null;
    }

    Supply supply() {
        return supply;
    }

    Optional<SeasonStock> season() {
        return Optional.ofNullable(season);
    }

    Round round() {
        return round;
    }

    /** The method's own plan. */
    Choice free() {
        return replayed == null
                ? choose(round.planner(), Amounts.NONE)
                : priced(Briefing.of(round, trust, replayed), Amounts.NONE);
    }

    /** @throws BadInputException if the fixed amounts cannot be sent */
    Choice withFixes() {
        return choose(supply.isStock() ? fixedFromStock() : fixedFromPool(), fixed);
    }

    private Choice choose(Planner planner, Amounts fixes) {
        if (season == null || season.eventsAfter() == 0 || !event.hasForecast()) {
            return priced(solve(planner), fixes);
        }
        HoldBack rule = holdBack.get();
        int after = season.eventsAfter();
        double allowed = rule.allowance(
                round.withPlanner(planner).problem(trust), season.left() - withoutForecast(fixes), after);
        Choice choice = priced(solve(planner.withBudget(allowed)), fixes);
        double kept = Math.max(0, season.left() - choice.amounts.total());
        return new Choice(
                choice.briefing,
                choice.amounts,
                choice.cost + rule.worthBetween(kept, season.left(), after),
                rule.unitWorth(kept, after));
    }

    private Briefing solve(Planner planner) {
        Round bounded = round.withPlanner(planner);
        return Briefing.of(bounded, trust, bounded.plan(trust));
    }

    private Choice priced(Briefing briefing, Amounts fixes) {
        Allocation solved = briefing.plan();
        double[] amounts = IntStream.range(0, event.regions())
                .mapToDouble(region -> Double.isNaN(fixes.in(region)) ? solved.amount(region) : fixes.in(region))
                .toArray();
        return new Choice(
                briefing,
                new Allocation(amounts, solved.shadowPrice(), solved.moves()),
                briefing.worstCaseCost() + solved.movingCost(),
                0);
    }

    private double limit() {
        return Math.min(supply.budget(), season == null ? Double.POSITIVE_INFINITY : season.left());
    }

    /** A region without a forecast is still a place, so a fix there is a bound like any other. */
    private Planner fixedFromStock() {
        Planner free = round.planner();
        List<Terms> bounded = IntStream.range(0, event.regions())
                .mapToObj(region -> fixed(free, region))
                .toList();
        Optional<Obstacle> obstacle = Objects.requireNonNull(free.inventory()).obstacle(bounded, free.wholeUnits());
        if (obstacle.isPresent()) {
            throw new BadInputException("The fixed amounts of " + event.name() + " cannot be kept. "
                    + Obstacles.cause(obstacle.get()) + " Change a fixed amount, the stock or the routes.");
        }
        return free.withRegions(bounded);
    }

    /** A region without a forecast is no part of the problem, so its amount comes off the budget instead. */
    private Planner fixedFromPool() {
        List<Terms> bounded = IntStream.range(0, event.regions())
                .mapToObj(region -> {
                    Terms terms = fixed(today, region);
                    return event.hasForecast(region) ? terms : terms.withBounds(0, terms.atMost());
                })
                .toList();
        double apart = withoutForecast(fixed);
        double needed = apart
                + bounded.stream()
                        .mapToDouble(terms -> terms.least(today.wholeUnits()))
                        .sum();
        if (needed > limit() * (1 + ROUNDING)) {
            throw new BadInputException("The fixed amounts of " + event.name()
                    + (needed > fixed.total() * (1 + ROUNDING) ? " and the other regions' minimums" : "")
                    + " come to " + scenario.labels().quantity(needed)
                    + (limit() < supply.budget()
                            ? ", and the season has " + Numbers.amount(limit())
                                    + " left. Lower one, or raise the stock."
                            : ", and the budget is " + Numbers.amount(limit()) + ". Lower one, or raise the budget."));
        }
        return today.withRegions(bounded).withBudget(Math.max(0, limit() - apart));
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

    private double withoutForecast(Amounts fixes) {
        return Amounts.of(event.regions(), region -> event.hasForecast(region) ? Double.NaN : fixes.in(region))
                .total();
    }
}
