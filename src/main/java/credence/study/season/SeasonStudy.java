package credence.study.season;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Logistics;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.SolverChoice;
import credence.study.Demand;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Stage;
import credence.study.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Learns trust, values the stock, and plays every policy through the same seasons. The numbers do not depend on the
 * executor. Plans are made by the exact solver, whichever the scenario names.
 */
public final class SeasonStudy {
    /** How many seasons are played unless the user says otherwise. */
    public static final int SEASONS = 200;

    public static final int MOST_SEASONS = 100_000;

    /** A suggested stock covers this share of the mean demand: scarce enough for the policy to matter. */
    private static final double SUGGESTED_COVER = 0.8;

    private SeasonStudy() {}

    /** Whether the scenario can have a season; {@link #whyImpossible} says why not. */
    public static boolean isPossible(Scenario scenario) {
        return !scenario.supplies().hasItems()
                && scenario.logistics().allowsSeason(scenario.ledger().records());
    }

    /** For a scenario that can have no season. */
    public static String whyImpossible(Scenario scenario) {
        return scenario.supplies().hasItems()
                ? "A plan with items has no season: a season shares out one pool of one thing, and here each item has its own supply."
                : Logistics.NO_SEASON;
    }

    /** The scenario's season, or a suggested one of the standard length. */
    public static Season seasonOf(Scenario scenario) {
        Season own = scenario.season();
        return own != null ? own : suggest(scenario, (int) Input.SEASON_EVENTS.standard());
    }

    /** A round stock for about 80% of what this many events will need, within their budget. */
    public static Season suggest(Scenario scenario, int events) {
        double stock = Math.min(
                Limits.MAGNITUDE, SUGGESTED_COVER * events * Math.min(Demand.anEvent(scenario), scenario.budget()));
        double round = BigDecimal.valueOf(stock).round(new MathContext(2)).doubleValue();
        return new Season(events, Math.max(round, Math.min(Limits.MAGNITUDE, events * scenario.leastTotal())));
    }

    /** Where the seasons come from, and what that takes for granted. */
    public static String assumption(Scenario scenario) {
        return scenario.isRecorded()
                ? "The events to come are drawn at random from the "
                        + Numbers.count(Outlook.past(scenario).length, "past event")
                        + ". This assumes a season like the last, in any order."
                : "The seasons are simulated, with the trust learned from "
                        + Numbers.count(scenario.learningEvents(), "event") + ".";
    }

    public static SeasonResult run(Scenario scenario, int seasons, Executor executor, Progress progress) {
        return run(scenario, seasons, executor, progress, soFar -> {});
    }

    /**
     * Studies {@link #seasonOf} the scenario, and shows {@code watcher} the result so far, on the calling thread.
     *
     * @throws CancellationException when {@code progress} cancels
     * @throws BadInputException if there is no past event to draw on, or the study is past a limit
     */
    public static SeasonResult run(
            Scenario scenario, int seasons, Executor executor, Progress progress, Consumer<SeasonResult> watcher) {
        Season season = seasonOf(scenario);
        check(scenario, season, seasons);
        Scenario exact =
                scenario.with(Input.SOLVER, SolverChoice.EXACT.ordinal()).with(Input.TEST_EVENTS, 0);
        Outlook outlook =
                new Outlook(exact, Study.run(exact, new Stage(progress, 0, 0.1)).learned(), season);
        StockValue value = value(outlook, season, scenario, executor, progress);
        Function<List<List<PolicyRun>>, SeasonResult> summary = played -> new SeasonResult(
                scenario,
                season,
                value,
                Arrays.stream(Policy.values())
                        .map(policy -> PolicyStanding.over(policy, played, season.events()))
                        .toList());
        return summary.apply(Parallel.watch(
                seasons,
                executor,
                new Stage(progress, 0.6, 1),
                (number, part) -> play(outlook, number, season, value, part),
                played -> watcher.accept(summary.apply(played))));
    }

    static StockValue value(Outlook outlook, Season season, Scenario scenario, Executor executor, Progress progress) {
        // The grid ends where no sampled season could use more, so that a vast stock does not make it coarse.
        double useful =
                Parallel.map(season.events(), executor, new Stage(progress, 0.1, 0.2), outlook::largestAsk).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        return StockValue.solve(
                StockValue.StockSteps.covering(
                        Math.min(season.stock(), useful),
                        season.events(),
                        scenario.method().wholeUnits()),
                scenario.leastTotal(),
                season.events(),
                outlook.samples(),
                outlook::sample,
                executor,
                new Stage(progress, 0.2, 0.6));
    }

    private static List<PolicyRun> play(
            Outlook outlook, int number, Season season, StockValue value, Progress progress) {
        List<SeasonEvent> events = new ArrayList<>();
        for (int position = 0; position < season.events(); position++) {
            progress.checkCancelled();
            events.add(outlook.event(number, position));
        }
        return Arrays.stream(Policy.values())
                .map(policy -> PolicyRun.follow(policy, events, season.stock(), value, progress))
                .toList();
    }

    private static void check(Scenario scenario, Season season, int seasons) {
        if (!isPossible(scenario)) {
            throw new BadInputException(whyImpossible(scenario));
        }
        if (seasons < 1 || seasons > MOST_SEASONS) {
            throw new BadInputException("The number of seasons is " + seasons + ". Use a whole number from 1 to "
                    + Numbers.amount(MOST_SEASONS) + ".");
        }
        if (scenario.isRecorded() && Outlook.past(scenario).length == 0) {
            throw new BadInputException(
                    "A season is drawn from past events, and no recorded event has an outcome yet. Add the real demand of some.");
        }
        double minimums = season.events() * scenario.leastTotal();
        if (minimums > season.stock() * (1 + 1e-12)) {
            throw new BadInputException("The regions' minimums take " + Numbers.amount(minimums) + " over "
                    + Numbers.count(season.events(), "event") + ", and the season's stock is "
                    + Numbers.amount(season.stock()) + ". Raise the stock, or lower a minimum.");
        }
        Limits.checkMemory(
                (8.0 * season.events() + 80) * Policy.values().length * seasons,
                "Playing " + Numbers.count(seasons, "season") + " of " + Numbers.count(season.events(), "event"));
    }
}
