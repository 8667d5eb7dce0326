package credence.ui.control;

import credence.allocation.AmbiguityKind;
import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The stretch of an input's domain that is worth exploring with a slider, and its step. Typing can go further. */
record SliderRange(double least, double most, double step) {
    private static final int STEPS = 100;

    /** The size that is assumed while a plan has no event to go by. */
    private static final double TYPICAL_EVENT = 250;

    static Optional<SliderRange> of(Input input, Scenario scenario) {
        return Optional.ofNullable(
                switch (input) {
                    case BUDGET -> upTo(2 * peakDemand(scenario));
                    case STOCK -> upTo(Setting.of(Input.SEASON_EVENTS).read(scenario) * peakDemand(scenario));
                    case RADIUS ->
                        upTo(
                                scenario.method().ambiguity() == AmbiguityKind.WASSERSTEIN
                                        ? peakDemand(scenario) / 10
                                        : 10 * scenario.method().ambiguity().usualRadius());
                    case RELATIVE_ERROR -> new SliderRange(0, 2, 0.01);
                    case INITIAL_TRUST, SEVERITY -> new SliderRange(0, 1, 0.01);
                    case SPREAD, NOISE -> new SliderRange(0, 0.5, 0.005);
                    case EVENTS -> new SliderRange(1, 200, 1);
                    case SEASON_EVENTS -> new SliderRange(1, 52, 1);
                    default -> null;
                });
    }

    double snap(double value) {
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(Math.round(value / step)))
                .doubleValue();
    }

    private static SliderRange upTo(double wanted) {
        double most = new BigDecimal(Math.min(Limits.MAGNITUDE, Math.max(1, wanted)))
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
        return new SliderRange(0, most, Math.pow(10, Math.floor(Math.log10(most / STEPS))));
    }

    private static double peakDemand(Scenario scenario) {
        if (!scenario.isRecorded()) {
            return scenario.regions().stream().mapToDouble(Region::demandTo).sum()
                    * (1 + scenario.world().severity());
        }
        return scenario.records().stream().mapToDouble(SliderRange::size).max().orElse(TYPICAL_EVENT) * 0.6;
    }

    /** An event's total demand, or where that is not known what the sources expect. */
    private static double size(Event event) {
        return IntStream.range(0, event.regions())
                .mapToDouble(region ->
                        Double.isNaN(event.actual(region)) ? 2 * middleForecast(event, region) : event.actual(region))
                .sum();
    }

    /** The lower median of the sources, so that one typing slip does not stretch the slider. */
    private static double middleForecast(Event event, int region) {
        double[] medians = Arrays.stream(event.forecasts(region))
                .filter(Objects::nonNull)
                .mapToDouble(Forecast::median)
                .sorted()
                .toArray();
        return medians.length == 0 ? 0 : medians[(medians.length - 1) / 2];
    }
}
