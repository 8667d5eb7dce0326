package credence.teaching.game;

import credence.io.Samples;
import credence.scenario.Change;
import credence.scenario.Scenario;
import credence.scenario.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Every student has the built-in examples, which give away the answers to an exercise made from one. Internal. */
public final class SampleAnswers {
    /** The bounds of a new relative error, in percent of demand. */
    public static final int LOWEST = 60;

    public static final int HIGHEST = 140;

    private SampleAnswers() {}

    /** The name of the first example that has one of a simulation's true errors, or one recorded event's demands. */
    public static Optional<String> sampleThatShows(Scenario scenario) {
        return Samples.NAMES.stream()
                .map(Samples::load)
                .filter(sample -> sample.isRecorded() == scenario.isRecorded())
                .filter(sample ->
                        scenario.isRecorded() ? sharesDemands(scenario, sample) : sharesErrors(scenario, sample))
                .map(sample -> sample.labels().name())
                .findFirst();
    }

    /** Draws every relative error afresh, whatever it was. Noise, spread and the dates of changes stay. */
    public static Scenario withNewErrors(Scenario scenario, RandomGenerator random) {
        int regions = scenario.regions().size();
        return scenario.withSources(scenario.sources().stream()
                .map(source -> new Source(
                        source.name(),
                        errors(regions, random),
                        source.initialTrust(),
                        source.spread(),
                        source.noise(),
                        source.changes().stream()
                                .map(change -> new Change(change.event(), change.over(), errors(regions, random)))
                                .toList()))
                .toList());
    }

    private static List<Double> errors(int regions, RandomGenerator random) {
        return random.doubles(regions, LOWEST / 100.0, HIGHEST / 100.0).boxed().toList();
    }

    private static boolean sharesDemands(Scenario scenario, Scenario sample) {
        return sample.records().stream()
                .map(event -> event.actuals())
                .filter(demands -> Arrays.stream(demands).anyMatch(demand -> demand > 0))
                .anyMatch(demands ->
                        scenario.records().stream().anyMatch(event -> Arrays.equals(event.actuals(), demands)));
    }

    private static boolean sharesErrors(Scenario scenario, Scenario sample) {
        return scenario.sources().stream()
                .anyMatch(own -> sample.sources().stream()
                        .filter(known -> known.name().equals(own.name()))
                        .anyMatch(known -> IntStream.range(0, scenario.regions().size())
                                .anyMatch(region -> {
                                    int place = sample.regionNames()
                                            .indexOf(scenario.regions()
                                                    .get(region)
                                                    .name());
                                    return place >= 0
                                            && known.relativeError()
                                                    .get(place)
                                                    .equals(own.relativeError().get(region));
                                })));
    }
}
