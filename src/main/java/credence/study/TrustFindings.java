package credence.study;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.trust.Settled;
import credence.trust.Trust;
import credence.trust.TrustRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whom to believe and why, and whether trust has settled, in sentences. Internal. */
public final class TrustFindings {
    /** A source leads a region when its trust is this many times the next one's. */
    public static final double CLEAR_LEAD = 1.1;

    /** A source that is mostly absent keeps trust that it has not earned, so it is not recommended. */
    private static final double LEAST_COVERAGE = 0.5;

    private static final double NOTICEABLE_BIAS = 0.05;
    private static final double NOTICEABLE_DRIFT = 0.02;
    private static final int MOST_NAMED_REGIONS = 4;
    private static final int MOST_NAMED_SOURCES = 3;

    private TrustFindings() {}

    /** The source with the most trust, region by region. Empty with one source, or before the first outcome. */
    public static String whomToBelieve(Result result, Trust trust) {
        Scenario scenario = result.scenario();
        if (scenario.sources().size() == 1 || result.steps().stream().noneMatch(Step::isScored)) {
            return "";
        }
        Map<Integer, List<String>> led = new TreeMap<>();
        for (int region = 0; region < trust.regions(); region++) {
            String name = scenario.regions().get(region).name();
            leader(result, trust, region)
                    .ifPresent(source -> led.computeIfAbsent(source, key -> new ArrayList<>())
                            .add(name));
        }
        if (led.isEmpty()) {
            return "No source has clearly more trust than the others.";
        }
        List<String> parts = new ArrayList<>();
        led.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_NAMED_SOURCES)
                .forEach(entry ->
                        parts.add(scenario.sources().get(entry.getKey()).name()
                                + (parts.isEmpty() ? " most" : "")
                                + where(entry.getValue(), trust.regions(), parts.isEmpty())));
        int last = parts.size() - 1;
        boolean corrected = scenario.method().rule().correctsForecasts()
                && led.keySet().stream().anyMatch(source -> isBiased(result, source));
        return (corrected ? "With biases corrected, believe " : "Believe ") + String.join(", ", parts.subList(0, last))
                + (last > 0 ? ", and " : "") + parts.get(last) + ".";
    }

    /** What earns trust under the rule in use, and the record of the two most trusted sources. */
    public static String why(Result result, Trust trust) {
        Scenario scenario = result.scenario();
        List<Accuracy> record = result.trackRecord().overall();
        String records = IntStream.range(0, trust.sources())
                .boxed()
                .filter(source -> record.get(source).coverage() >= LEAST_COVERAGE
                        && Double.isFinite(record.get(source).error()))
                .sorted(Comparator.comparingDouble(source -> -trust.mean(source)))
                .limit(2)
                .map(source -> " " + scenario.sources().get(source).name() + " has "
                        + Numbers.percent(trust.mean(source)) + " of it" + (trust.regions() > 1 ? " on average" : "")
                        + missing(record.get(source), scenario.method().rule().correctsForecasts()))
                .collect(Collectors.joining());
        return switch (scenario.method().rule()) {
                    case CALIBRATED -> "Trust goes to those that have missed least, once a steady bias is taken out.";
                    case ACCURACY -> "Trust goes to the most accurate blend, where one error can cancel another.";
                    case ADAPTIVE -> "Trust goes to the cheapest blend, where one error can cancel another.";
                    case PAPER ->
                        "The paper's rule seeks a cheaper blend, where one error can cancel another, and may miss it.";
                }
                + records
                + bestAlone(result, trust);
    }

    /** The source to believe in a blend need not be the best one alone, which reads as a contradiction unless it is said. */
    private static String bestAlone(Result result, Trust trust) {
        int mostTrusted = IntStream.range(0, trust.sources())
                .boxed()
                .max(Comparator.comparingDouble(trust::mean))
                .orElseThrow();
        return result.best(Approach.Kind.SOURCE_DRO)
                .map(standing -> standing.approach().source())
                .filter(source -> trust.mean(mostTrusted) > CLEAR_LEAD * trust.mean(source))
                .map(source -> " The best single source, "
                        + result.scenario().sources().get(source).name()
                        + ", is the one whose forecasts lost least alone and uncorrected, over the whole comparison.")
                .orElse("");
    }

    /** Under a rule that corrects bias, a larger miss can go with more trust, so the bias is named beside it. */
    private static String missing(Accuracy record, boolean corrected) {
        String miss = "misses by " + Numbers.percent(record.error()) + " of demand";
        return corrected && Math.abs(record.bias()) > NOTICEABLE_BIAS
                ? "; it runs " + Numbers.relativeError(1 + record.bias()) + ", and " + miss
                        + " before that is corrected."
                : ", and " + miss + ".";
    }

    static String settling(Result result) {
        List<Settled> settled =
                result.settled().stream().flatMap(Optional::stream).toList();
        int regions = result.settled().size();
        if (result.scenario().sources().size() == 1) {
            return "The one source has all the trust.";
        }
        if (settled.isEmpty()) {
            long outcomes = result.steps().stream().filter(Step::isScored).count();
            return "Trust has not settled after " + Numbers.count(outcomes, "event")
                    + (outcomes < result.steps().size() ? " with an outcome." : ".");
        }
        int last = settled.stream().mapToInt(Settled::from).max().orElseThrow();
        if (settled.size() == regions) {
            return "Trust settled " + (regions == 1 ? "" : "in every region ") + "by event " + last + ".";
        }
        List<String> moving = IntStream.range(0, regions)
                .filter(region -> result.settled().get(region).isEmpty())
                .mapToObj(result.scenario().regionNames()::get)
                .toList();
        return "Trust settled in " + settled.size() + " of " + regions + " regions, by event " + last
                + (moving.size() > 3 ? "." : "; it has not in " + Words.list(moving) + ".");
    }

    /** Says so where the paper's rule has taken trust further from the ideal than it began. */
    static Optional<String> movedAway(Scenario scenario, List<Step> steps) {
        if (scenario.method().rule() != TrustRule.PAPER || steps.size() < Math.max(1, scenario.learningEvents())) {
            return Optional.empty();
        }
        Trust first = steps.get(0).trust();
        Trust last = steps.get(steps.size() - 1).trust();
        List<String> regions = IntStream.range(0, first.regions())
                .filter(region -> {
                    double ideal = IdealTrust.of(scenario, steps.size(), region, 0);
                    return Math.abs(last.in(region, 0) - ideal)
                            > Math.abs(first.in(region, 0) - ideal) + NOTICEABLE_DRIFT;
                })
                .mapToObj(scenario.regionNames()::get)
                .toList();
        return regions.isEmpty()
                ? Optional.empty()
                : Optional.of("Trust moved away from the ideal in " + Words.list(regions)
                        + ". The paper's rule rescales trust after each step, which can outweigh the step itself."
                        + " Start nearer the ideal, or use another rule.");
    }

    private static boolean isBiased(Result result, int source) {
        return result.trackRecord().byRegion().stream()
                .anyMatch(record -> Math.abs(record.get(source).bias()) > NOTICEABLE_BIAS);
    }

    private static Optional<Integer> leader(Result result, Trust trust, int region) {
        List<Accuracy> record = result.trackRecord().byRegion().get(region);
        List<Integer> ranked = IntStream.range(0, trust.sources())
                .boxed()
                .filter(source -> record.get(source).coverage() >= LEAST_COVERAGE)
                .sorted(Comparator.comparingDouble(source -> -trust.in(region, source)))
                .toList();
        double next = ranked.size() > 1 ? trust.in(region, ranked.get(1)) : 0;
        return ranked.stream()
                .limit(1)
                .filter(source -> trust.in(region, source) > CLEAR_LEAD * next)
                .findFirst();
    }

    private static String where(List<String> led, int regions, boolean first) {
        if (led.size() == regions) {
            return regions == 1 ? "" : " in every region";
        }
        return " in "
                + (regions <= MOST_NAMED_REGIONS
                        ? Words.list(led)
                        : Numbers.fixed(led.size(), 0) + (first ? " of " + Numbers.count(regions, "region") : ""));
    }
}
