package credence.teaching.game;

import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.teaching.game.Game.Decision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which sources a player leaned on. The amounts are fitted, by non-negative least squares, as a sum of what following
 * each source would have sent. The weights' shares are the leaning, and their sum shows a safety margin.
 *
 * @param source the one copied or leaned on most, or -1
 * @param shares by source; they sum to 1 unless the kind is {@code NONE}
 * @param scale the amounts as a multiple of the blend
 */
record Leaning(Kind kind, int source, List<Double> shares, double scale, String sentence) {
    /** A player who matches this share of amounts has copied them. */
    private static final double COPIED = 0.9;

    /** A lead of this much in share makes a source the favourite. */
    private static final double CLEAR_LEAD = 0.2;

    /** A fit that misses by more than this share of the amounts explains nothing. */
    private static final double WORST_FIT = 0.25;

    /** What the amounts show. */
    enum Kind {
        COPIED_ALGORITHM,
        COPIED_SOURCE,
        FAVOURED_SOURCE,
        BLENDED,
        NONE
    }

    Leaning {
        shares = List.copyOf(shares);
    }

    static Leaning of(Game game) {
        List<String> names = game.exercise().sourceNames();
        List<Decision> decisions = game.decisions();
        double[] amounts = decisions.stream().mapToDouble(Decision::amount).toArray();
        double[][] followed = IntStream.range(0, names.size())
                .mapToObj(source ->
                        column(game, decisions, event -> game.turn(event).following(source)))
                .toArray(double[][]::new);
        String ofAll = " of your " + Numbers.count(amounts.length, "amount");

        int[] matches = Arrays.stream(followed)
                .mapToInt(column -> matches(amounts, column))
                .toArray();
        List<Integer> byMatches = ranked(names.size(), source -> matches[source]);
        int copied = byMatches.get(0);
        int asAlgorithm = matches(amounts, column(game, decisions, game.exercise()::algorithmsPlan));
        if (matches[copied] >= Math.max(COPIED * amounts.length, asAlgorithm)
                && (names.size() == 1 || matches[byMatches.get(1)] < matches[copied])) {
            return new Leaning(
                    Kind.COPIED_SOURCE,
                    copied,
                    IntStream.range(0, names.size())
                            .mapToObj(source -> source == copied ? 1.0 : 0.0)
                            .toList(),
                    1,
                    "You copied " + names.get(copied) + ": " + Numbers.amount(matches[copied]) + ofAll
                            + " were its forecast, as far as the limits allowed.");
        }

        BlendFit fit = BlendFit.of(followed, amounts);
        List<Double> shares = fit.shares();
        if (asAlgorithm >= COPIED * amounts.length && asAlgorithm > matches[copied]) {
            return new Leaning(
                    Kind.COPIED_ALGORITHM,
                    -1,
                    shares,
                    fit.scale(),
                    "You planned as learned trust did: " + Numbers.amount(asAlgorithm) + ofAll
                            + " were the same as its own.");
        }
        String regions = byRegion(game, decisions, followed);
        if (!(fit.miss() <= WORST_FIT)) {
            return new Leaning(
                    Kind.NONE,
                    -1,
                    shares,
                    fit.scale(),
                    "No one blend of the forecasts explains your amounts." + regions);
        }
        List<Integer> byShare = ranked(names.size(), shares::get);
        int first = byShare.get(0);
        String blend = Words.list(byShare.stream()
                .filter(source -> shares.get(source) >= 0.005)
                .map(source -> Numbers.percent(shares.get(source)) + " " + names.get(source))
                .toList());
        String fitted = "The blend that best fits your amounts is " + blend + margin(fit.scale())
                + "; it misses them by " + Numbers.percent(fit.miss()) + " on average.";
        return names.size() == 1 || shares.get(first) - shares.get(byShare.get(1)) >= CLEAR_LEAD
                ? new Leaning(
                        Kind.FAVOURED_SOURCE,
                        first,
                        shares,
                        fit.scale(),
                        "You leaned on " + names.get(first) + ". " + fitted + regions)
                : new Leaning(
                        Kind.BLENDED, -1, shares, fit.scale(), "You had no one favourite source. " + fitted + regions);
    }

    /** A few words, for a table. */
    String summary(List<String> sourceNames) {
        return switch (kind) {
            case COPIED_ALGORITHM -> "As learned trust";
            case COPIED_SOURCE -> "Copied " + sourceNames.get(source);
            case FAVOURED_SOURCE -> sourceNames.get(source) + " " + Numbers.percent(shares.get(source));
            case BLENDED -> "A blend";
            case NONE -> "No pattern";
        };
    }

    private static String margin(double scale) {
        return Math.abs(scale - 1) < 0.01
                ? ""
                : (scale > 1 ? ", plus " : ", less ") + Numbers.percent(Math.abs(scale - 1));
    }

    /** One blend hides a player who rightly believes one source here and another there. */
    private static String byRegion(Game game, List<Decision> decisions, double[][] followed) {
        Map<Integer, double[]> distances = new TreeMap<>();
        for (int place = 0; place < decisions.size(); place++) {
            double[] sums =
                    distances.computeIfAbsent(decisions.get(place).region(), region -> new double[followed.length]);
            for (int source = 0; source < sums.length; source++) {
                sums[source] += Math.abs(decisions.get(place).amount() - followed[source][place]);
            }
        }
        Map<Integer, List<String>> nearest = new TreeMap<>();
        distances.forEach((region, sums) -> {
            List<Integer> order = ranked(sums.length, source -> -sums[source]);
            if (order.size() > 1 && sums[order.get(0)] < (1 - CLEAR_LEAD) * sums[order.get(1)]) {
                nearest.computeIfAbsent(order.get(0), source -> new ArrayList<>())
                        .add(game.exercise().regionNames().get(region));
            }
        });
        return nearest.size() < 2 || distances.size() > 6
                ? ""
                : nearest.entrySet().stream()
                        .map(entry -> game.exercise().sourceNames().get(entry.getKey()) + " in "
                                + Words.list(entry.getValue()))
                        .collect(Collectors.joining(", and to ", " You kept nearest to ", "."));
    }

    private static double[] column(Game game, List<Decision> decisions, IntFunction<List<Double>> plan) {
        List<List<Double>> plans =
                IntStream.range(0, game.played()).mapToObj(plan).toList();
        return decisions.stream()
                .mapToDouble(decision -> plans.get(decision.event()).get(decision.region()))
                .toArray();
    }

    /** Counts the amounts that are the column's, or the column's rounded as a person would type them. */
    private static int matches(double[] amounts, double[] column) {
        return (int) IntStream.range(0, amounts.length)
                .filter(place -> Math.abs(amounts[place] - column[place])
                        < (amounts[place] == Math.rint(amounts[place]) ? 1 : amounts[place] >= 10 ? 0.1 : 0.011))
                .count();
    }

    /** Positions, from the largest value down. */
    private static List<Integer> ranked(int count, ToDoubleFunction<Integer> value) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(value).reversed())
                .toList();
    }
}
