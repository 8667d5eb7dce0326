package credence.teaching.game;

import credence.allocation.Terms;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.teaching.game.Game.Decision;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * Whether a player stayed too near the mean, as people do in newsvendor experiments. The best plan misses on the dearer
 * side in a share min(cu, co) / (cu + co) of cases, and a plan at the middle of demand in half. The player's count of
 * such misses is tested against both, over the amounts that no limit held back. A count says nothing of misses that are
 * next to nothing, so those are looked for first.
 */
record PullToMean(Kind kind, String sentence) {
    private static final int FEWEST_AMOUNTS = 8;
    private static final double SIGNIFICANCE = 0.025;

    /** A budget with no more than this share left is used up, and amounts within it of a blend are that blend. */
    private static final double NEAR = 0.03;

    /** Amounts that miss by less than this share of demand's own variation are on target. */
    private static final double ON_TARGET = 0.1;

    /** What the misses show. */
    enum Kind {
        ON_TARGET("On target"),
        NEAR_MEAN("Too near the mean"),
        WRONG_SIDE("Wrong side of the mean"),
        UNEVEN("Uneven by region"),
        TOO_CAUTIOUS("Too cautious"),
        ABOUT_RIGHT("About right"),
        TOO_FEW("Too few to tell"),
        UNKNOWN("Cannot tell");

        final String summary;

        Kind(String summary) {
            this.summary = summary;
        }
    }

    static PullToMean of(Game game, Leaning leaning) {
        return isOnTarget(game)
                ? new PullToMean(Kind.ON_TARGET, "Your amounts met the demands, or all but, so they needed no margin.")
                : fromMisses(game, leaning);
    }

    private static boolean isOnTarget(Game game) {
        return game.decisions().stream()
                .filter(decision -> !Double.isNaN(demand(game, decision)))
                .collect(Collectors.groupingBy(Decision::region))
                .values()
                .stream()
                .allMatch(region -> {
                    double usual = mean(region, decision -> demand(game, decision));
                    return mean(region, decision -> Math.abs(decision.amount() - demand(game, decision)))
                            <= ON_TARGET * mean(region, decision -> Math.abs(demand(game, decision) - usual));
                });
    }

    private static PullToMean fromMisses(Game game, Leaning leaning) {
        if (game.exercise().turns().stream().anyMatch(Turn::hasStock)) {
            return new PullToMean(
                    Kind.UNKNOWN,
                    "Whether you stayed too near the mean cannot be told where stock must be moved, since the cost of moving also shapes the best plan.");
        }
        List<Decision> unequal = game.decisions().stream()
                .filter(decision -> game.turn(decision.event()).event().isScored(decision.region())
                        && terms(game, decision).serviceLevel() != 0.5)
                .toList();
        if (unequal.isEmpty()) {
            return new PullToMean(
                    Kind.UNKNOWN,
                    "A unit short costs the same as a unit over, so here the middle of demand is the best plan.");
        }
        List<Decision> free =
                unequal.stream().filter(decision -> isFree(game, decision)).toList();
        if (free.size() < FEWEST_AMOUNTS) {
            return new PullToMean(
                    free.size() == unequal.size() ? Kind.TOO_FEW : Kind.UNKNOWN,
                    "Whether you stayed too near the mean cannot be told"
                            + (free.size() == unequal.size()
                                    ? " from so few amounts."
                                    : ": the budget or a limit capped " + Numbers.amount(unequal.size() - free.size())
                                            + " of your " + Numbers.count(unequal.size(), "amount") + "."));
        }
        int count = free.size();
        int misses = (int)
                free.stream().filter(decision -> missedDearly(game, decision)).count();
        double best =
                mean(free, decision -> 0.5 - Math.abs(terms(game, decision).serviceLevel() - 0.5));
        double shortIsDear = mean(free, decision -> shortIsDear(game, decision) ? 1 : 0);
        String missed = shortIsDear == 1 ? "ran short" : shortIsDear == 0 ? "ran over" : "missed on the dearer side";
        String facts =
                "Of " + Numbers.count(count, "amount") + (count < unequal.size() ? " that no limit capped, " : ", ")
                        + Numbers.amount(misses) + " " + missed + " (" + Numbers.percent((double) misses / count)
                        + "); at these costs the best plan does so " + Numbers.percent(best) + " of the time.";
        if (tooMany(misses, count, best)) {
            boolean onBlend = leaning.kind() != Leaning.Kind.NONE && Math.abs(leaning.scale() - 1) <= NEAR;
            List<String> lopsided = lopsidedRegions(game, free);
            if (!onBlend && !tooMany(misses, count, 0.5) && !lopsided.isEmpty()) {
                return new PullToMean(
                        Kind.UNEVEN,
                        "Your margin was uneven: in " + Words.list(lopsided) + " you " + missed
                                + " more often than even the middle of demand would. " + facts);
            }
            if (onBlend || !tooMany(misses, count, 0.5)) {
                return new PullToMean(
                        Kind.NEAR_MEAN,
                        "You stayed too near the mean" + (onBlend ? " of the forecasts" : "")
                                + ", as people tend to in newsvendor experiments. " + facts);
            }
            return new PullToMean(
                    Kind.WRONG_SIDE,
                    (shortIsDear == 1
                                    ? "You sent too little"
                                    : shortIsDear == 0 ? "You sent too much" : "You erred on the dearer side")
                            + ", even against the middle of demand. " + facts);
        }
        int met = (int) free.stream()
                .filter(decision -> decision.amount() == demand(game, decision))
                .count();
        return withMargin(misses, met, count, best, facts);
    }

    /**
     * For a player who missed no more often than chance allows the best plan.
     *
     * @param met how many amounts were the demand itself, which is no caution
     */
    private static PullToMean withMargin(int misses, int met, int count, double best, String facts) {
        if (tooMany(count - misses - met, count, 1 - best)) {
            return new PullToMean(
                    Kind.TOO_CAUTIOUS, "You did not stay near the mean; you were more cautious than pays. " + facts);
        }
        // Finding no fault shows nothing unless the count rules out the mean, and never missing would have been a
        // fault.
        return tooMany(count - misses, count, 0.5) && tooMany(count, count, 1 - best)
                ? new PullToMean(
                        Kind.ABOUT_RIGHT,
                        "Your margin was about right: clearly more than the mean gives, and within chance of the best. "
                                + facts)
                : new PullToMean(
                        Kind.TOO_FEW, "These amounts are too few to tell whether your margin was right. " + facts);
    }

    /** Always missing in one region and never in another adds up to the mean's count, but is no pull to the mean. */
    private static List<String> lopsidedRegions(Game game, List<Decision> free) {
        Map<Integer, List<Decision>> byRegion =
                free.stream().collect(Collectors.groupingBy(Decision::region, TreeMap::new, Collectors.toList()));
        return byRegion.entrySet().stream()
                .filter(region -> {
                    long misses = region.getValue().stream()
                            .filter(decision -> missedDearly(game, decision))
                            .count();
                    return chanceOfAtLeast((int) misses, region.getValue().size(), 0.5)
                            < SIGNIFICANCE / byRegion.size();
                })
                .map(region -> game.exercise().regionNames().get(region.getKey()))
                .toList();
    }

    private static boolean tooMany(int seen, int count, double chance) {
        return chanceOfAtLeast(seen, count, chance) < SIGNIFICANCE;
    }

    private static double chanceOfAtLeast(int seen, int count, double chance) {
        return 1 - new BinomialDistribution(null, count, chance).cumulativeProbability(seen - 1);
    }

    /** Whether the amount could have gone further to the safe side. */
    private static boolean isFree(Game game, Decision decision) {
        Turn turn = game.turn(decision.event());
        return shortIsDear(game, decision)
                ? decision.amount() < turn.most(decision.region())
                        && turn.total(game.sent(decision.event())) < (1 - NEAR) * turn.budget()
                : decision.amount() > turn.least(decision.region());
    }

    private static boolean missedDearly(Game game, Decision decision) {
        double demand = demand(game, decision);
        return shortIsDear(game, decision) ? decision.amount() < demand : decision.amount() > demand;
    }

    private static double demand(Game game, Decision decision) {
        return game.turn(decision.event()).event().actual(decision.region());
    }

    private static boolean shortIsDear(Game game, Decision decision) {
        return terms(game, decision).serviceLevel() > 0.5;
    }

    private static Terms terms(Game game, Decision decision) {
        return game.turn(decision.event()).terms(decision.region());
    }

    private static double mean(List<Decision> decisions, ToDoubleFunction<Decision> value) {
        return decisions.stream().mapToDouble(value).average().orElseThrow();
    }
}
