package credence.bench;

import credence.cli.Main;
import credence.io.records.RecordsFile;
import credence.io.records.TableChoices;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.study.Progress;
import credence.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** What learning the radius adds to the influenza run at 20 to 1, where it is seldom 0. */
final class RadiusSpeed {
    private static final double TARGET = 1.3;

    private RadiusSpeed() {}

    static void report() {
        Path table = Tables.influenza();
        compare(
                "as a whole process",
                0,
                5,
                radius -> Child.output(Child.java(
                        List.of(),
                        Main.class,
                        "run",
                        table.toString(),
                        "--unmet-cost",
                        "20000",
                        "--radius",
                        Input.RADIUS.domain().show(radius))));
        Scenario scenario = RecordsFile.read(table, TableChoices.NONE, Progress.NONE, warning -> {})
                .toScenario("Influenza")
                .with(Input.UNMET_COST, 20_000);
        compare("the study alone, warm, on one core", 20, 41, radius -> Study.run(scenario.with(Input.RADIUS, radius)));
    }

    /** The two take turns, so that a change in the machine's load meets both. */
    private static void compare(String what, int warmUps, int rounds, DoubleConsumer run) {
        double[] plain = new double[rounds];
        double[] learned = new double[rounds];
        for (int round = -warmUps; round < rounds; round++) {
            plain[Math.max(0, round)] = Readings.seconds(() -> run.accept(0));
            learned[Math.max(0, round)] = Readings.seconds(() -> run.accept(Domain.LEARNED));
        }
        double ratio = Readings.median(learned) / Readings.median(plain);
        Readings.print(
                ratio <= TARGET,
                "The influenza run with a learned radius, %s: %.2f times that at radius 0 (target %.1f); %.0f ms against %.0f ms",
                what,
                ratio,
                TARGET,
                1e3 * Readings.median(learned),
                1e3 * Readings.median(plain));
    }
}
