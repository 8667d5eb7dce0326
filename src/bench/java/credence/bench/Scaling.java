package credence.bench;

import credence.scenario.Scenario;
import credence.study.Study;

/** How a run's time grows with ten times the regions, events or sources. */
public final class Scaling {
    private static final int ROUNDS = 5;

    private Scaling() {}

    public static void main(String[] args) {
        Scenario small = Worlds.of(300, 8, 100);
        for (int round = 0; round < 10; round++) {
            Study.run(small);
        }
        compare("300 to 3,000 regions", small, Worlds.of(3000, 8, 100));
        compare("100 to 1,000 events", small, Worlds.of(300, 8, 1000));
        compare("8 to 80 sources", small, Worlds.of(300, 80, 100));
    }

    private static void compare(String growth, Scenario small, Scenario large) {
        double[] before = new double[ROUNDS];
        double[] after = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            before[round] = Readings.seconds(() -> Study.run(small));
            after[round] = Readings.seconds(() -> Study.run(large));
        }
        double ratio = Readings.median(after) / Readings.median(before);
        Readings.print(
                ratio <= 12,
                "%s: %.1f times the time (target 12); %.2f s to %.2f s",
                growth,
                ratio,
                Readings.median(before),
                Readings.median(after));
    }
}
