package credence.bench;

import credence.scenario.Scenario;
import credence.study.Study;
import java.util.List;

/** How a run's time on one thread grows with ten times the regions, events or sources, under the default rule. */
public final class Scaling {
    private static final int ROUNDS = 3;
    private static final List<String> GROWTHS =
            List.of("300 to 3,000 regions", "100 to 1,000 events", "8 to 80 sources");

    private Scaling() {}

    static void report() {
        List<Measure> current = measure(Build.CURRENT);
        List<Measure> release = measure(Build.RELEASE);
        for (int growth = 0; growth < GROWTHS.size(); growth++) {
            Measure own = current.get(growth);
            Readings.print(
                    own.value() <= 12,
                    "%s: %.1f times the time (target 12); %s. The release: %.1f times; %s",
                    GROWTHS.get(growth),
                    own.value(),
                    own.note(),
                    release.get(growth).value(),
                    release.get(growth).note());
        }
    }

    public static void main(String[] args) {
        Scenario small = Worlds.of(300, 8, 100);
        for (int round = 0; round < 10; round++) {
            Study.run(small);
        }
        compare(small, Worlds.of(3000, 8, 100));
        compare(small, Worlds.of(300, 8, 1000));
        compare(small, Worlds.of(300, 80, 100));
    }

    private static List<Measure> measure(Build build) {
        return Measure.from(Child.java(build, List.of("-Xmx1g"), Scaling.class));
    }

    private static void compare(Scenario small, Scenario large) {
        double[] before = new double[3 * ROUNDS];
        double[] after = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int again = 0; again < 3; again++) {
                before[3 * round + again] = Readings.seconds(() -> Study.run(small));
            }
            after[round] = Readings.seconds(() -> Study.run(large));
        }
        Measure.send(
                Readings.median(after) / Readings.median(before),
                "%.2f s to %.2f s",
                Readings.median(before),
                Readings.median(after));
    }
}
