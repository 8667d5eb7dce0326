package credence.io.records.header;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a few words say that a number is: a mean, a spread, an end of a range, a quantile or an outcome. Internal.
 *
 * @param isAssumed whether it is the end of a range whose width is not stated
 */
public record Statistic(Role role, boolean isAssumed) {
    /** What a range holds unless it says otherwise, as when one is typed under Plan. */
    public static final double USUAL_RANGE = 0.8;

    private static final double CONFIDENCE_INTERVAL = 0.95;
    private static final Set<String> MEANS = Set.of(
            "mean",
            "forecast",
            "point",
            "estimate",
            "prediction",
            "predicted",
            "pred",
            "yhat",
            "fcst",
            "central",
            "mid",
            "value",
            "best",
            "likely",
            "pronostico",
            "prevision",
            "prognose");
    private static final Set<String> INTERVALS = Set.of("ci", "conf", "confidence", "lci", "uci", "lcl", "ucl");
    private static final Set<String> FILLERS =
            Set.of("ci", "conf", "confidence", "pi", "interval", "bound", "limit", "range", "bounds");
    private static final Pattern SPREAD = Pattern.compile(
            "s ?[de]|std|stdev|stddev|stderr|sigma|σ|spread|uncertainty|±|\\+/?-|(?:std?|standard) (?:dev|deviation|err|error)");
    private static final Pattern RANGE = Pattern.compile(
            "(?:quantile )?(?:([\\d.]+) (?:% )?)?(?:(lo|low|lower|lwr|min|minimum|lb|lci|lcl|inferior|untergrenze)|superior|obergrenze|hi|high|upper|upr|max|maximum|ub|uci|ucl)(?: ([\\d.]+)(?: %)?)?");
    private static final Pattern QUANTILE = Pattern.compile(
            "(?:q|p|quantile|percentile|pct) (?:0 )?[\\d.]+|[\\d.]+ (?:(?:st|nd|rd|th) )?(?:%|percentile|pct)(?: quantile)?|0\\.\\d+");
    private static final Pattern OUTCOME = Pattern.compile("actuals?|observed|obs|outcome|truth");

    /** The statistic of each phrase that names one. They are judged together, since q10 may be a level or a number. */
    public static Map<String, Statistic> of(Collection<String> phrases) {
        Map<String, Statistic> found = new HashMap<>();
        List<String> quantiles = new ArrayList<>();
        List<String> levels = new ArrayList<>();
        Map<String, Double> lowEnds = new HashMap<>();
        Map<String, Double> highEnds = new HashMap<>();
        for (String phrase : new LinkedHashSet<>(phrases)) {
            List<String> words = Headers.wordsOf(phrase);
            String rest = words.stream()
                    .filter(word -> !MEANS.contains(word) && !FILLERS.contains(word))
                    .collect(Collectors.joining(" "))
                    .replace(',', '.');
            if (QUANTILE.matcher(rest).matches()) {
                quantiles.add(phrase);
                levels.add(rest.replace(" 0 ", "0.").replace(" ", ""));
            } else {
                named(words, rest).ifPresent(statistic -> found.put(phrase, statistic));
                Matcher end = RANGE.matcher(rest);
                if (end.matches() && end.group(3) != null) {
                    double number = Double.parseDouble(end.group(3));
                    (end.group(2) == null ? highEnds : lowEnds).put(phrase, number < 1 ? number : number / 100);
                }
            }
        }
        // Beside "upper 95", "lower 5" gives a level and not the range's width.
        lowEnds.forEach((low, level) -> highEnds.forEach((high, other) -> {
            if (Math.abs(level + other - 1) < 1e-9
                    && level < other
                    && Role.isLevel(level)
                    && !lowEnds.containsValue(other)) {
                found.put(low, stated(Role.quantile(level)));
                found.put(high, stated(Role.quantile(other)));
            }
        }));
        QuantileHeaders.levels(levels)
                .forEach((place, level) -> found.put(quantiles.get(place), stated(Role.quantile(level))));
        return found;
    }

    public static Statistic stated(Role role) {
        return new Statistic(role, false);
    }

    /** The quantile at one end of a range that holds this share of the chance. */
    public static Role end(double share, boolean lower) {
        return Role.quantile(lower ? (1 - share) / 2 : (1 + share) / 2);
    }

    private static Optional<Statistic> named(List<String> words, String rest) {
        Matcher range = RANGE.matcher(rest);
        if (range.matches()) {
            return range(range, Collections.disjoint(words, INTERVALS) ? USUAL_RANGE : CONFIDENCE_INTERVAL);
        }
        Role role = null;
        if (rest.isEmpty() && !Collections.disjoint(words, MEANS)) {
            role = Role.of(Kind.FORECAST);
        } else if (rest.equals("median")) {
            role = Role.quantile(0.5);
        } else if (rest.equals("sent")) {
            role = Role.of(Kind.SENT);
        } else if (SPREAD.matcher(rest).matches()) {
            role = Role.of(Kind.SD);
        } else if (OUTCOME.matcher(rest).matches()) {
            role = Role.of(Kind.ACTUAL);
        }
        return Optional.ofNullable(role).map(Statistic::stated);
    }

    private static Optional<Statistic> range(Matcher range, double usual) {
        boolean lower = range.group(2) != null;
        String stated = range.group(range.group(1) == null ? 3 : 1);
        if (stated == null) {
            return Optional.of(new Statistic(end(usual, lower), true));
        }
        double number = Double.parseDouble(stated);
        double share = number < 1 ? number : number / 100;
        return share >= 0.2 && share <= 0.999 && (range.group(1) == null || range.group(3) == null)
                ? Optional.of(stated(end(share, lower)))
                : Optional.empty();
    }
}
