package credence.bench;

import credence.cli.Main;
import java.nio.file.Path;
import java.util.List;

/** Reading and running a table of every US county's size, as a whole process, each version with its default rule. */
final class TableSpeed {
    private static final int ROUNDS = 3;

    private TableSpeed() {}

    static void report() {
        Path table = Tables.counties();
        double[] current = new double[ROUNDS];
        double[] release = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            release[round] = run(Build.RELEASE, table);
            current[round] = run(Build.CURRENT, table);
        }
        double share = Readings.median(current) / Readings.median(release);
        Readings.print(
                share <= 0.7,
                "A table of 3,143 regions, 100 events and 8 sources, within -Xmx1g: %.2f of the release's time (target 0.7); %.1f s against %.1f s",
                share,
                Readings.median(current),
                Readings.median(release));
    }

    private static double run(Build build, Path table) {
        String budget = Integer.toString(Tables.COUNTIES * Tables.BUDGET_A_REGION);
        ProcessBuilder command =
                Child.java(build, List.of("-Xmx1g"), Main.class, "run", table.toString(), "--budget", budget);
        return Readings.seconds(() -> Child.output(command));
    }
}
