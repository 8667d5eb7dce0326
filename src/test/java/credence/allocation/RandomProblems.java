package credence.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small problems with many ties, closed routes and bounds. */
final class RandomProblems {
    static final double NONE = Double.POSITIVE_INFINITY;

    private final Random random;

    RandomProblems(long seed) {
        random = new Random(seed);
    }

    /** @param size the largest sample */
    List<Need> needs(int most, int size, boolean bounded) {
        boolean sameCosts = random.nextInt(3) == 0;
        int samples = (int) pick(1, 2, 3, 6);
        double grain = pick(1, 1, 0.37);
        List<Need> needs = new ArrayList<>();
        for (int region = random.nextInt(most); region >= 0; region--) {
            double[] demands = random.ints(samples, 0, size + 1)
                    .mapToDouble(value -> value * grain)
                    .toArray();
            double top = Arrays.stream(demands).max().orElseThrow();
            double least = bounded ? Math.rint(size * pick(0, 0, 0, 0.2, 0.7)) : 0;
            needs.add(Need.of(
                    new Terms(
                            "Region " + region,
                            sameCosts ? 5 : 1 + random.nextInt(9),
                            sameCosts ? 1 : random.nextInt(7),
                            0,
                            top + pick(0, 1, 4, NONE),
                            least,
                            bounded ? least + Math.rint(size * pick(0, 0.5, NONE, NONE, NONE)) : NONE),
                    demands));
        }
        return needs;
    }

    /** At these regions and up to two depots. */
    Inventory stock(List<Need> needs, int size) {
        List<String> names =
                new ArrayList<>(needs.stream().map(need -> need.terms().name()).toList());
        IntStream.range(0, random.nextInt(3)).forEach(depot -> names.add("Depot " + depot));
        double dearest = pick(0, 1, 3, 9);
        double closed = pick(0, 0.2, 0.6);
        boolean round = random.nextBoolean();
        double[][] costs = new double[names.size()][names.size()];
        for (int from = 0; from < costs.length; from++) {
            Arrays.setAll(
                    costs[from],
                    to -> random.nextDouble() < closed
                            ? NONE
                            : dearest * (round ? random.nextInt(2) : random.nextDouble()));
            costs[from][from] = 0;
        }
        return new Inventory(
                new Network(names, from -> costs[from]),
                names.stream()
                        .mapToDouble(name -> random.nextInt(size + 1) * pick(0, 1, 1, 2))
                        .toArray());
    }

    double pick(double... values) {
        return values[random.nextInt(values.length)];
    }
}
