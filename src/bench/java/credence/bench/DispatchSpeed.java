package credence.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credence.allocation.BestPrice;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Position;
import credence.scenario.Route;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One solve with stock, three depots and 200 samples: from unsorted samples and positions to the moves and their cost. */
final class DispatchSpeed {
    private static final int PROBLEMS = 16;
    private static final int PROBLEMS_ON_HIGHS = 3;
    private static final double SECONDS = 3;
    private static final List<String> DEPOTS = List.of("Depot 1", "Depot 2", "Depot 3");
    private static final Moving MOVING = new Moving(50, 2, Double.POSITIVE_INFINITY);

    /** The first needs one transport price, and the others a search for it. */
    private enum Kind {
        STANDARD("radius 0.01", 1, 0.01),
        CAPPED("caps and radius 250", 1, 250),
        SMOOTH("order 2 and radius 60", 2, 60);

        private final String label;
        private final int order;
        private final double radius;

        Kind(String label, int order, double radius) {
            this.label = label;
            this.order = order;
            this.radius = radius;
        }
    }

    private final Kind kind;
    private final List<Terms> regions = new ArrayList<>();
    private final List<double[]> samples = new ArrayList<>();
    private final Logistics logistics;

    private DispatchSpeed(Kind kind, int count, long seed) {
        this.kind = kind;
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, Double> onHand = new HashMap<>();
        for (int region = 0; region < count; region++) {
            double mean = random.nextDouble(20, 200);
            double cap = kind == Kind.CAPPED ? 2.5 * mean : Double.POSITIVE_INFINITY;
            Terms terms = new Terms(
                    "Region " + region,
                    500 * random.nextInt(4, 17),
                    1000,
                    0,
                    cap,
                    region % 4 == 0 ? Math.rint(mean / 2) : 0,
                    Double.POSITIVE_INFINITY);
            regions.add(terms);
            samples.add(DoubleStream.generate(() -> terms.clip(random.nextGaussian(mean, 0.3 * mean)))
                    .limit(200)
                    .toArray());
            onHand.put(terms.name(), Math.rint(mean * random.nextDouble(0, 1.6)));
        }
        DEPOTS.forEach(depot -> onHand.put(depot, 8.0 * count));
        Map<String, Position> positions = new HashMap<>();
        onHand.keySet().stream()
                .sorted()
                .forEach(place ->
                        positions.put(place, new Position(random.nextDouble(44, 50), random.nextDouble(5, 15))));
        List<Route> closed = IntStream.range(0, count / 5)
                .mapToObj(region ->
                        new Route(DEPOTS.get(region % 3), regions.get(region).name(), Route.CLOSED))
                .toList();
        logistics = new Logistics(DEPOTS, onHand, positions, MOVING, closed);
    }

    static void report() {
        for (int count : List.of(52, 200)) {
            for (Kind kind : Kind.values()) {
                List<DispatchSpeed> cases = IntStream.range(0, PROBLEMS)
                        .mapToObj(seed -> new DispatchSpeed(kind, count, seed))
                        .toList();
                seconds(cases); // For the compiler.
                double flow = seconds(cases);
                List<DispatchSpeed> few = cases.subList(0, PROBLEMS_ON_HIGHS);
                double highs = Highs.seconds(
                        "dispatch.py",
                        few.stream().map(DispatchSpeed::problem).toList(),
                        few.stream().map(DispatchSpeed::describe).toList());
                int target = count == 52 ? 200 : 500;
                Readings.print(
                        highs / flow >= target,
                        "Moves among %d regions, %s: %,.0f times faster than HiGHS (target %d); %.2f ms, %.2f s",
                        count,
                        kind.label,
                        highs / flow,
                        target,
                        flow * 1e3,
                        highs);
            }
        }
    }

    /** The mean processor time of a solve. */
    private static double seconds(List<DispatchSpeed> cases) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        int solved = 0;
        while (clock.getCurrentThreadCpuTime() - start < SECONDS * 1e9) {
            for (DispatchSpeed each : cases) {
                solved += Solver.exact().solve(each.problem()).objective() > 0 ? 1 : 0;
            }
        }
        return (clock.getCurrentThreadCpuTime() - start) / 1e9 / solved;
    }

    private Problem problem() {
        return new Problem(
                IntStream.range(0, regions.size())
                        .mapToObj(region -> Need.of(regions.get(region), samples.get(region)))
                        .toList(),
                Double.POSITIVE_INFINITY,
                kind.radius,
                kind.order,
                false,
                logistics.stock(regions.stream().map(Terms::name).toList()));
    }

    private JsonNode describe() {
        ObjectNode json = new ObjectMapper()
                .createObjectNode()
                .put("radius", kind.radius)
                .put("order", kind.order)
                .put("price", BestPrice.of(problem()));
        json.putObject("moving").put("perUnit", MOVING.perUnit()).put("perKm", MOVING.perKm());
        for (int region = 0; region < regions.size(); region++) {
            Terms terms = regions.get(region);
            ObjectNode place = place(json, "regions", terms.name())
                    .put("unmetCost", terms.unmetCost())
                    .put("surplusCost", terms.surplusCost())
                    .put("atLeast", terms.atLeast())
                    .putPOJO("samples", samples.get(region));
            if (kind == Kind.CAPPED) {
                place.put("maxDemand", terms.maxDemand());
            }
        }
        DEPOTS.forEach(depot -> place(json, "depots", depot));
        logistics
                .routes()
                .forEach(route -> json.withArray("routes")
                        .addObject()
                        .put("from", route.from())
                        .put("to", route.to())
                        .put("closed", true));
        return json;
    }

    private ObjectNode place(ObjectNode json, String list, String name) {
        Position position = Objects.requireNonNull(logistics.positions().get(name));
        return json.withArray(list)
                .addObject()
                .put("name", name)
                .put("onHand", logistics.onHand().get(name))
                .put("lat", position.lat())
                .put("lon", position.lon());
    }
}
