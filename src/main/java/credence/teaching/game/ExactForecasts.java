package credence.teaching.game;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Source;
import credence.scenario.Words;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A forecast that is a fixed multiple of demand gives every demand away once one has been seen. Internal. */
public final class ExactForecasts {
    /** The least noise of a simulated source in a game. */
    public static final double LEAST_NOISE = 0.05;

    /** Recorded forecasts whose ratios to demand differ by less than this share are exact but for rounding. */
    private static final double ROUNDING = 0.02;

    private static final int FEWEST_EVENTS = 5;

    private ExactForecasts() {}

    /** What a teacher should know of this before setting the scenario. */
    public static Optional<String> caution(Scenario scenario) {
        List<String> exact = IntStream.range(0, scenario.sources().size())
                .filter(source -> scenario.isRecorded()
                        ? IntStream.range(0, scenario.regions().size())
                                .anyMatch(region -> isExact(scenario, region, source))
                        : scenario.sources().get(source).noise() < LEAST_NOISE)
                .mapToObj(scenario.sourceNames()::get)
                .toList();
        if (exact.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                scenario.isRecorded()
                        ? "The forecasts of " + Words.list(exact)
                                + " are a fixed multiple of demand in some region, so one event gives the rest away. Use other records, or a simulation."
                        : "The exercise gives " + Words.list(exact) + " a noise of " + Numbers.percent(LEAST_NOISE)
                                + ", since forecasts with less give the demands away.");
    }

    /** Records cannot be given noise, and stay as they are. */
    static Scenario withNoise(Scenario scenario) {
        return scenario.isRecorded()
                ? scenario
                : scenario.withSources(scenario.sources().stream()
                        .map(source -> new Source(
                                source.name(),
                                source.relativeError(),
                                source.initialTrust(),
                                source.spread(),
                                Math.max(LEAST_NOISE, source.noise()),
                                source.changes()))
                        .toList());
    }

    private static boolean isExact(Scenario scenario, int region, int source) {
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (Event event : scenario.records()) {
            Forecast forecast = event.forecast(region, source);
            if (forecast != null && event.actual(region) > 0) {
                ratios.accept(forecast.median() / event.actual(region));
            }
        }
        return ratios.getCount() >= FEWEST_EVENTS && ratios.getMax() < (1 + ROUNDING) * ratios.getMin();
    }
}
