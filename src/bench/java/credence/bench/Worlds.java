package credence.bench;

import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Source;
import credence.scenario.World;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Simulated scenarios of any size. */
public final class Worlds {
    private Worlds() {}

    /** Noisy, biased sources under the default method, with a budget that often binds. */
    public static Scenario of(int regions, int sources, int events) {
        SplittableRandom random = new SplittableRandom(1);
        return new Scenario(
                Labels.named("Benchmark"),
                150.0 * regions,
                IntStream.rangeClosed(1, regions)
                        .mapToObj(region ->
                                new Region("Region " + region, 5000, 1000, 100, 200, 0, Double.POSITIVE_INFINITY))
                        .toList(),
                IntStream.rangeClosed(1, sources)
                        .mapToObj(source -> new Source(
                                "Source " + source,
                                random.doubles(regions, 0.6, 1.4).boxed().toList(),
                                Collections.nCopies(regions, 1.0 / sources),
                                0.05,
                                0.05,
                                List.of()))
                        .toList(),
                new World(events, 0, 0, 1),
                Method.of(Input::standard),
                null,
                List.of());
    }
}
