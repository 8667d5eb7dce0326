package credence.study;

import credence.scenario.Method;
import credence.trust.Settled;
import credence.trust.Trust;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/** Finds where each region's trust settled. It stands still while there is nothing to learn from, so those events do not count. */
final class Settling {
    private static final double LARGEST_LAST_MOVE = 0.1;

    private static final int REGIONS_A_PART = 16;

    private Settling() {}

    /** @param latest the trust after the last step */
    static List<Optional<Settled>> byRegion(Method method, List<Step> steps, Trust latest, Executor executor) {
        int regions = latest.regions();
        List<Optional<Settled>> all = new ArrayList<>(regions);
        Parallel.stream(
                (regions + REGIONS_A_PART - 1) / REGIONS_A_PART,
                regions > REGIONS_A_PART ? executor : Runnable::run,
                Progress.NONE,
                (part, progress) -> IntStream.range(
                                part * REGIONS_A_PART, Math.min(regions, (part + 1) * REGIONS_A_PART))
                        .mapToObj(region -> in(region, method, steps)
                                .filter(found -> method.rule().averagesSettledTrust() || holds(found, latest, region)))
                        .toList(),
                all::addAll);
        return all;
    }

    private static Optional<Settled> in(int region, Method method, List<Step> steps) {
        int[] scored = IntStream.range(0, steps.size())
                .filter(event -> !Double.isNaN(steps.get(event).actual().in(region)
                        + steps.get(event).plan().amount(region)))
                .toArray();
        int[] counted = Arrays.stream(scored)
                .filter(event -> event >= scored[0] + method.delay())
                .toArray();
        List<Trust> path = Arrays.stream(counted)
                .mapToObj(event -> steps.get(event).trust())
                .toList();
        return Settled.find(method.rule(), path, region)
                .map(found -> new Settled(counted[found.from() - 1] + 1, found.low(), found.high(), found.mean()));
    }

    /** The last outcome moves trust once more, after every plan of the stretch. */
    private static boolean holds(Settled stretch, Trust latest, int region) {
        return IntStream.range(0, latest.sources())
                .allMatch(source -> Math.max(
                                stretch.high().get(source) - latest.in(region, source),
                                latest.in(region, source) - stretch.low().get(source))
                        <= LARGEST_LAST_MOVE);
    }
}
