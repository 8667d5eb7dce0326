package credence.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credence.cli.Main;
import credence.scenario.items.Item;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;

/** {@code solve} on 20 regions, 3 items, 3 depots and 200 samples as a whole process, and HiGHS with ten times as long. */
final class SupplySpeed {
    private static final int PROBLEMS = 6;
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<Item> ITEMS = List.of(
            new Item("Water", "", 3, 12, 1, 4, 0, NONE),
            new Item("Cots", "", 0.6, 200, 20, 9, 0, NONE),
            new Item("Generators", "", 0.01, 6000, 600, 110, 0, NONE));

    private SupplySpeed() {}

    static void report() {
        try {
            for (int seed = 0; seed < PROBLEMS; seed++) {
                report(seed);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void report(int seed) throws IOException {
        File file = Child.scratch().resolve("problem.json").toFile();
        JSON.writeValue(file, problem(new SplittableRandom(seed), seed % 2 == 0 ? 1500 : 6000));
        long start = System.nanoTime();
        String printed = Child.output(Child.java(List.of(), Main.class, "solve", file.toString(), "--json"));
        double seconds = (System.nanoTime() - start) / 1e9;
        JsonNode answer = JSON.readTree(printed);
        double cost = answer.path("objective").doubleValue();
        double highs = Double.parseDouble(Child.output(new ProcessBuilder(
                System.getenv().getOrDefault("PYTHON", "python3"),
                "src/bench/python/supplies.py",
                file.toString(),
                Double.toString(10 * seconds))));
        Readings.print(
                cost <= 1.01 * highs && seconds <= 20,
                "Items on trucks, problem %d: %.4f of HiGHS's cost in ten times as long (target 1.01); %.2f s, %.2f%% above the bound",
                seed,
                cost / highs,
                seconds,
                100 * (1 - answer.path("bound").doubleValue() / cost));
    }

    private static JsonNode problem(SplittableRandom random, double capacity) {
        ObjectNode problem = JSON.createObjectNode().put("radius", 0);
        problem.putObject("vehicle")
                .put("capacity", capacity)
                .put("perTrip", 200)
                .put("perKm", 2);
        ITEMS.forEach(item -> problem.withArray("items")
                .addObject()
                .put("name", item.name())
                .put("perNeed", item.perNeed())
                .put("unmetCost", item.unmetCost())
                .put("surplusCost", item.surplusCost())
                .put("weight", item.weight()));
        double people = 0;
        for (int region = 0; region < 20; region++) {
            double mean = random.nextDouble(50, 900);
            people += mean;
            ArrayNode samples = place(problem, "regions", region % 3 == 0 ? mean : 0, random)
                    .putArray("samples");
            for (int sample = 0; sample < 200; sample++) {
                samples.add(Math.max(0, Math.rint(random.nextGaussian(mean, mean * (region % 2 == 0 ? 0.1 : 0.4)))));
            }
        }
        double weight = people
                * ITEMS.stream()
                        .mapToDouble(item -> item.perNeed() * item.weight())
                        .sum();
        for (int depot = 0; depot < 3; depot++) {
            place(problem, "depots", people / 3, random)
                    .put("trips", Math.ceil(weight / capacity / 3 * random.nextDouble(0.5, 2)));
        }
        return problem;
    }

    /** With stock for about this many people. */
    private static ObjectNode place(ObjectNode problem, String list, double people, SplittableRandom random) {
        ArrayNode places = problem.withArray(list);
        ObjectNode place = places.addObject()
                .put("name", list + " " + places.size())
                .put("lat", random.nextDouble(44, 47))
                .put("lon", random.nextDouble(8, 12));
        ObjectNode onHand = place.putObject("onHand");
        ITEMS.forEach(item -> onHand.put(item.name(), Math.rint(item.perNeed() * people * random.nextDouble(0.3, 2))));
        return place;
    }
}
