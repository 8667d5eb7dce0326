package credence.bench;

import credence.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code plan} with stock at nearly the most places that it takes, as a whole process. Every place has some to send. */
final class StockPlanSpeed {
    private static final int REGIONS = 1980;
    private static final int DEPOTS = 10;
    private static final int SOURCES = 3;
    private static final double TARGET = 0.2;

    private StockPlanSpeed() {}

    static void report() {
        for (int past : new int[] {4, 0}) {
            Path plan = write(past);
            double release = run(Build.RELEASE, plan);
            double current = run(Build.CURRENT, plan);
            Readings.print(
                    current / release <= TARGET,
                    "A plan with stock at 1,990 places and %d past events: %.2f of the release's time (target 0.2); %.1f s against %.1f s",
                    past,
                    current / release,
                    current,
                    release);
        }
    }

    private static double run(Build build, Path plan) {
        ProcessBuilder command = Child.java(build, List.of(), Main.class, "plan", plan.toString());
        return Readings.seconds(() -> Child.output(command));
    }

    /** In format 2, which both versions read. The stock is about nine tenths of an event's demand. */
    private static Path write(int past) {
        Random random = new Random(1);
        double[] sizes = random.doubles(REGIONS, 50, 250).toArray();
        String json = """
                {"format": 2, "regions": [%s], "depots": [%s], "sources": [%s],
                 "moving": {"perUnit": 20, "perKm": 2}, "records": [%s]}
                """.formatted(
                        list(REGIONS, region -> place("Region " + region, 1 + random.nextInt(180), random)),
                        list(DEPOTS, depot -> place("Depot " + depot, 9000, random)),
                        list(SOURCES, source -> "{\"name\": \"Source " + source + "\"}"),
                        list(past + 1, event -> event(event, event < past, sizes, random)));
        try {
            return Files.writeString(Child.scratch().resolve("plan.json"), json);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String place(String name, int onHand, Random random) {
        return String.format(
                Locale.ROOT,
                "{\"name\": \"%s\", \"onHand\": %d, \"lat\": %.3f, \"lon\": %.3f}",
                name,
                onHand,
                random.nextDouble(30, 42),
                random.nextDouble(-105, -85));
    }

    private static String event(int index, boolean closed, double[] sizes, Random random) {
        long[] demand = IntStream.range(0, REGIONS)
                .mapToLong(region -> Math.round(sizes[region] * random.nextDouble(0.7, 1.3)))
                .toArray();
        IntFunction<String> forecasts = region -> list(
                SOURCES,
                source -> "[" + Math.round(demand[region] * random.nextDouble(0.75, 1.25)) + ", " + demand[region] / 7
                        + "]");
        return "{\"name\": \"Week " + (index + 1) + "\", \"actual\": ["
                + list(REGIONS, region -> closed ? Long.toString(demand[region]) : "null") + "], \"forecasts\": ["
                + list(REGIONS, region -> "[" + forecasts.apply(region) + "]") + "]}";
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }
}
