package credence.bench;

import credence.forecast.Normal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Synthetic records tables of real sizes: regions of unequal size, and noisy, biased sources. */
final class Tables {
    static final int COUNTIES = 3143;

    /** Below the mean demand of a region, so that a budget of this much for each binds. */
    static final int BUDGET_A_REGION = 120;

    private static final int SOURCES = 8;

    private Tables() {}

    /** 100 events, with a mean and a deviation for each forecast. */
    static Path counties() {
        return write("counties.csv", COUNTIES, 100, new double[0]);
    }

    /** flusight.csv from the folder that -Ddata names, or else a table of its size: 85 events, 52 regions, 23 quantiles. */
    static Path influenza() {
        String data = System.getProperty("data", "");
        if (!data.isEmpty()) {
            return Path.of(data, "flusight.csv");
        }
        double[] levels = DoubleStream.concat(
                        DoubleStream.of(0.01, 0.025, 0.975, 0.99),
                        IntStream.range(1, 20).mapToDouble(twentieth -> twentieth / 20.0))
                .sorted()
                .toArray();
        return write("synthetic-influenza.csv", 52, 85, levels);
    }

    private static Path write(String name, int regions, int events, double[] levels) {
        SplittableRandom random = new SplittableRandom(1);
        double[] size = DoubleStream.generate(() -> Math.exp(4.5 + 0.8 * random.nextGaussian()))
                .limit(regions)
                .toArray();
        double[] bias = random.doubles(SOURCES, 0.8, 1.2).toArray();
        double[] scores = DoubleStream.of(levels).map(Normal::score).toArray();
        Path file = Build.FOLDER.resolve(name);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("event,region,source,actual," + columns(levels) + "\n");
            for (int event = 1; event <= events; event++) {
                for (int region = 0; region < regions; region++) {
                    long actual = Math.round(size[region] * Math.exp(0.2 * random.nextGaussian()));
                    for (int source = 0; source < SOURCES; source++) {
                        double mean = actual * bias[source] * Math.exp(0.1 * random.nextGaussian());
                        out.write(event + ",Region " + (region + 1) + ",Source " + (source + 1) + "," + actual + ","
                                + cells(mean, scores) + "\n");
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file;
    }

    private static String columns(double[] levels) {
        return levels.length == 0
                ? "mean,sd"
                : DoubleStream.of(levels).mapToObj(level -> "q" + level).collect(Collectors.joining(","));
    }

    private static String cells(double mean, double[] scores) {
        return scores.length == 0
                ? tenths(mean) + "," + tenths(0.1 * mean)
                : DoubleStream.of(scores)
                        .mapToObj(score -> tenths(mean * Math.exp(0.1 * score)))
                        .collect(Collectors.joining(","));
    }

    private static String tenths(double value) {
        return Double.toString(Math.rint(10 * value) / 10);
    }
}
